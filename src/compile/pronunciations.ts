import type { MemoryTable } from "../lexicon/table.ts";
import type { WordRecords } from "../lexicon/word-records.ts";

const VOWEL_SOUND = /^[AEIOU]/;

/**
 * Adds two facts from the CMU Pronouncing Dictionary for shape rules to use: `onset`, the kind of the first sound,
 * where the first letter does not show it; and `stress`, whether a word of several syllables ends in its stressed one.
 */
export function addPronunciations(dictionary: string, table: MemoryTable<WordRecords>): void {
  for (const [, word = "", sounds = ""] of dictionary.matchAll(/"([a-z]+)": ?"([A-Z0-9 ]+)/g)) {
    const vowel = VOWEL_SOUND.test(sounds);
    // Shape rules guess for these beginnings too, so the fact is kept even where it agrees with the letter.
    const doubtful = vowel !== /^[aeiou]/.test(word) || /^(u|eu|h[oe])/.test(word);
    if (doubtful) table.set("onset", word, vowel ? "vowel" : "consonant");
    const stresses = sounds.match(/\d/g) ?? [];
    // Only a last consonant after a single vowel can double, so no other word needs the fact.
    if (stresses.length > 1 && /(qu|[^aeiou])[aeiou][^aeiouwxy]$/.test(word)) {
      table.ensure("facts", `${word}@`, {}).stress = stresses.at(-1) === "0" ? "early" : "final";
    }
  }
}
