// What a row of the table does to a node and to the arc that leads to it.

import { tokens } from "../../collections.ts";
import { ATTRIBUTE_GROUPS, type Relation } from "../../network/vocabulary.ts";
import type { Graph, Link, UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { subjectOf } from "./subjects.ts";
import type { Governor, NodeRow } from "./table-schema.ts";

const { tense, speechAct } = ATTRIBUTE_GROUPS;

/** Puts a relator between the two ends of a link. */
export function insertRelator(graph: Graph, link: Link, concept: string): void {
  const relator = graph.add({ concept: `${concept}.p` }, "relator");
  graph.connect(relator, "object", link.to, link.scope);
  link.to = relator;
}

/** The arc that an attribute is about. Of several it is the one that the row tests, or else not a subject's. */
function governingLink(graph: Graph, node: UnlNode, condition = ""): Link | undefined {
  const links = graph.in(node);
  const tested = links.find(({ label }) => label && condition.includes(`via:${label}`));
  return tested ?? links.find(({ relation }) => relation !== "agent" && relation !== "theme") ?? links[0];
}

function refineArc(mapping: Mapping, node: UnlNode, { if: condition, relation, relator, governor }: NodeRow): void {
  const { graph } = mapping;
  const own = governingLink(graph, node, condition);
  // On one member of a coordination, the adposition is about the arc to the whole.
  const whole = own?.relation === "member" ? governingLink(graph, own.from) : undefined;
  const link = whole ?? own;
  link?.from.give(governor);
  if (link && relation && link.relation !== "member") link.relation = relation;
  if (!relator || link?.to.content.concept === `${relator}.p` || link?.from.content.concept === `${relator}.p`) return;
  if (link) insertRelator(graph, link, relator);
  else putUnder(mapping, node, { concept: `${relator}.p` });
}

function putUnder({ graph }: Mapping, node: UnlNode, { concept, relation, attributes, agent, shares }: Governor): void {
  const governor = graph.add({ concept });
  graph.redirect(node, governor);
  graph.connect(governor, relation ?? "object", node);
  governor.give(attributes);
  if (agent) {
    graph.connect(governor, "agent", graph.add({ concept: agent }));
    if (!tense.some((each) => node.has(each))) node.give("present");
  }
  if (!shares) return;
  const subject = subjectOf(graph, node);
  if (subject) graph.connect(governor, "agent", subject);
  for (const attribute of [...tense, ...speechAct, "negative" as const]) {
    if (node.take(attribute)) governor.give(attribute);
  }
}

export function applyRow(mapping: Mapping, node: UnlNode, row: NodeRow): void {
  const { graph, concepts } = mapping;
  for (const mark of tokens(row.takes)) node.marks.delete(mark.slice(1));
  if (row.value !== undefined) [node.content, node.category] = [{ value: row.value }, "quantifier"];
  if (row.concept !== undefined) {
    node.content = { concept: row.concept };
    node.concept = concepts.senses(row.concept)[0]?.concept;
    node.category = node.concept?.category;
  }
  node.give(row.attributes);
  for (const [relation, added] of Object.entries(row.add ?? {})) {
    const content = typeof added === "number" ? { value: added } : { concept: added };
    graph.connect(node, relation as Relation, graph.add(content));
  }
  refineArc(mapping, node, row);
  if (row.under) putUnder(mapping, node, row.under);
}
