import type { Draft, Graph } from "./graph.ts";
import type { Sentence } from "./tree.ts";

/** A language's part of the reader: it builds a sentence's network, and returns its main nodes. */
export type TreeReader = (sentence: Sentence, graph: Graph) => Draft[];
