import { RELATIONS } from "./vocabulary.ts";

/** The arc from a scope to its main node. */
export const SCOPE = "scope";

/** A relation as the engine keeps it: one object for each name. */
export interface RelationKind {
  /** The one copy of the name, which compares faster than a copy from the input would. */
  name: string;
  /** Its place in the vocabulary. The engine's own relations come after all of those. */
  rank: number;
  /** A node keeps the bits of its arcs, so that a test can rule most relations out at once. Rare ones share a bit. */
  bit: number;
}

const BITS = 30;
const kinds = new Map<string, RelationKind>();

export function relationKind(name: string): RelationKind {
  let kind = kinds.get(name);
  if (!kind) {
    const { size } = kinds;
    // Past the last bit the count runs back down, to the relations that are as rare.
    const position = size < BITS ? size : Math.max(8, 2 * BITS - 1 - size);
    kind = { name, rank: Math.min(size, RELATIONS.length), bit: 1 << position };
    kinds.set(name, kind);
  }
  return kind;
}

for (const name of [...RELATIONS, SCOPE]) relationKind(name);
