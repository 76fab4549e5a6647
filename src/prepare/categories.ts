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

function add(scores: CategoryScores, weights: CategoryScores | undefined): void {
  if (weights) for (let at = 0; at < scores.length; at++) (scores[at] as number) += weights[at] as number;
}

function addRelations(scores: CategoryScores, arcs: Arc[], table: Map<string, CategoryScores>): void {
  const counted: string[] = [];
  for (const { relation } of arcs) {
    if (counted.includes(relation)) continue;
    counted.push(relation);
    add(scores, table.get(relation));
  }
}

/** Weighs how well each category fits a node's attributes and arcs, by the concept dictionary's table of evidence. */
export class CategoryScorer {
  private readonly attribute: Map<number, CategoryScores>;
  private readonly has: Map<string, CategoryScores>;
  private readonly fills: Map<string, CategoryScores>;

  constructor({ attribute, has, fills }: CategoryEvidence) {
    const rows = (table: CategoryEvidence["has"]): [string, CategoryScores][] =>
      Object.entries(table).map(([clue, weights]) => [clue, CATEGORIES.map((category) => weights[category] ?? 0)]);
    this.attribute = new Map(rows(attribute).map(([clue, weights]) => [keyOf(clue), weights]));
    this.has = new Map(rows(has));
    this.fills = new Map(rows(fills));
  }

  score(node: PlanNode): CategoryScores {
    const scores = NO_SCORES.slice();
    node.facts.each((key) => add(scores, this.attribute.get(key)));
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
