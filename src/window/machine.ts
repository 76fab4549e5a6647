// What compiled rules and the window know of each other.

import type { Environment } from "../conditions/environment.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { Messages } from "../network/messages.ts";
import type { Arc, Link, PlanNode, Stay } from "../network/plan-node.ts";
import type { Morph } from "../surface/morph.ts";
import type { Numerals } from "../surface/numerals.ts";
import type { MessageList } from "./messages.ts";
import type { Rule } from "./rules.ts";
import type { Trail } from "./trail.ts";

/** How an action turns the flow aside. Most give nothing, and the next rule runs. */
export type Signal = "return" | "backtrack" | "restart";

export type Step = (machine: Machine, visit: Visit) => Signal | undefined;

export interface Module {
  /** Runs the rules from a label on; 0 is the start. `call` says that modules are waiting among the visit's callers. */
  run(node: PlanNode, machine: Machine, label: number): Signal | "call" | undefined;
}

export interface Position {
  readonly module: Module;
  readonly label: number;
  /** Messages to define on arrival: one item of a list that a module is called for. */
  readonly messages: Messages | undefined;
}

export interface Visit extends Stay {
  node: PlanNode;
  replies: Messages;
  /** The rule that is running. */
  rule: Rule | undefined;
  /** Where to go on when the running module ends, the nearest last. */
  callers: Position[];
  /** How many of those are not on JavaScript's own stack. */
  base: number;
  /** The alternatives that are still open. */
  choices: { mark: number; positions: Position[] }[] | undefined;
  /** The word and messages with which the visit starts again. */
  restart: { word: Word; messages: Messages } | undefined;
  /** Where the visit goes on, if it returned early. */
  paused: Position[] | undefined;
}

/** How a module's code steers the flow. */
export interface Control {
  /** Notes a call. False if it must be left to `callLater`. */
  enter(visit: Visit, rule: Rule, back: Position): boolean;
  /** Has a module run once, or once for each item, when the running code has unwound. */
  callLater(visit: Visit, back: Position, module: Module, items?: Messages[]): "call";
  /** Opens a choice. False if the rule is to be passed over. */
  choose(visit: Visit, rule: Rule, past: Position): boolean;
  interrupt(visit: Visit, signal: Signal, next: Position): Signal;
}

export interface Machine extends Environment {
  readonly trail: Trail;
  /** An observer wants to see every rule that applies. */
  readonly watched: boolean;
  readonly interpreter: Control;
  applied(visit: Visit, rule: Rule): void;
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
