import { ANY_FILLER, SOLE } from "../../lexicon/concept-records.ts";
import type { Concept } from "../../lexicon/concepts.ts";
import { type Cue, cuesOf } from "../../prepare/sense-cues.ts";
import { fillerFit } from "../../prepare/sense-fit.ts";
import { isCommonAgent } from "../../prepare/sense-options.ts";
import type { FrameSense } from "./frames.ts";
import { type AmrNode, targetOf } from "./graph.ts";
import type { Step } from "./mapping-context.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** How far the first sense of a row starts ahead of the others. It also wins a tie. */
const USUAL = 1;
const FILLER_FITS = 3;
const CUE_FITS = 4;
/** Enough that valency alone never brings in a sense whose typical participants are absent. */
const FILLER_MISFITS = 2;

function participants(node: AmrNode, relation: string): AmrNode[] {
  const targets = (of: AmrNode, role: string): AmrNode[] =>
    of.out.filter((edge) => edge.role === role).map(({ target }) => target);
  if (relation === SOLE) return targetOf(node, "agent") && targetOf(node, "object") ? [] : participants(node, "agent");
  if (relation === "theme" && !targetOf(node, relation))
    return node.in.filter(({ role }) => role === "modifier").map(({ source }) => source);
  // A verb with one participant accepts it as agent or as object.
  const role = relation === "agent" && !targetOf(node, "agent") ? "object" : relation;
  return targets(node, role).flatMap((each) => (targetOf(each, "member") ? targets(each, "member") : each));
}

/** From 0 to 1: how well the participants fit the typical ones. Undefined if there are none to judge by. */
function fit(others: AmrNode[], fillers: string[], vocabulary: Vocabulary): number | undefined {
  if (fillers.includes(ANY_FILLER)) return Number(others.length > 0);
  const fits = others
    .flatMap((other) => vocabulary.usual(other) ?? [])
    .map(({ concept }) => fillerFit(vocabulary.concepts, concept, fillers));
  return fits.length > 0 ? Math.max(...fits) : undefined;
}

/** Only the cues that name a participant count: the graph does not yet have its final shape. */
function cued(node: AmrNode, { relation, inverse, headwords, kinds, open }: Cue, vocabulary: Vocabulary): boolean {
  const fits = (other: AmrNode): boolean =>
    open ||
    headwords.has(vocabulary.lemma(other)) ||
    kinds.some((kind) => vocabulary.isKind(vocabulary.usual(other), kind));
  return !inverse && participants(node, relation).some(fits);
}

/** One roleset serves "the door opened" and "she opened the door", where WordNet has two senses. From -1 to 1. */
function valency(node: AmrNode, { traits }: Concept): number {
  const leaning = Number(traits.includes("transitive")) - Number(traits.includes("intransitive"));
  return targetOf(node, "agent") && targetOf(node, "object") ? leaning : -leaning;
}

function score(node: AmrNode, headword: string, usual: boolean, vocabulary: Vocabulary): number {
  const sense = vocabulary.concepts.senses(headword)[0];
  if (!sense || sense.concept.category !== node.category) return Number.NEGATIVE_INFINITY;
  const { concept } = sense;
  let total = valency(node, concept) + (usual ? USUAL : 0);
  if (cuesOf(sense).some((cue) => cued(node, cue, vocabulary))) return total + CUE_FITS;
  for (const [relation, fillers] of Object.entries(concept.fillers)) {
    // Most verbs can have a person for their agent, so that one does tells nothing.
    if (isCommonAgent(relation, fillers, vocabulary.concepts)) continue;
    const closeness = fit(participants(node, relation), fillers, vocabulary);
    total += closeness === 0 && !usual ? -FILLER_MISFITS : FILLER_FITS * (closeness ?? 0);
  }
  return total;
}

/** Gives a frame the first sense of its row whose condition holds. */
export const senseByCondition: Step = (graph, { vocabulary, conditions }) => {
  for (const node of graph.nodes) {
    const { senses = [] } = vocabulary.frames.get(node.concept) ?? {};
    const sense = senses.find(({ condition }) => condition && conditions.holds(condition, node, graph));
    if (sense) vocabulary.frames.choose(node, sense);
  }
};

/** Gives each of the other frames the sense of its row that best fits its participants. */
export const senseByParticipants: Step = (graph, { vocabulary }) => {
  for (const node of graph.nodes) {
    const { plain = [] } = vocabulary.frames.get(node.concept) ?? {};
    if (plain.length < 2 || vocabulary.frames.senseOf(node)?.condition) continue;
    const scores = plain.map(({ headword }, rank) => score(node, headword, rank === 0, vocabulary));
    vocabulary.frames.choose(node, plain[scores.indexOf(Math.max(...scores))] as FrameSense);
  }
};
