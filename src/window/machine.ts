// What compiled rules and the window know of each other.

import type { Environment } from "../conditions/environment.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { Messages } from "../network/messages.ts";
import type { Arc, Link, PlanNode, Stay } from "../network/plan.ts";
import type { Morph } from "../surface/morph.ts";
import type { Numerals } from "../surface/numerals.ts";
import type { MessageList } from "./messages.ts";
import type { Rule } from "./rules.ts";
import type { Trail } from "./trail.ts";

/** How an action turns the flow aside. Most give nothing, and the next rule runs. */
export type Signal = "return" | "backtrack" | "restart";

export type Step = (machine: Machine, visit: Visit) => Signal | undefined;

export interface Instruction {
  rule: Rule;
  /** The first instruction of its rule, which runs only if the rule applies. */
  opens: boolean;
  /** What it does: one of these, or neither. */
  run: Step | undefined;
  call: { module: string; each: Step | undefined; compiled: Module | undefined } | undefined;
  /** It runs whenever it is reached. */
  certain: boolean;
  next: number;
  /** Where to go on when the rule does not apply. */
  otherwise: number;
}

export interface Module {
  code: Instruction[];
  /** The first instruction from a position on that is to run, past the rules that do not apply. */
  seek(node: PlanNode, machine: Machine, position: number): number;
}

/** A place in a module, and the places to go back to. Never changed, so a choice point can keep one. */
export interface Frame {
  readonly module: Module;
  readonly position: number;
  readonly caller: Frame | undefined;
  /** Messages to define on arrival: one item of a list that a module is called for. */
  readonly messages: Messages | undefined;
}

export interface Visit extends Stay {
  node: PlanNode;
  replies: Messages;
  /** The rule that is running. */
  rule: Rule | undefined;
  /** The items that the running rule calls its module for. */
  items: Messages[] | undefined;
  /** The word and messages with which the visit starts again. */
  restart: { word: Word; messages: Messages } | undefined;
  /** Where the visit goes on, if it returned early. */
  paused: Frame | undefined;
}

export interface Machine extends Environment {
  readonly trail: Trail;
  /** An observer wants to see every rule that applies. */
  readonly watched: boolean;
  readonly lexicon: Lexicon;
  readonly cooccurrence: Cooccurrence;
  readonly numerals: Numerals;
  wordsOf(node: PlanNode): Word[];
  setWord(node: PlanNode, word: Word | undefined): void;
  /** Moves the window along one of a number of sister arcs. False if the rules beyond it backtracked out. */
  walk(visit: Visit, link: Link, send: MessageList, index: number, siblings: number): boolean;
  account(node: PlanNode): void;
  omit(node: PlanNode, arc: Arc | undefined): void;
  morphs(variants: readonly Word[]): readonly Morph[];
  output(visit: Visit, candidates: readonly Morph[]): void;
  warn(code: string, message: string, degrade: boolean): void;
}
