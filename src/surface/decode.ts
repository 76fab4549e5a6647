import { EDGES, type Joint, type Morph, type Slot } from "./morph.ts";

/** Dearer than any chain that the table allows, so that a faulty table still gives text. */
const FORBIDDEN = 1_000_000;
/** Of two variants that both fit, the one listed first wins. */
const LATER_CANDIDATE = 0.001;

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
  private readonly table: Map<string, Map<string, number>>;
  /** The right edges met so far, and for each left edge its cost after each of those. */
  private readonly rights: string[] = [EDGES.start];
  private readonly rows = new Map<string, number[]>();
  /** For the candidates of all slots in one row: the cheapest chain that ends in each, its right edge, and the candidate before. */
  private readonly totals = [0];
  private readonly ends = [0];
  private readonly previous = [0];

  constructor(adjacency: Record<string, string[]>) {
    this.table = new Map(Object.entries(adjacency).map(([left, rights]) => [left, new Map(rights.map(costOfEdge))]));
  }

  /** A left edge that the table does not list follows the right edge of the same name. */
  private cost(right: string, left: string): number {
    const row = this.table.get(left);
    if (!row) return right === left ? 0 : FORBIDDEN;
    return row.get(right) ?? row.get(EDGES.any) ?? FORBIDDEN;
  }

  private row(left: string): number[] {
    const costs = this.rows.get(left) ?? this.rights.map((right) => this.cost(right, left));
    this.rows.set(left, costs);
    return costs;
  }

  private jointOf(morph: Morph): Joint {
    const { rights } = this;
    if (!rights.includes(morph.right)) {
      rights.push(morph.right);
      for (const [left, costs] of this.rows) costs.push(this.cost(morph.right, left));
    }
    morph.joint = { costs: this.row(morph.left), right: rights.indexOf(morph.right) };
    return morph.joint;
  }

  private totalAfter(candidate: number, costs: number[]): number {
    return (this.totals[candidate] as number) + (costs[this.ends[candidate] as number] as number);
  }

  private cheapest(from: number, to: number, costs: number[]): number {
    let best = from;
    for (let at = from + 1; at < to; at++) if (this.totalAfter(at, costs) < this.totalAfter(best, costs)) best = at;
    return best;
  }

  decode(slots: readonly Slot[]): Chain {
    const { totals, ends, previous } = this;
    let [from, to] = [0, 1];
    for (const { candidates } of slots) {
      let lastCosts: number[] | undefined;
      let best = from;
      for (let rank = 0; rank < candidates.length; rank++) {
        const morph = candidates[rank] as Morph;
        const { costs, right } = morph.joint ?? this.jointOf(morph);
        // The forms of one word share their left edge.
        if (costs !== lastCosts) best = this.cheapest(from, to, costs);
        lastCosts = costs;
        totals[to + rank] = this.totalAfter(best, costs) + rank * LATER_CANDIDATE;
        ends[to + rank] = right;
        previous[to + rank] = best;
      }
      from = to;
      to += candidates.length;
    }
    return this.chainTo(this.cheapest(from, to, this.row(EDGES.end)), to, slots);
  }

  /** Follows the chain back from the last slot's candidate. `end` is the number after that slot's candidates. */
  private chainTo(last: number, end: number, slots: readonly Slot[]): Chain {
    const { totals, previous } = this;
    const morphs: Morph[] = new Array(slots.length);
    const clashes: number[] = [];
    for (let index = slots.length - 1, at = last, first = end; index >= 0; index--) {
      const { candidates } = slots[index] as Slot;
      const before = previous[at] as number;
      first -= candidates.length;
      morphs[index] = candidates[at - first] as Morph;
      if ((totals[at] as number) - (totals[before] as number) >= FORBIDDEN / 2) clashes.push(index);
      at = before;
    }
    return { morphs, clashes };
  }
}
