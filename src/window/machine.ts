// What compiled rules and the window know of each other.

import type { Environment, Test } from "../conditions/environment.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { Link, Messages, PlanNode, Stay, Value } from "../network/plan.ts";
import type { Numerals } from "../surface/numerals.ts";
import type { Rule } from "./rules.ts";
import type { Trail } from "./trail.ts";

/** How an action turns the flow aside. Most give nothing, and the next rule runs. */
export type Signal = "return" | "backtrack" | "restart";

export type Step = (machine: Machine, visit: Visit) => Signal | undefined;

export interface Instruction {
  rule: Rule;
  /** The first instruction of its rule. */
  opens: boolean;
  test: Test | undefined;
  run: Step | undefined;
  next: number;
  /** Where to go on when the test fails. */
  otherwise: number;
}

/** A place in a module, and the places to go back to. Never changed, so a choice point can keep one. */
export interface Frame {
  readonly code: Instruction[];
  readonly position: number;
  readonly caller: Frame | undefined;
  /** Messages to define on arrival: one item of a list that a module is called for. */
  readonly messages?: Messages;
}

export interface Visit extends Stay {
  node: PlanNode;
  replies: Messages;
  /** The rule that is running. */
  rule: Rule | undefined;
  /** Modules that the running rule has called, in the order in which they are to run. */
  calls: { module: string; messages?: Messages }[];
  /** The word and messages with which the visit starts again. */
  restart?: { word: Word; messages: [string, Value][] };
}

export interface Machine extends Environment {
  readonly trail: Trail;
  readonly lexicon: Lexicon;
  readonly cooccurrence: Cooccurrence;
  readonly numerals: Numerals;
  wordsOf(node: PlanNode): Word[];
  /** Moves the window along an arc. False if the rules beyond it backtracked out. */
  walk(visit: Visit, link: Link, messages: [string, Value][]): boolean;
  omit(node: PlanNode): void;
  output(visit: Visit, variants: readonly Word[]): void;
  warn(code: string, message: string, degrade: boolean): void;
}
