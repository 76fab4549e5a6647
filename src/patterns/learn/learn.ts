import { Cache } from "../../collections.ts";
import { MadoError } from "../../errors.ts";
import { type Bank, END, emptyBank, HEAD_WORD, type PhraseRow, START, TARGET_VARIABLE } from "../bank/bank.ts";
import { learnCues } from "../bank/cues.ts";
import { evidenceOf, promiseOf, weigh } from "../bank/evidence.ts";
import { learnTrigrams, NO_WORD, TrigramModel } from "../bank/trigram.ts";
import type { Kit } from "../kit.ts";
import { LONGEST_SENTENCE } from "../table.ts";
import { SILENT, type Unit } from "../units.ts";
import { ALIGNMENT_PASSES } from "./align.ts";
import { restoreCase } from "./capitals.ts";
import { alignPairs } from "./corpus.ts";
import { PatternCounts } from "./counts.ts";
import type { MemoryPair } from "./memory.ts";
import type { SplitPair } from "./pair.ts";
import { PhraseExtractor } from "./phrases.ts";
import { learnSentences } from "./sentences.ts";

/** In pairs. A smaller memory needs every pattern that it has. */
const LARGE_MEMORY = 5000;

export interface LearningObserver {
  progress?(stage: string, done: number, total: number): void;
  skipped?(reason: MadoError): void;
}

function splitPairs(memory: readonly MemoryPair[], kit: Kit, observer: LearningObserver): SplitPair[] {
  // Equal units and words share one object, which saves most of the corpus's memory.
  const [knownUnits, knownWords] = [new Cache<Unit>(), new Cache<string>()];
  const shared = (unit: Unit): Unit =>
    knownUnits.get(`${unit.kind} ${unit.symbol} ${unit.stem} ${unit.lemma}`, () => unit);
  return memory.flatMap(({ source, target, place }, index) => {
    observer.progress?.("reading", index + 1, memory.length);
    const units = kit
      .units(source)
      .filter(({ kind }) => kind !== SILENT)
      .map(shared);
    const words = kit.spelling.split(target).map((word) => knownWords.get(word, () => word));
    const lengths = [units.length, words.length];
    if (Math.min(...lengths) > 0 && Math.max(...lengths) <= LONGEST_SENTENCE) return [{ units, words }];
    const cause = Math.min(...lengths) > 0 ? `it is longer than ${LONGEST_SENTENCE} words` : "one side has no words";
    observer.skipped?.(new MadoError("skipped-pair", cause, place));
    return [];
  });
}

/** Orders the translations of one source as the search will score them, so that it can stop at the first few. */
function meritOf(bank: Bank, { table: { weights } }: Kit): (row: PhraseRow, words: number[]) => number {
  const { words, trigrams } = bank;
  const model = new TrigramModel(trigrams, words.texts.length);
  const spoken = words.texts.map((text) =>
    TARGET_VARIABLE.test(text) ? NO_WORD : words.id(HEAD_WORD.exec(text)?.[1] ?? text),
  );
  return (row, target) =>
    weigh(evidenceOf(row), weights) +
    promiseOf(
      target.map((word) => spoken[word] ?? 0),
      model,
      weights,
    );
}

/** Makes patterns at the three levels, a word dictionary and a trigram model from sentence pairs. */
export function learnBank(memory: readonly MemoryPair[], kit: Kit, observer: LearningObserver = {}): Bank {
  const split = splitPairs(memory, kit, observer);
  if (split.length === 0) throw new MadoError("empty-memory", "there is no pair of sentences to learn from");
  restoreCase(split, kit);
  let passes = 0;
  observer.progress?.("aligning", passes, ALIGNMENT_PASSES);
  const pairs = alignPairs(split, kit, () => observer.progress?.("aligning", ++passes, ALIGNMENT_PASSES));

  const bank = { ...emptyBank(), pairs: pairs.length };
  const counts = new PatternCounts(pairs.length > LARGE_MEMORY);
  const extractor = new PhraseExtractor(kit, bank, counts);
  for (const [index, pair] of pairs.entries()) {
    extractor.add(pair);
    observer.progress?.("making patterns", index + 1, pairs.length);
  }
  const numbered = pairs.map(({ units, words }) => ({
    symbols: units.map(({ symbol }) => bank.symbols.id(symbol)),
    words: words.map((word) => bank.words.id(word)),
  }));
  const [start, end] = [bank.words.ensure(START), bank.words.ensure(END)];
  const models = [
    () => ({ trigrams: learnTrigrams(numbered.map(({ words }) => [start, ...words, end])) }),
    () => ({ phrases: counts.finish(bank, meritOf(bank, kit)) }),
    () => learnSentences(pairs, kit, bank),
    () => learnCues(numbered),
  ];
  observer.progress?.("making models", 0, models.length);
  for (const [index, model] of models.entries()) {
    Object.assign(bank, model());
    observer.progress?.("making models", index + 1, models.length);
  }
  return bank;
}
