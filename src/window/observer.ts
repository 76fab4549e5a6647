import type { Slot } from "../surface/morph.ts";
import type { Visit } from "./machine.ts";
import type { Rule } from "./rules.ts";

export type WalkEvent = "enter" | "resume" | "rule" | "output" | "return" | "backtrack" | "reword" | "leave";

export type Notify = (event: WalkEvent, visit: Visit) => void;

/** Watches a walk, for traces and coverage. */
export type Observer = (event: WalkEvent, visit: Visit, output: readonly Slot[]) => void;

/** Steers a walk away from its first choices, for other wordings. */
export interface Variation {
  /** Says whether to pass over an alternative rule that applies. */
  skips(rule: Rule, visit: Visit): boolean;
}
