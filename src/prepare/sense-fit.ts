import { ANY_FILLER, NEAR, OWN_ATTRIBUTE } from "../lexicon/concept-records.ts";
import type { Concept, Concepts } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { rolesOf } from "./categories.ts";
import { cuedNodes, participants } from "./sense-neighbours.ts";
import type { Cue, Option } from "./sense-options.ts";

const FILLER_FITS = 3;
const FILLER_MISFITS = 0.6;
const FRAME_MISFITS = 2.2;
/** A cue that names the neighbour's very headword outweighs a rival's fillers and its being the usual sense. */
const CUES = { headword: 6.5, kind: 3.6, weak: 3.2 };
/** The group of what can be the agent of most verbs, so that its being one tells little. */
const COMMON_AGENT = "common-agent";
const COMMON_AGENT_SHARE = 0.2;
/** A filler this near the top of the hierarchy ("object", "entity") fits nearly everything and shows nothing. */
const VAGUE_DEPTH = 5;

type OptionsOf = (node: PlanNode) => Option[];

/** From 0 to 1: how closely a concept falls under one of a relation's typical fillers. */
export function fillerFit(concepts: Concepts, concept: Concept, fillers: readonly string[], decay = 0.97): number {
  const kinds = concepts.kinds(concept);
  let best = 0;
  for (const id of fillers) {
    const distance = kinds.get(id);
    if (distance === undefined) continue;
    const filler = concepts.get(id);
    best = Math.max(best, (filler && concepts.kinds(filler).size <= VAGUE_DEPTH ? 0.3 : 1) * decay ** distance);
  }
  return best;
}

function isEvent(node: PlanNode): boolean {
  return node.out.some(({ relation }) => relation === "agent" || relation === "theme" || relation === "object");
}

/** A penalty where a verb's arcs do not fit the frames of this sense. */
function frameFit(node: PlanNode, { category, traits }: Concept): number {
  if (category !== "verb" || !traits.includes("framed")) return 0;
  const object = node.target("object");
  const hasAgent = node.target("agent") !== undefined;
  const hasComplement = node.target("complement") !== undefined;
  const [intransitive, takesClause] = [traits.includes("intransitive"), traits.includes("takes-clause")];
  let misfits = 0;
  if (object && isEvent(object)) misfits += takesClause ? 0 : 1;
  else if (object && (hasAgent || node.has("passive")))
    misfits += traits.includes("transitive") || traits.includes("oblique") || takesClause ? 0 : 1;
  else if (object) misfits += intransitive || node.has("imperative") || node.has("request") ? 0 : 0.3;
  else if (hasAgent && !hasComplement) misfits += intransitive || traits.includes("oblique") ? 0 : 0.6;
  if (hasComplement && !takesClause && !traits.includes("takes-complement")) misfits += 0.6;
  return -FRAME_MISFITS * misfits;
}

/** Scores a node's senses by how they fit its arcs and its neighbours. */
export class SenseJudge {
  private readonly concepts: Concepts;
  /** How well all that a headword may mean fits a list of fillers. Both are the dictionary's, and do not change. */
  private readonly fits = new WeakMap<Option[], Map<string[], number>>();

  constructor(concepts: Concepts) {
    this.concepts = concepts;
  }

  /** A noun goes by the sense already chosen for its governor, and by its own cues. */
  bestForNoun(node: PlanNode, options: Option[], optionsOf: OptionsOf): Option | undefined {
    let best = options[0];
    let bestScore = Number.NEGATIVE_INFINITY;
    const lists: string[][] = [];
    for (const { from, relation } of rolesOf(node)) {
      const fillers = from.sense?.concept.fillers[relation];
      if (fillers) lists.push(fillers);
    }
    for (const option of options) {
      let score = option.prior + this.cueScore(node, option, optionsOf);
      if (lists.length > 0 && score + FILLER_FITS > bestScore)
        score += FILLER_FITS * Math.max(...lists.map((fillers) => this.optionFit(option, fillers)));
      if (score > bestScore) [best, bestScore] = [option, score];
    }
    return best;
  }

  /** Anything else goes by its frames, and by all that its participants may mean. */
  bestForPredicate(node: PlanNode, options: Option[], optionsOf: OptionsOf): Option | undefined {
    let best: Option | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const option of options) {
      let score = option.prior + this.cueScore(node, option, optionsOf);
      if (score + FILLER_FITS * option.fillers.length <= bestScore) continue;
      for (const [relation, fillers] of option.fillers)
        score += this.fillerScore(participants(node, relation), relation, fillers, optionsOf);
      // The dictionary's own word that a sense takes an arc outweighs WordNet's frames.
      if (score > bestScore && !option.framed) score += frameFit(node, option.sense.concept);
      if (score > bestScore) [best, bestScore] = [option, score];
    }
    return best;
  }

  private fillerScore(others: PlanNode[], relation: string, fillers: string[], optionsOf: OptionsOf): number {
    if (fillers.includes(ANY_FILLER)) return others.length > 0 ? FILLER_FITS : -FRAME_MISFITS;
    let fit = -1;
    for (const other of others) fit = Math.max(fit, this.fit(optionsOf(other), fillers));
    if (fit <= 0) return fit < 0 ? 0 : -FILLER_MISFITS;
    const common = relation === "agent" && fillers.some((id) => this.concepts.get(id)?.groups.includes(COMMON_AGENT));
    return FILLER_FITS * fit * (common ? COMMON_AGENT_SHARE : 1);
  }

  /** The weight of the strongest cue that is met. One that is not met costs nothing. */
  private cueScore(node: PlanNode, { cues }: Option, optionsOf: OptionsOf): number {
    let best = 0;
    for (const cue of cues) {
      if (cue.relation !== OWN_ATTRIBUTE)
        for (const other of cuedNodes(node, cue)) best = Math.max(best, this.cueWeight(cue, optionsOf(other)));
      else if (cue.kinds.some((attribute) => node.has(attribute))) best = Math.max(best, CUES.weak);
    }
    return best;
  }

  private cueWeight({ relation, headwords, kinds }: Cue, neighbour: Option[]): number {
    const near = relation === NEAR;
    if (neighbour[0] && headwords.has(neighbour[0].sense.lemma)) return near ? CUES.weak : CUES.headword;
    if (kinds.length === 0) return 0;
    const fitting = (near ? CUES.weak : CUES.kind) * this.fit(neighbour, kinds);
    return kinds.includes(ANY_FILLER) ? Math.max(fitting, CUES.weak) : fitting;
  }

  /** Some rare sense of most nouns lies somewhere under a broad filler, so an unusual sense must lie close under it. */
  private optionFit({ sense, share }: Option, fillers: string[]): number {
    return fillerFit(this.concepts, sense.concept, fillers, share < 1 ? 0.8 : undefined);
  }

  /** Below zero if there is no sense to judge by. */
  private fit(options: Option[], fillers: string[]): number {
    if (options.length === 0) return -1;
    let known = this.fits.get(options);
    if (!known) {
      known = new Map();
      this.fits.set(options, known);
    }
    let fit = known.get(fillers);
    if (fit === undefined) {
      fit = Math.max(...options.map((option) => option.share * this.optionFit(option, fillers)));
      known.set(fillers, fit);
    }
    return fit;
  }
}

/** The concepts that typically fill a relation of a concept, if the dictionary names any. */
export function typicalFillers(concept: Concept | undefined, relation: string): string[] {
  return concept?.fillers[relation]?.filter((filler) => filler !== ANY_FILLER) ?? [];
}
