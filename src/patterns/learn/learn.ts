import { MadoError } from "../../errors.ts";
import { type Bank, END, emptyBank, START } from "../bank/bank.ts";
import { learnCues } from "../bank/cues.ts";
import { learnTrigrams } from "../bank/trigram.ts";
import type { Kit } from "../kit.ts";
import { SILENT } from "../units.ts";
import { ALIGNMENT_PASSES } from "./align.ts";
import { alignPairs, restoreCase, type SplitPair } from "./corpus.ts";
import type { MemoryPair } from "./memory.ts";
import { PhraseCounts } from "./phrases.ts";
import { learnSentences } from "./sentences.ts";

/** In units or words. Alignment takes time by the cube of the length, and longer pairs align badly. */
const LONGEST_SENTENCE = 80;

export interface LearningObserver {
  progress?(stage: string, done: number, total: number): void;
  skipped?(reason: MadoError): void;
}

function splitPairs(memory: readonly MemoryPair[], kit: Kit, observer: LearningObserver): SplitPair[] {
  return memory.flatMap(({ source, target, place }, index) => {
    observer.progress?.("reading", index + 1, memory.length);
    const units = kit.units(source).filter(({ kind }) => kind !== SILENT);
    const words = kit.spelling.split(target);
    const lengths = [units.length, words.length];
    if (Math.min(...lengths) > 0 && Math.max(...lengths) <= LONGEST_SENTENCE) return [{ units, words }];
    const cause = Math.min(...lengths) > 0 ? `it is longer than ${LONGEST_SENTENCE} words` : "one side has no words";
    observer.skipped?.(new MadoError("skipped-pair", cause, place));
    return [];
  });
}

/** The target words that are mostly linked to content words: to make one up is to add something. */
function contentWords(pairs: ReturnType<typeof alignPairs>): (word: string) => boolean {
  const balance = new Map<string, number>();
  for (const { units, words, unitsOf } of pairs) {
    for (const [at, word] of words.entries()) {
      const content = unitsOf[at]?.some((unit) => units[unit]?.content);
      balance.set(word, (balance.get(word) ?? 3) + (content ? 3 : -1));
    }
  }
  return (word) => (balance.get(word) ?? 0) >= 0;
}

/** Makes patterns at the three levels, a word dictionary and a trigram model from sentence pairs. */
export function learnBank(memory: readonly MemoryPair[], kit: Kit, observer: LearningObserver = {}): Bank {
  const split = splitPairs(memory, kit, observer);
  if (split.length === 0) throw new MadoError("empty-memory", "there is no pair of sentences to learn from");
  restoreCase(split, kit);
  let passes = 0;
  observer.progress?.("aligning", passes, ALIGNMENT_PASSES);
  const pairs = alignPairs(split, kit, () => observer.progress?.("aligning", ++passes, ALIGNMENT_PASSES));

  const bank = emptyBank();
  const isContentWord = contentWords(pairs);
  const counts = new PhraseCounts(kit, bank, isContentWord);
  for (const [index, pair] of pairs.entries()) {
    counts.add(pair);
    observer.progress?.("making patterns", index + 1, pairs.length);
  }
  observer.progress?.("counting", 0, 2);
  const phrases = counts.finish();
  const sentences = learnSentences(pairs, kit, bank, isContentWord);
  observer.progress?.("counting", 1, 2);
  const numbered = pairs.map(({ units, words }) => ({
    symbols: units.map(({ symbol }) => bank.symbols.ensure(symbol)),
    words: words.map((word) => bank.words.ensure(word)),
  }));
  const [start, end] = [bank.words.ensure(START), bank.words.ensure(END)];
  const trigrams = learnTrigrams(numbered.map(({ words }) => [start, ...words, end]));
  const cues = learnCues(numbered);
  observer.progress?.("counting", 2, 2);
  return { ...bank, ...sentences, ...cues, phrases, trigrams, pairs: pairs.length };
}
