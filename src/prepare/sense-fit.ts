import { ANY_FILLER, NEAR, OWN_ATTRIBUTE } from "../lexicon/concept-records.ts";
import type { Concept, Concepts } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { rolesOf } from "./categories.ts";
import { type Cue, cuedNodes, participants } from "./sense-cues.ts";
import { frameMisfits } from "./sense-frames.ts";
import { type Fillers, type Option, SHARES } from "./sense-options.ts";

const FILLER_FITS = 3;
const FILLER_MISFITS = 0.6;
const FRAME_MISFITS = 2.2;
/** A cue that names the neighbour's very headword outweighs a rival's fillers and its being the usual sense. */
const CUES = { headword: 6.5, kind: 3.6, weak: 3.2 };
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

/** Some rare sense of most nouns lies somewhere under a broad filler, so an unusual sense must lie close under it. */
function senseFit(concepts: Concepts, { sense, share }: Option, kinds: string[]): number {
  return fillerFit(concepts, sense.concept, kinds, share < SHARES.usual ? 0.8 : undefined);
}

/** Scores a node's senses by how they fit its arcs and its neighbours. */
export class SenseJudge {
  private readonly concepts: Concepts;

  constructor(concepts: Concepts) {
    this.concepts = concepts;
  }

  /** A noun goes by the sense already chosen for its governor, and by its own cues. */
  bestForNoun(node: PlanNode, options: Option[], optionsOf: OptionsOf): Option | undefined {
    let best: Option | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    const roles = rolesOf(node);
    const governed = roles.some(({ from, relation }) => from.sense?.concept.fillers[relation]);
    for (const option of options) {
      let score = option.cues.length > 0 ? option.prior + this.cueScore(node, option, optionsOf) : option.prior;
      if (governed && score + FILLER_FITS > bestScore) {
        let fit = 0;
        for (const { from, relation } of roles) {
          const kinds = from.sense?.concept.fillers[relation];
          if (kinds) fit = Math.max(fit, this.optionFit(option, kinds));
        }
        score += FILLER_FITS * fit;
      }
      if (score <= bestScore) continue;
      best = option;
      bestScore = score;
    }
    return best;
  }

  /** Anything else goes by its frames, and by all that its participants may mean. */
  bestForPredicate(node: PlanNode, options: Option[], optionsOf: OptionsOf): Option | undefined {
    let best: Option | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const option of options) {
      let score = option.cues.length > 0 ? option.prior + this.cueScore(node, option, optionsOf) : option.prior;
      if (score + FILLER_FITS * option.fillers.length <= bestScore) continue;
      for (const fillers of option.fillers) score += this.fillerScore(node, fillers, optionsOf);
      if (score > bestScore && option.frames) score -= FRAME_MISFITS * frameMisfits(node, option.frames);
      if (score <= bestScore) continue;
      best = option;
      bestScore = score;
    }
    return best;
  }

  private fillerScore(node: PlanNode, { relation, kinds, needed, share }: Fillers, optionsOf: OptionsOf): number {
    const others = participants(node, relation);
    if (needed) return others.length > 0 ? FILLER_FITS : -FRAME_MISFITS;
    let fit = -1;
    for (const other of others) fit = Math.max(fit, this.fit(optionsOf(other), kinds));
    if (fit <= 0) return fit < 0 ? 0 : -FILLER_MISFITS;
    return FILLER_FITS * fit * share;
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

  private cueWeight({ relation, headwords, kinds, open }: Cue, neighbour: Option[]): number {
    const named = neighbour[0] !== undefined && headwords.has(neighbour[0].sense.lemma);
    const fit = named || kinds.length === 0 ? 0 : this.fit(neighbour, kinds);
    // Among so many nodes some unusual sense would always fit.
    if (relation === NEAR) return named || fit > SHARES.attested ? CUES.weak : 0;
    return named ? CUES.headword : Math.max(CUES.kind * fit, open ? CUES.weak : 0);
  }

  private optionFit(option: Option, kinds: string[]): number {
    option.fits ??= new Map();
    let fit = option.fits.get(kinds);
    if (fit === undefined) {
      fit = senseFit(this.concepts, option, kinds);
      option.fits.set(kinds, fit);
    }
    return fit;
  }

  /** How well the best of a headword's senses fits. Below zero if there is no sense to judge by. */
  private fit(options: Option[], kinds: string[]): number {
    const first = options[0];
    if (!first) return -1;
    first.headwordFits ??= new Map();
    let fit = first.headwordFits.get(kinds);
    if (fit === undefined) {
      fit = Math.max(...options.map((option) => option.share * senseFit(this.concepts, option, kinds)));
      first.headwordFits.set(kinds, fit);
    }
    return fit;
  }
}

/** The concepts that typically fill a relation of a concept, if the dictionary names any. */
export function typicalFillers(concept: Concept | undefined, relation: string): string[] {
  return concept?.fillers[relation]?.filter((filler) => filler !== ANY_FILLER) ?? [];
}
