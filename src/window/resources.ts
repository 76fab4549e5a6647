import type { Inflector } from "../surface/inflect.ts";
import type { Dictionaries } from "./machine.ts";
import type { Program } from "./program.ts";

/** What a language lends to each walk. */
export interface Resources extends Dictionaries {
  inflector: Inflector;
  program: Program;
  /** The keys of the messages that every walk passes on unless the rule sends its own. */
  inherited: readonly number[];
}
