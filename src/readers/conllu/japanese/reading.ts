import type { Graph } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import type { Dictionary } from "./dictionary.ts";

/** What the parts of the Japanese reader share while they read one sentence. */
export interface Reading {
  graph: Graph;
  mapping: Mapping;
  dictionary: Dictionary;
}
