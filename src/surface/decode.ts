import { EDGES, type Morph, type Slot } from "./morph.ts";

/** Dearer than any chain that the table allows, so that a faulty table still gives text. */
const FORBIDDEN = 1_000_000;
/** Of two variants that both fit, the one listed first wins. */
const LATER_CANDIDATE = 0.001;

interface Path {
  cost: number;
  right: string;
  morph?: Morph;
  previous?: Path;
}

export interface Chain {
  morphs: Morph[];
  /** The slots that could not be joined to what stands before them. */
  clashes: number[];
}

/** An edge costs its place in its row, unless it is written `edge*cost`. */
function costOfEdge(item: string, rank: number): [string, number] {
  const [edge = item, cost] = item.split("*");
  return [edge, cost === undefined ? rank : Number(cost)];
}

/** The adjacency table, and the search for the cheapest chain of candidates that it allows. */
export class Decoder {
  private readonly costs: Map<string, Map<string, number>>;

  constructor(adjacency: Record<string, string[]>) {
    this.costs = new Map(Object.entries(adjacency).map(([left, rights]) => [left, new Map(rights.map(costOfEdge))]));
  }

  /** A left edge that the table does not list follows the right edge of the same name. */
  private cost(right: string, left: string): number {
    const row = this.costs.get(left);
    if (!row) return right === left ? 0 : FORBIDDEN;
    return row.get(right) ?? row.get(EDGES.any) ?? FORBIDDEN;
  }

  private cheapest(paths: Path[], left: string): { cost: number; previous?: Path } {
    let cost = Number.POSITIVE_INFINITY;
    let previous: Path | undefined;
    for (const path of paths) {
      const total = path.cost + this.cost(path.right, left);
      if (total < cost) {
        cost = total;
        previous = path;
      }
    }
    return { cost, previous };
  }

  decode(slots: readonly Slot[]): Chain {
    let paths: Path[] = [{ cost: 0, right: EDGES.start }];
    for (const { candidates } of slots) {
      const before = paths;
      let left: string | undefined;
      let best: { cost: number; previous?: Path } = { cost: 0 };
      paths = candidates.map((morph, rank) => {
        // The forms of one word share their left edge.
        if (morph.left !== left) best = this.cheapest(before, morph.left);
        left = morph.left;
        return { cost: best.cost + rank * LATER_CANDIDATE, right: morph.right, morph, previous: best.previous };
      });
    }
    const morphs: Morph[] = [];
    const clashes: number[] = [];
    for (let path = this.cheapest(paths, EDGES.end).previous; path?.morph; path = path.previous) {
      morphs.push(path.morph);
      if (path.cost - (path.previous?.cost ?? 0) >= FORBIDDEN / 2) clashes.push(slots.length - morphs.length);
    }
    return { morphs: morphs.reverse(), clashes };
  }
}
