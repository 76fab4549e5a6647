// UNL attributes become the interlingua's attributes, new dependents, or finer relations.

import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { applyRow } from "./node-rows.ts";
import type { NodeRow } from "./table-schema.ts";

/** An attribute that the table lacks hangs on its node by an undefined arc, which the generator reports. */
function rowOf(mapping: Mapping, node: UnlNode, mark: string): NodeRow {
  const { graph, rows } = mapping;
  const row = mapping.rowFor([...(rows.attributes.get(mark) ?? []), ...(rows.adpositions.get(mark) ?? [])], node);
  if (!row) return { add: { "undefined-near": mark.replaceAll("_", " ").trim() || mark } };
  // A clause that depends on nothing has no arc to carry its conjunction, which is then said as a word.
  const stranded = row.relation && !row.relator && rows.adpositions.has(mark) && graph.in(node).length === 0;
  return stranded ? { relator: mark } : row;
}

/** Rows that speak for several attributes go first, and those that put the node under another last. */
const rank = ({ takes, under }: NodeRow): number => (takes ? 0 : under ? 2 : 1);

export function mapAttributes(mapping: Mapping): void {
  // All rows are chosen first, so that no choice depends on the order of the attributes.
  const chosen = [...mapping.graph.nodes].flatMap((node) =>
    [...node.marks].sort().map((mark) => ({ node, mark, row: rowOf(mapping, node, mark) })),
  );
  for (const { node, mark, row } of chosen.sort((a, b) => rank(a.row) - rank(b.row))) {
    if (node.marks.has(mark)) applyRow(mapping, node, row);
  }
}

/** What the lack of an attribute means, and what UNL leaves to the shape of the graph. */
export function applyDefaults(mapping: Mapping): void {
  for (const node of [...mapping.graph.nodes]) {
    const row = mapping.rowFor(mapping.rows.table.defaults, node);
    if (row) applyRow(mapping, node, row);
  }
}
