import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Inflector } from "../surface/inflect.ts";
import type { Numerals } from "../surface/numerals.ts";
import type { Program } from "./program.ts";

/** What a language lends to each walk. */
export interface Resources {
  lexicon: Lexicon;
  cooccurrence: Cooccurrence;
  inflector: Inflector;
  numerals: Numerals;
  program: Program;
  /** The keys of the messages that every walk passes on unless the rule sends its own. */
  inherited: readonly number[];
  wordsOf(node: PlanNode): Word[];
}
