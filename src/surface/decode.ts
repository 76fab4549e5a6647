import { EDGES, type Morph, type Slot } from "./morph.ts";

/** Dearer than any chain that the table allows, so that a faulty table still gives text. */
const FORBIDDEN = 1_000_000;
/** Of two variants that both fit, the one listed first wins. */
const LATER_CANDIDATE = 0.001;

interface Path {
  cost: number;
  right: number;
  morph: Morph | undefined;
  previous: Path | undefined;
}

export interface Chain {
  morphs: Morph[];
  /** The slots that could not be joined to what stands before them. */
  clashes: number[];
}

/** A left edge, with what it costs after each right edge met so far, by that edge's number. */
interface Row {
  left: string;
  costs: number[];
}

/** An edge costs its place in its row, unless it is written `edge*cost`. */
function costOfEdge(item: string, rank: number): [string, number] {
  const [edge = item, cost] = item.split("*");
  return [edge, cost === undefined ? rank : Number(cost)];
}

/** The adjacency table, and the search for the cheapest chain of candidates that it allows. */
export class Decoder {
  private readonly table: Map<string, Map<string, number>>;
  private readonly rights: string[] = [EDGES.start];
  private readonly rows = new Map<string, Row>();
  /** The edges of each list of candidates that has been met, as rows and numbers. */
  private readonly edges = new WeakMap<readonly Morph[], { row: Row; right: number }[]>();

  constructor(adjacency: Record<string, string[]>) {
    this.table = new Map(Object.entries(adjacency).map(([left, rights]) => [left, new Map(rights.map(costOfEdge))]));
  }

  /** A left edge that the table does not list follows the right edge of the same name. */
  private cost(right: string, left: string): number {
    const row = this.table.get(left);
    if (!row) return right === left ? 0 : FORBIDDEN;
    return row.get(right) ?? row.get(EDGES.any) ?? FORBIDDEN;
  }

  private row(left: string): Row {
    const row = this.rows.get(left) ?? { left, costs: [] };
    this.rows.set(left, row);
    return row;
  }

  private edgesOf(candidates: readonly Morph[]): { row: Row; right: number }[] {
    let edges = this.edges.get(candidates);
    if (!edges) {
      const { rights } = this;
      edges = candidates.map(({ left, right }) => ({
        row: this.row(left),
        right: rights.includes(right) ? rights.indexOf(right) : rights.push(right) - 1,
      }));
      this.edges.set(candidates, edges);
    }
    return edges;
  }

  private cheapest(paths: Path[], { left, costs }: Row): Path {
    while (costs.length < this.rights.length) costs.push(this.cost(this.rights[costs.length] as string, left));
    let best = paths[0] as Path;
    for (let at = 1; at < paths.length; at++) {
      const path = paths[at] as Path;
      if (path.cost + (costs[path.right] as number) < best.cost + (costs[best.right] as number)) best = path;
    }
    return best;
  }

  decode(slots: readonly Slot[]): Chain {
    let paths: Path[] = [{ cost: 0, right: 0, morph: undefined, previous: undefined }];
    for (const { candidates } of slots) {
      const edges = this.edgesOf(candidates);
      const next: Path[] = [];
      let previous = paths[0] as Path;
      for (let rank = 0; rank < edges.length; rank++) {
        const { row, right } = edges[rank] as (typeof edges)[number];
        // The forms of one word share their left edge.
        if (rank === 0 || row !== edges[rank - 1]?.row) previous = this.cheapest(paths, row);
        const cost = previous.cost + (row.costs[previous.right] as number) + rank * LATER_CANDIDATE;
        next.push({ cost, right, morph: candidates[rank], previous });
      }
      paths = next;
    }
    const morphs: Morph[] = [];
    const clashes: number[] = [];
    for (let path: Path | undefined = this.cheapest(paths, this.row(EDGES.end)); path?.morph; path = path.previous) {
      morphs.push(path.morph);
      if (path.cost - (path.previous?.cost ?? 0) >= FORBIDDEN / 2) clashes.push(slots.length - morphs.length);
    }
    return { morphs: morphs.reverse(), clashes };
  }
}
