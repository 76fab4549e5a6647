// Predicates that UNL leaves to a relation or an attribute: "the key is under the box", "the sky turned red".

import { own, tokens } from "../../collections.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { applyRow } from "./node-rows.ts";

/** Tense, polarity and their like belong to the clause, so they go to the word that becomes its predicate. */
export function moveClauseMarks({ rows }: Mapping, node: UnlNode, heir: UnlNode): void {
  for (const mark of rows.clauseMarks) if (node.marks.delete(mark)) heir.marks.add(mark);
}

export function supplyPredicates(mapping: Mapping): void {
  const { graph, rows } = mapping;
  for (const node of [...graph.nodes]) {
    const row = mapping.rowFor(rows.table.predicates, node);
    if (!row) continue;
    const predicate = Object.assign(graph.add(), { headword: row.concept.replace(/\..*/, "") });
    applyRow(mapping, predicate, { concept: row.concept });
    for (const mark of tokens(row.takes)) node.marks.delete(mark.slice(1));
    moveClauseMarks(mapping, node, predicate);
    graph.redirect(node, predicate);
    for (const link of graph.out(node)) {
      const label = own(row.lifts, link.label);
      if (label) Object.assign(link, { from: predicate, label });
    }
    graph.links.push({ label: row.by, scope: "", from: predicate, to: node });
  }
}
