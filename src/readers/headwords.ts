import type { Category } from "../network/vocabulary.ts";

const LETTERS: Partial<Record<Category, string>> = { noun: "n", verb: "v", adjective: "a", adverb: "r", relator: "p" };

/** What follows a headword to fix its category and leave its sense open: `.n` in `bank.n`. */
export function categorySuffix(category: Category): string {
  const letter = LETTERS[category];
  return letter ? `.${letter}` : "";
}
