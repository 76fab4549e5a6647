// What the engine needs of compiled data, wherever that is kept.

import type { Condition } from "../conditions/syntax.ts";
import type { Place } from "../errors.ts";
import type { ConceptRecords } from "../lexicon/concept-records.ts";
import type { WordLayer } from "../lexicon/lexicon.ts";
import type { Table } from "../lexicon/table.ts";
import type { Rewrite } from "../prepare/rewrite-rules.ts";
import type { Rule } from "../window/rules.ts";

export interface GrammarRecords {
  module: Rule[];
  /** By headword, concept id or `ANY_PREDICATE`. */
  rewrites: Rewrite[];
  header: { terms: Record<string, Condition>; inherited: string[] };
  /** Every module and rewrite, for tools that go through the whole grammar. */
  catalog: { modules: string[]; rewrites: { id: string; place: Place }[] };
}

export interface Data {
  readonly languages: readonly string[];
  /** Topmost layer first, as in `words`. */
  concepts(): Table<ConceptRecords>[];
  words(language: string): WordLayer[];
  grammar(language: string): Table<GrammarRecords>;
}
