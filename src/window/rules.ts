// A grammar as the compiler leaves it: plain data, with its conditions parsed.

import type { Condition } from "../conditions/syntax.ts";
import type { Place } from "../errors.ts";

export type EmitKind = "headword" | "string" | "group" | "concept";

export interface ArcPattern {
  arcs: string;
  /** Open arcs, any arcs, or those that lead to a visited node. */
  test: "open" | "has" | "seen";
  where?: Condition;
  cooccur?: string;
}

export type Action =
  | { kind: "define"; messages: string[] }
  | { kind: "reply" | "remember"; messages: string[] }
  | { kind: "walk"; pattern: ArcPattern; send: string[]; once: boolean }
  | { kind: "pick"; pattern: ArcPattern; as: string; through?: Condition }
  | { kind: "omit"; pattern?: ArcPattern }
  | { kind: "say"; send: string[] }
  | { kind: "emit"; items: string[]; by: EmitKind; cooccur?: string }
  | { kind: "numeral"; value: string; format: string }
  | { kind: "call"; module: string; each?: string; reverse: boolean }
  | { kind: "reword"; line?: string[]; send: string[] }
  | { kind: "warn"; code: string; because: string; degrade: boolean }
  | { kind: "return" | "backtrack" };

export interface Rule {
  /** `language/module#name`, or the rule's number where it has no name. */
  id: string;
  place: Place;
  condition?: Condition;
  /** Backtracking may undo this rule and go on without it. */
  alternative?: boolean;
  actions: Action[];
  /** Rules to run after the actions. */
  rules?: Rule[];
  /** Rules of which the first that applies is run. */
  first?: Rule[];
}

/** The module that runs whenever the window reaches a node: the paper's GR. */
export const ENTRY_MODULE = "entry";
/** The module, if the grammar has it, that runs when a node's rules have left arcs open. */
export const LEFTOVERS_MODULE = "leftovers";
/** The morpheme that goes before a sentence in which something could not be placed. */
export const DAMAGE_MARK = "damage-mark";

/** The messages that the window itself puts into a basket. */
export const WINDOW_MESSAGES = [
  "main",
  "in-text",
  "again",
  "since",
  "within",
  "first",
  "last",
  "siblings",
  "unsaid",
] as const;
