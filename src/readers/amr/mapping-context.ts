import type { Conditions } from "./conditions.ts";
import type { AmrGraph } from "./graph.ts";
import type { AmrTable } from "./table-schema.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** What every step of the mapping works with. */
export interface MappingContext {
  table: AmrTable;
  vocabulary: Vocabulary;
  conditions: Conditions;
}

export type Step = (graph: AmrGraph, context: MappingContext) => void;
