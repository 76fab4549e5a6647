import { tokens } from "../../collections.ts";
import { ATTRIBUTE_GROUPS, type Relation } from "../../network/vocabulary.ts";
import type { Graph, Link, UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { insertRelator } from "./relations.ts";
import type { NodeRow } from "./table-schema.ts";

const SUBJECTS: (Relation | undefined)[] = ["agent", "theme"];

/** The arc that an attribute is about. Of several it is the one that the row tests, or else not a subject's. */
function governingLink(graph: Graph, node: UnlNode, condition = ""): Link | undefined {
  const links = graph.in(node);
  const tested = links.find(({ label }) => label && condition.includes(`via:${label}`));
  return tested ?? links.find(({ relation }) => !SUBJECTS.includes(relation)) ?? links[0];
}

function refineArc(graph: Graph, node: UnlNode, { if: condition, relation, relator, governor }: NodeRow): void {
  const own = governingLink(graph, node, condition);
  // On one member of a coordination, the adposition is about the arc to the whole.
  const whole = own?.relation === "member" ? governingLink(graph, own.from) : undefined;
  const link = whole ?? own;
  link?.from.give(governor);
  if (link && relation && link.relation !== "member") link.relation = relation;
  if (!relator || link?.to.content.concept === `${relator}.p` || link?.from.content.concept === `${relator}.p`) return;
  if (link) insertRelator(graph, link, relator);
  else putUnder(graph, node, `${relator}.p`);
}

function putUnder(graph: Graph, node: UnlNode, concept: string): UnlNode {
  const predicate = graph.add({ concept });
  graph.redirect(node, predicate);
  graph.connect(predicate, "object", node);
  return predicate;
}

export function applyRow({ graph, concepts }: Mapping, node: UnlNode, row: NodeRow): void {
  for (const mark of tokens(row.takes)) node.marks.delete(mark.replace(/^@/, ""));
  if (row.value !== undefined) [node.content, node.category] = [{ value: row.value }, "quantifier"];
  if (row.concept !== undefined) {
    node.content = { concept: row.concept };
    node.concept = concepts.senses(row.concept)[0]?.concept;
    node.category = node.concept?.category;
  }
  node.give(row.attributes);
  for (const [relation, added] of Object.entries(row.add ?? {})) {
    graph.connect(
      node,
      relation as Relation,
      graph.add(typeof added === "number" ? { value: added } : { concept: added }),
    );
  }
  refineArc(graph, node, row);
  if (!row.under) return;
  const { concept, agent } = row.under;
  const predicate = putUnder(graph, node, concept);
  if (agent) {
    graph.connect(predicate, "agent", graph.add({ concept: agent }));
    if (!ATTRIBUTE_GROUPS.tense.some((tense) => node.has(tense))) node.give("present");
    return;
  }
  // With no subject of its own, the predicate has the clause's subject, tense and polarity: "she did not try to go".
  const subject = graph.out(node).find(({ relation }) => SUBJECTS.includes(relation));
  if (subject) graph.connect(predicate, "agent", subject.to);
  for (const attribute of [...ATTRIBUTE_GROUPS.tense, ...ATTRIBUTE_GROUPS.speechAct, "negative" as const]) {
    if (node.take(attribute)) predicate.give(attribute);
  }
}

/** An attribute that the table lacks hangs on its node by an undefined arc, which the generator reports. */
export function mapAttributes(mapping: Mapping): void {
  const { graph, rows } = mapping;
  const chosen = [...graph.nodes].flatMap((node) =>
    [...node.marks].sort().map((mark) => {
      const row = mapping.rowFor([...(rows.attributes.get(mark) ?? []), ...(rows.adpositions.get(mark) ?? [])], node);
      return { node, mark, row: row ?? { add: { "undefined-near": mark.replaceAll("_", " ").trim() || mark } } };
    }),
  );
  // Rows that speak for several attributes go first, and those that move attributes to a new predicate last.
  const rank = ({ takes, under }: NodeRow): number => (takes ? 0 : under ? 2 : 1);
  for (const { node, mark, row } of chosen.sort((a, b) => rank(a.row) - rank(b.row))) {
    if (!node.marks.has(mark)) continue;
    // A clause that depends on nothing has no arc to carry its conjunction, which is then said as a word.
    const stranded = "relation" in row && !row.relator && rows.adpositions.has(mark) && graph.in(node).length === 0;
    applyRow(mapping, node, stranded ? { relator: mark } : row);
  }
}
