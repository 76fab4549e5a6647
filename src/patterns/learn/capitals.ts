import { Cache } from "../../collections.ts";
import type { Kit } from "../kit.ts";
import type { SplitPair } from "./pair.ts";

/** A word that opens a sentence gets the case that it usually has elsewhere. */
export function restoreCase(pairs: readonly SplitPair[], { spelling, forms }: Kit): void {
  const counts = new Map<string, number>();
  for (const { words } of pairs) {
    for (const [at, word] of words.entries())
      if (!spelling.opens(words, at)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const usual = new Cache<string>();
  function choose(word: string): string {
    const lower = word.toLowerCase();
    const [asGiven, asLower] = [counts.get(word) ?? 0, counts.get(lower) ?? 0];
    if (asGiven + asLower === 0) return forms.usualCase(word);
    return asGiven > asLower ? word : lower;
  }
  for (const { words } of pairs) {
    for (const [at, word] of words.entries())
      if (spelling.opens(words, at)) words[at] = usual.get(word, () => choose(word));
  }
}
