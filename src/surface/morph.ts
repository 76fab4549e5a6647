/** One candidate for a place in the sentence: a word in one form, or one variant of an ending. */
export interface Morph {
  text: string;
  reading?: string;
  /** The edges that the adjacency table joins. */
  left: string;
  right: string;
  /** No separator on that side. */
  attachLeft: boolean;
  attachRight: boolean;
  /** The next word starts with a capital. */
  capitalizes: boolean;
  /** The text is the user's, and keeps its case. */
  verbatim: boolean;
  /** Filled in by the language's decoder. */
  joint: Joint | undefined;
}

/** A morph's edges as numbers: its right edge, and what its left edge costs after each right edge. */
export interface Joint {
  right: number;
  costs: number[];
}

/** A place in the output list, with the node and rule that made it. */
export interface Slot {
  candidates: readonly Morph[];
  node: string;
  rule: string;
}

/** The edges of a word that names none, and of the two ends of a text. */
export const EDGES = { left: "word", right: "final", start: "start", end: "end", any: "any" } as const;
