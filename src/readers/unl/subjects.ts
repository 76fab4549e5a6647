// Subjects and objects that UNL names once, or by an attribute, and that the interlingua ties by arcs.

import type { Relation } from "../../network/vocabulary.ts";
import type { Graph, UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";

function filler(graph: Graph, node: UnlNode, ...relations: Relation[]): UnlNode | undefined {
  const links = graph.out(node);
  return relations.flatMap((relation) => links.find((link) => link.relation === relation) ?? [])[0]?.to;
}

export const subjectOf = (graph: Graph, node: UnlNode): UnlNode | undefined => filler(graph, node, "agent", "theme");

/** Two mentions of "the fox" with nothing more said of the second, although each has an id of its own. */
function repeats(graph: Graph, first: UnlNode, second: UnlNode): boolean {
  const alike =
    first.headword === second.headword && [...first.marks].sort().join() === [...second.marks].sort().join();
  return first !== second && alike && second.has("definite") && graph.out(second).length === 0;
}

/** "She came and left" may name its subject on one verb only, or anew on each. */
function shareAmongMembers(mapping: Mapping, whole: UnlNode): void {
  const { graph } = mapping;
  const verbs = graph.members(whole).filter(({ category }) => category === "verb");
  const [subject, ...rivals] = verbs.flatMap((verb) => filler(graph, verb, "agent") ?? []);
  if (!subject) return;
  for (const rival of rivals) if (repeats(graph, subject, rival)) graph.merge(rival, subject);
  if (rivals.length > 0) return;
  for (const verb of verbs) {
    const lacksOne = !filler(graph, verb, "agent") && !verb.has("passive");
    if (lacksOne && mapping.holds("takes-agent", verb)) graph.connect(verb, "agent", subject);
  }
}

/** Without a subject, "after eating the cheese" would be taken for a passive. */
function supplyUnsaid(mapping: Mapping, clause: UnlNode): void {
  const { graph } = mapping;
  const [link] = graph.in(clause);
  if (!link || subjectOf(graph, clause) || clause.has("passive") || !mapping.holds("subjectless", clause)) return;
  const governor = link.from.category === "relator" ? (graph.in(link.from)[0]?.from ?? link.from) : link.from;
  const controller =
    link.relation === "complement" ? filler(graph, governor, "recipient", "object") : filler(graph, governor, "agent");
  const controls = controller && !graph.below(clause).has(controller) && !graph.below(controller).has(clause);
  if (controls && mapping.holds("controller", controller)) graph.connect(clause, "agent", controller);
  else if (filler(graph, clause, "object")) graph.connect(clause, "agent", graph.add({ empty: true }));
}

/** The attribute stands on the verb, or on a pronoun for its subject. */
function bindReflexive(mapping: Mapping, node: UnlNode): void {
  const { graph } = mapping;
  if (!mapping.holds("reflexive", node)) return;
  const pronoun = node.category === "pronoun";
  const verb = pronoun ? graph.in(node)[0]?.from : node;
  const subject = verb && subjectOf(graph, verb);
  if (!subject || subject === node) return;
  if (pronoun) graph.merge(node, subject);
  else if (!filler(graph, node, "object")) graph.connect(node, "object", subject);
}

export function tieSubjects(mapping: Mapping): void {
  for (const step of [shareAmongMembers, supplyUnsaid, bindReflexive]) {
    for (const node of mapping.graph.nodes) step(mapping, node);
  }
}
