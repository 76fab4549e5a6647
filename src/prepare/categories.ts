import type { CategoryEvidence } from "../lexicon/concept-records.ts";
import { keyOf } from "../network/messages.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import { relationKind, SCOPE } from "../network/relations.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";

/** A score for each category, in the order of `CATEGORIES`. */
export type CategoryScores = number[];

const WHOLE_BITS = relationKind("member").bit | relationKind(SCOPE).bit;

/** The arcs in that tell a node's role. A member, and a scope's main node, also have the role of their whole. */
export function rolesOf(node: PlanNode): Arc[] {
  if ((node.inBits & WHOLE_BITS) === 0) return node.in;
  const wholes = new Set([node]);
  const roles: Arc[] = [];
  for (const whole of wholes) {
    for (const arc of whole.in) {
      if (arc.relation === "member" || arc.relation === SCOPE) wholes.add(arc.from);
      else roles.push(arc);
    }
  }
  return roles;
}

/** What one clue adds: places in the scores and their weights, by turns. Most clues speak of few categories. */
type Weights = number[];

function add(scores: CategoryScores, weights: Weights | undefined): void {
  if (!weights) return;
  for (let at = 0; at < weights.length; at += 2) (scores[weights[at] as number] as number) += weights[at + 1] as number;
}

function addRelations(scores: CategoryScores, arcs: Arc[], table: (Weights | undefined)[]): void {
  for (let at = 0; at < arcs.length; at++) {
    const { kind } = arcs[at] as Arc;
    let first = 0;
    while (arcs[first]?.kind !== kind) first += 1;
    if (first === at) add(scores, table[kind.rank]);
  }
}

/** Weighs how well each category fits a node's attributes and arcs, by the concept dictionary's table of evidence. */
export class CategoryScorer {
  /** By an attribute's key, and by a relation's rank. */
  private readonly attribute: (Weights | undefined)[];
  private readonly has: (Weights | undefined)[];
  private readonly fills: (Weights | undefined)[];

  constructor({ attribute, has, fills }: CategoryEvidence) {
    const rows = (table: CategoryEvidence["has"], placeOf: (clue: string) => number): (Weights | undefined)[] => {
      const byPlace: Weights[] = [];
      for (const [clue, weights] of Object.entries(table)) {
        byPlace[placeOf(clue)] = CATEGORIES.flatMap((category, at) =>
          weights[category] ? [at, weights[category]] : [],
        );
      }
      return [...byPlace];
    };
    const rankOf = (relation: string): number => relationKind(relation).rank;
    this.attribute = rows(attribute, keyOf);
    this.has = rows(has, rankOf);
    this.fills = rows(fills, rankOf);
  }

  score(node: PlanNode): CategoryScores {
    const scores = NO_SCORES.slice();
    const { attribute } = this;
    node.facts.each((key) => add(scores, key < attribute.length ? attribute[key] : undefined));
    addRelations(scores, node.out, this.has);
    // With a theme the node is a clause, whatever its category, so its own role shows nothing.
    if (!node.target("theme")) addRelations(scores, rolesOf(node), this.fills);
    return scores;
  }
}

const NO_SCORES: CategoryScores = CATEGORIES.map(() => -0);
const OPEN_CATEGORIES = ["noun", "verb", "adjective", "adverb"] as const;

export function scoreOf(scores: CategoryScores, category: Category): number {
  return scores[CATEGORIES.indexOf(category)] as number;
}

/** The category of a word that no dictionary knows. */
export function guessCategory(scores: CategoryScores): Category {
  return OPEN_CATEGORIES.reduce((best, each) => (scoreOf(scores, each) > scoreOf(scores, best) ? each : best));
}
