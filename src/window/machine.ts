// What compiled rules and the window know of each other.

import type { Environment } from "../conditions/environment.ts";
import type { Deferred } from "../conditions/source.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { Messages, Value } from "../network/messages.ts";
import type { Arc, Link, PlanNode, Stay } from "../network/plan-node.ts";
import type { Morph } from "../surface/morph.ts";
import type { Numerals } from "../surface/numerals.ts";
import type { Sender } from "./messages.ts";
import type { Rule } from "./rules.ts";
import type { Trail } from "./trail.ts";

/** How an action turns the flow aside. Most give nothing, and the next rule runs. */
export type Signal = "return" | "backtrack" | "restart";

export type Step = (machine: Machine, visit: Visit) => Signal | undefined;

/** A module, or the rest of one. `call` says that more code is waiting among the visit's callers. */
export type Code = Deferred<(node: PlanNode, machine: Machine) => Signal | "call" | undefined>;

export interface Visit extends Stay {
  node: PlanNode;
  replies: Messages;
  /** The rule that is running. */
  rule: Rule | undefined;
  /** Where to go on when the running module ends, the nearest last. */
  callers: Code[];
  /** How many of those are not on JavaScript's own stack. */
  base: number;
  /** The alternatives that are still open. */
  choices: { mark: number; callers: Code[] }[] | undefined;
  /** The word and messages with which the visit starts again. */
  restart: { word: Word; messages: Messages } | undefined;
  /** Where the visit goes on, if it returned early. */
  paused: Code[] | undefined;
}

/** How a module's code steers the flow. */
export interface Control {
  /** Notes a call. Where the module cannot be run at once, it is left to run when the running code has unwound. */
  enter(visit: Visit, rule: Rule, back: Code, module: Code): "call" | undefined;
  /** Leaves a module to be run once for each item of a list, with the item's messages defined. */
  callForEach(visit: Visit, back: Code, module: Code, list: Value | undefined, reverse: boolean): "call";
  /** Opens a choice. False if the rule is to be passed over. */
  choose(visit: Visit, rule: Rule, passed: Code): boolean;
  pause(visit: Visit, rest: Code): "return";
}

/** Where the rules put what they say. */
export interface Speaker {
  morphs(variants: readonly Word[]): readonly Morph[];
  say(visit: Visit, word: Word): void;
  add(visit: Visit, candidates: readonly Morph[]): void;
  warn(node: PlanNode, code: string, because: string, degrade: boolean): void;
}

/** The part of a language that actions look things up in. */
export interface Dictionaries {
  lexicon: Lexicon;
  cooccurrence: Cooccurrence;
  numerals: Numerals;
  wordsOf(node: PlanNode): Word[];
}

export interface Machine extends Environment {
  readonly trail: Trail;
  readonly interpreter: Control;
  readonly output: Speaker;
  readonly resources: Dictionaries;
  /** Tells an observer of a rule that applies. */
  applied(visit: Visit, rule: Rule): void;
  setWord(node: PlanNode, word: Word | undefined): void;
  /** Moves the window along one of a number of sister arcs. False if the rules beyond it backtracked out. */
  walk(visit: Visit, link: Link, send: Sender, index: number, siblings: number): boolean;
  account(node: PlanNode): void;
  omit(node: PlanNode, arc: Arc | undefined): void;
}
