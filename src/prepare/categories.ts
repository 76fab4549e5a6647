import { own } from "../collections.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { type Arc, type PlanNode, SCOPE } from "../network/plan.ts";
import type { Category } from "../network/vocabulary.ts";

export type CategoryScores = Partial<Record<Category, number>>;

/** The arcs in that tell a node's role. A member, and a scope's main node, also have the role of their whole. */
export function rolesOf(node: PlanNode): Arc[] {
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

/** How well each category fits a node's attributes and arcs, by the concept dictionary's table of evidence. */
export function scoreCategories(node: PlanNode, { evidence }: Concepts): CategoryScores {
  const scores: CategoryScores = {};
  const add = (table: Record<string, CategoryScores>, clues: Iterable<string>): void => {
    for (const clue of clues) {
      const weights = own(table, clue);
      for (const category in weights) {
        scores[category as Category] = (scores[category as Category] ?? 0) + (weights[category as Category] ?? 0);
      }
    }
  };
  add(evidence.attribute, node.facts.keys());
  add(evidence.has, new Set(node.out.map(({ relation }) => relation)));
  // With a theme the node is a clause, whatever its category, so its own role shows nothing.
  if (!node.target("theme")) add(evidence.fills, new Set(rolesOf(node).map(({ relation }) => relation)));
  return scores;
}

const OPEN_CATEGORIES = ["noun", "verb", "adjective", "adverb"] as const;

/** The category of a word that no dictionary knows. */
export function guessCategory(scores: CategoryScores): Category {
  return OPEN_CATEGORIES.reduce((best, each) => ((scores[each] ?? 0) > (scores[best] ?? 0) ? each : best));
}
