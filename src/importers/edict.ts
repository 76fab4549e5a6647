import { addWord } from "../compile/dictionary.ts";
import { MadoError } from "../errors.ts";
import type { ConceptRecords } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import { MemoryTable, type Table } from "../lexicon/table.ts";
import type { Entry, WordRecords } from "../lexicon/word-records.ts";
import { readEdict } from "./edict-lines.ts";
import { glossedWords } from "./edict-words.ts";
import { GlossLinker } from "./gloss-linker.ts";

export interface EdictImport {
  table: MemoryTable<WordRecords>;
  /** How many entries the file has. */
  entries: number;
  /** How many concepts got a word. */
  concepts: number;
}

interface Choice {
  sense: Sense;
  entry: Entry;
  score: number;
}

/** Evidence beyond this only shows that an entry has many glosses, as rare words often do. */
const MOST_STRENGTH = 3.5;
/** A word that is not common must have the concept for its first sense, or else strong evidence. */
const LEAST_SCORE = 1.5;

/** Gives each sense that the file's glosses name its best word. `progress` is told the number of each line. */
export function linkEdict(
  lines: readonly string[],
  concepts: readonly Table<ConceptRecords>[],
  progress?: (line: number) => void,
): EdictImport {
  const linker = new GlossLinker(concepts);
  const choices = new Map<string, Choice>();
  let entries = 0;
  for (const [entry, line] of readEdict(lines)) {
    entries++;
    progress?.(line);
    for (const word of glossedWords(entry)) {
      if (MOST_STRENGTH + word.merit < LEAST_SCORE) continue;
      for (const { sense, strength } of linker.links(word)) {
        const score = Math.min(strength, MOST_STRENGTH) + word.merit;
        if (score < LEAST_SCORE || score <= (choices.get(sense.name)?.score ?? 0)) continue;
        choices.set(sense.name, { sense, entry: word.entry, score });
      }
    }
  }
  if (choices.size === 0) {
    throw new MadoError("invalid-edict", "no entry has a part of speech and an English gloss that names a concept");
  }
  const table = new MemoryTable<WordRecords>();
  // A headword with no word of its own takes its synonyms', and the first of those should be the best.
  const ranked = [...choices.values()].sort((a, b) => b.score - a.score);
  for (const { sense, entry } of ranked) addWord(table, sense.name, sense.concept.id, entry);
  return { table, entries, concepts: new Set(ranked.map(({ sense }) => sense.concept.id)).size };
}
