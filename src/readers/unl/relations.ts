// UNL relations become the interlingua's.

import type { Mapping } from "./mapping.ts";
import { insertRelator } from "./node-rows.ts";
import { moveClauseMarks } from "./predicates.ts";

/** A clause that modifies a noun in which it has a role needs no arc from it: the interlingua hangs it on that role. */
export function hangRelativeClauses(mapping: Mapping): void {
  const { graph } = mapping;
  for (const link of graph.links.filter(({ to }) => mapping.holds("relative-clause", to))) {
    if (link.label !== "mod") continue;
    const others = graph.links.filter((each) => each !== link);
    const clause = graph.below(link.to, others);
    const pronoun = [...clause].find((node) => node !== link.to && mapping.holds("relative-pronoun", node));
    if (!pronoun && !clause.has(link.from)) continue;
    graph.unlink(link);
    if (pronoun && pronoun !== link.from) graph.merge(pronoun, link.from);
  }
}

/** A relation that the table lacks stays an undefined arc, which the generator reports. */
export function mapRelations(mapping: Mapping): void {
  const { graph } = mapping;
  // All rows are chosen first, so that no choice depends on the order of the lines.
  const chosen = graph.links.map((link) => ({ link, row: link.relation ? undefined : mapping.relationRow(link) }));
  for (const { link, row } of chosen) {
    if (!row) continue;
    link.relation = row.relation;
    link.to.give(row.attributes);
    link.from.give(row.governor);
    if (row.promote) {
      graph.entries.set("", link.to);
      moveClauseMarks(mapping, link.from, link.to);
    }
    if (row.sibling) link.from = graph.in(link.from).find(({ from }) => from !== link.to)?.from ?? link.from;
    if (row.reverse) [link.from, link.to] = [link.to, link.from];
    if (row.relator) insertRelator(graph, link, row.relator);
  }
}
