// Sentence pairs as learning needs them: in units and words, aligned, and with the form of each verb.

import { Cache, own, tokens } from "../../collections.ts";
import { Vocabulary } from "../bank/trie.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import { align } from "./align.ts";
import { markInvented, scoreLinks } from "./link-scores.ts";
import type { AlignedPair, SplitPair } from "./pair.ts";
import { verbFinder } from "./verbs.ts";

/** Two words are linked when the two directions give that more than this probability, on average. */
const SURE = 0.42;

/** For each source stem, the target words that the dictionaries give for it. */
function listedWords(pairs: readonly SplitPair[], kit: Kit): Map<string, string[]> {
  const { words, marks } = kit.table.target;
  const lemmas = new Map(pairs.flatMap(({ units }) => units.map(({ stem, lemma }) => [stem, lemma] as const)));
  const listed = new Map<string, string[]>();
  for (const [stem, lemma] of lemmas) {
    const glosses = [lemma, stem].flatMap((each) => kit.glosses(each)).map((gloss) => gloss.lemma);
    const given = [...glosses, own(words, lemma), own(marks, lemma), lemma];
    listed.set(stem, tokens(given.filter((text) => typeof text === "string").map((text) => text.toLowerCase())));
  }
  return listed;
}

export function alignPairs(pairs: readonly SplitPair[], kit: Kit, passed: () => void): AlignedPair[] {
  const { forms, table } = kit;
  const listed = listedWords(pairs, kit);
  for (const word of new Set([...pairs.flatMap(({ words }) => words), ...[...listed.values()].flat()]))
    forms.remember(word);

  // Words are aligned by their lemmas, so that "bought" and "buys" learn from each other.
  const vocabulary = new Vocabulary();
  const stems = new Cache<number>();
  const auxiliaries = setOf(table.target.agreement.auxiliaries);
  function stemOf(word: string): string {
    const lemma = (forms.read(word, "verb") ?? forms.read(word, "noun"))?.lemma ?? word;
    return auxiliaries.has(lemma) || lemma.length < 2 ? word : lemma;
  }
  const sides = pairs.map(({ units, words }) => ({
    source: units.map(({ stem }) => vocabulary.ensure(stem)),
    target: words.map((word) => stems.get(word, () => vocabulary.ensure(stemOf(word.toLowerCase())))),
  }));
  const isListed = (source: number, target: number): boolean =>
    listed.get(vocabulary.text(source))?.includes(vocabulary.text(target)) === true;
  const certainties = align(sides, vocabulary.texts.length, isListed, passed);

  const [unaligned, articles] = [setOf(table.unaligned), setOf(table.target.articles)];
  const verbOf = verbFinder(kit);
  // Equal lists of links share one array, which saves much memory.
  const lists = new Cache<number[]>();
  const shared = (links: number[]): number[] => lists.get(links.join(), () => links);
  const aligned = pairs.map((pair, index): AlignedPair => {
    const { units, words } = pair;
    const sure = certainties[index] as Float32Array;
    const unitsOf = words.map((): number[] => []);
    const wordsOf = units.map(({ kind, symbol }, unit) => {
      if (unaligned.has(kind) || unaligned.has(symbol)) return [];
      const linked = [...words.keys()].filter(
        (at) =>
          (sure[unit * words.length + at] as number) > SURE &&
          (kind === "determiner" || !articles.has(words[at] as string)),
      );
      for (const at of linked) unitsOf[at]?.push(unit);
      return linked;
    });
    const verbs = wordsOf.map((linked, unit) => verbOf(pair, unit, linked));
    const lost = units.map(({ content }, unit) => content && wordsOf[unit]?.length === 0);
    return {
      units,
      words,
      wordsOf: wordsOf.map(shared),
      unitsOf: unitsOf.map(shared),
      verbs,
      lost,
      invented: [],
      wordScores: words.map(() => 0),
      unitScores: units.map(() => 0),
    };
  });
  scoreLinks(aligned, sides);
  markInvented(aligned);
  return aligned;
}
