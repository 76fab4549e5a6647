import { ANY_FILLER } from "../lexicon/concept-records.ts";
import type { Concept, Concepts } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { rolesOf } from "./categories.ts";
import type { Option } from "./sense-options.ts";

const FILLER_FITS = 3;
const FILLER_MISFITS = 0.6;
const FRAME_MISFITS = 2.2;
/** A filler this near the top of the hierarchy ("object", "entity") fits nearly everything and shows nothing. */
const VAGUE_DEPTH = 5;

/** From 0 to 1: how closely a concept falls under one of a relation's typical fillers. */
export function fillerFit(concepts: Concepts, concept: Concept, fillers: readonly string[], decay = 0.97): number {
  const kinds = concepts.kinds(concept);
  let best = 0;
  for (const id of fillers) {
    const distance = kinds.get(id);
    const filler = distance === undefined ? undefined : concepts.get(id);
    if (distance === undefined || !filler) continue;
    best = Math.max(best, (concepts.kinds(filler).size > VAGUE_DEPTH ? 1 : 0.3) * decay ** distance);
  }
  return best;
}

/** The nodes that fill a relation of a predicate, with each coordination taken apart. */
function participants(node: PlanNode, relation: string): PlanNode[] {
  let direct = node.targets(relation);
  if (direct.length === 0 && relation === "theme") {
    direct = rolesOf(node)
      .filter((arc) => arc.relation === "modifier")
      .map(({ from }) => from);
  }
  // A verb with one participant accepts it as agent or as object.
  if (direct.length === 0 && relation === "agent" && !node.has("passive")) direct = node.targets("object");
  if (!direct.some((each) => each.target("member") ?? each.target("scope"))) return direct;
  return direct.flatMap((each) => (each.target("member") ? each.targets("member") : [each.target("scope") ?? each]));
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

  /** A noun goes by the sense already chosen for its governor. */
  bestForNoun(node: PlanNode, options: Option[]): Option | undefined {
    let best = options[0];
    let bestScore = Number.NEGATIVE_INFINITY;
    const lists: string[][] = [];
    for (const { from, relation } of rolesOf(node)) {
      const fillers = from.sense?.concept.fillers[relation];
      if (fillers) lists.push(fillers);
    }
    for (const option of lists.length > 0 ? options : []) {
      if (option.prior + FILLER_FITS <= bestScore) break;
      const fit = Math.max(...lists.map((fillers) => this.optionFit(option, fillers)));
      if (option.prior + FILLER_FITS * fit > bestScore) [best, bestScore] = [option, option.prior + FILLER_FITS * fit];
    }
    return best;
  }

  /** Anything else goes by its frames, and by all that its participants may mean. */
  bestForPredicate(node: PlanNode, options: Option[], optionsOf: (node: PlanNode) => Option[]): Option | undefined {
    let best: Option | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const option of options) {
      let score = option.prior;
      if (score + FILLER_FITS * option.fillers.length <= bestScore) continue;
      for (const [relation, fillers] of option.fillers)
        score += this.fillerScore(participants(node, relation), relation, fillers, optionsOf);
      // The dictionary's own word that a sense takes an arc outweighs WordNet's frames.
      if (score > bestScore && !option.framed) score += frameFit(node, option.sense.concept);
      if (score > bestScore) [best, bestScore] = [option, score];
    }
    return best;
  }

  private fillerScore(
    others: PlanNode[],
    relation: string,
    fillers: string[],
    optionsOf: (node: PlanNode) => Option[],
  ): number {
    if (fillers.includes(ANY_FILLER)) return others.length > 0 ? FILLER_FITS : -FRAME_MISFITS;
    let fit = -1;
    for (const other of others) fit = Math.max(fit, this.fit(optionsOf(other), fillers));
    if (fit <= 0) return fit < 0 ? 0 : -FILLER_MISFITS;
    // Most verbs can have a person for their agent, so that one does tells little.
    return FILLER_FITS * fit * (relation === "agent" && fillers.includes("person.n.01") ? 0.2 : 1);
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
