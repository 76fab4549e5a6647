// Restructuring rules as the compiler leaves them.

import type { Condition } from "../conditions/syntax.ts";
import type { Place } from "../errors.ts";

/** A node on either side of a rewrite. The same variable is the same node. */
export interface PatternNode {
  variable: string;
  /** In a match, any of these headwords; in a replacement, the first. */
  concepts: string[];
  /** A word of the target language, as `LEMMA/READING`. */
  word?: string;
  condition?: Condition;
  attributes: string[];
  /** Where the node's other arcs go when it is folded into the root: from its relation to the root's. */
  carry: Record<string, string>;
  arcs: { relation: string; inverse: boolean; node: PatternNode }[];
}

export interface Rewrite {
  id: string;
  place: Place;
  /** Earlier rules are tried first. */
  rank: number;
  match: PatternNode;
  replace: PatternNode;
}

export function patternNodes(pattern: PatternNode): PatternNode[] {
  return [pattern, ...pattern.arcs.flatMap(({ node }) => patternNodes(node))];
}
