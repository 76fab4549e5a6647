import type { Concept, Concepts, Sense } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan.ts";
import { rolesOf } from "./categories.ts";

/** All weights are on one scale, on which a headword's usual sense starts `UNUSUAL` ahead of the others. */
export const UNUSUAL = 2;
const FILLER_FITS = 3;
const FILLER_MISFITS = 0.6;
const FRAME_MISFITS = 2.2;
/** A filler this near the top of the hierarchy ("object", "entity") fits nearly everything and shows nothing. */
const VAGUE_DEPTH = 5;

/** The nodes that a participant stands for: itself, or the members of a coordination. */
function conjuncts(node: PlanNode): PlanNode[] {
  const inner = node.targets("member");
  return inner.length > 0 ? inner : [node.target("scope") ?? node];
}

/** From 0 to 1: how closely a concept falls under one of a relation's typical fillers. */
export function fillerFit(concepts: Concepts, concept: Concept, fillers: readonly string[]): number {
  let best = 0;
  for (const id of fillers) {
    const distance = concepts.distance(concept, id);
    const filler = distance === undefined ? undefined : concepts.get(id);
    if (distance === undefined || !filler) continue;
    best = Math.max(best, (concepts.kinds(filler).size > VAGUE_DEPTH ? 1 : 0.3) * 0.97 ** distance);
  }
  return best;
}

/** What the neighbours' possible senses say for one sense of a node. */
export function neighbourFit(
  node: PlanNode,
  { concept }: Sense,
  concepts: Concepts,
  sensesOf: (node: PlanNode) => { sense: Sense; share: number }[],
): number {
  let score = 0;
  for (const relation in concept.fillers) {
    const fillers = concept.fillers[relation] ?? [];
    const others = participants(node, relation).flatMap(conjuncts).flatMap(sensesOf);
    if (others.length === 0) continue;
    const fit = Math.max(...others.map(({ sense, share }) => share * fillerFit(concepts, sense.concept, fillers)));
    // Most verbs can have a person for their agent, so that one does tells little.
    const telling = relation === "agent" && fillers.includes(concepts.idOf("person.n.01") ?? "") ? 0.2 : 1;
    score += fit > 0 ? FILLER_FITS * fit * telling : -FILLER_MISFITS;
  }
  return score;
}

function participants(node: PlanNode, relation: string): PlanNode[] {
  const direct = node.targets(relation);
  if (direct.length > 0) return direct;
  if (relation === "theme") return rolesOf(node).flatMap((arc) => (arc.relation === "modifier" ? [arc.from] : []));
  // A verb with one participant accepts it as agent or as object.
  return relation === "agent" && !node.has("passive") ? node.targets("object") : [];
}

/** What the sense already chosen for a governor says for one sense of its dependent. */
export function governorFit(node: PlanNode, { concept }: Sense, concepts: Concepts): number {
  let fit = 0;
  for (const { from, relation } of rolesOf(node)) {
    fit = Math.max(fit, fillerFit(concepts, concept, from.sense?.concept.fillers[relation] ?? []));
  }
  return FILLER_FITS * fit;
}

/** A penalty where a verb's arcs do not fit the frames of this sense. */
export function frameFit(node: PlanNode, { concept }: Sense): number {
  if (concept.category !== "verb" || !concept.traits.includes("framed")) return 0;
  const takes = (...frames: string[]): boolean => frames.some((frame) => concept.traits.includes(frame));
  const object = node.target("object");
  const hasAgent = node.target("agent") !== undefined;
  let misfits = 0;
  if (object && isEvent(object)) misfits += takes("takes-clause") ? 0 : 1;
  else if (object && (hasAgent || node.has("passive")))
    misfits += takes("transitive", "oblique", "takes-clause") ? 0 : 1;
  else if (object) misfits += takes("intransitive") || node.has("imperative") || node.has("request") ? 0 : 0.3;
  else if (hasAgent && !node.target("complement")) misfits += takes("intransitive", "oblique") ? 0 : 0.6;
  if (node.target("complement") && !takes("takes-complement", "takes-clause")) misfits += 0.6;
  return -FRAME_MISFITS * misfits;
}

function isEvent(node: PlanNode): boolean {
  return node.out.some(({ relation }) => relation === "agent" || relation === "theme" || relation === "object");
}
