// Sentence pairs as learning needs them: in units and words, aligned, and with the form of each verb.

import { Cache, tokens } from "../../collections.ts";
import { EDGES } from "../../surface/morph.ts";
import { Column, Trie, Vocabulary } from "../bank/trie.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import { align } from "./align.ts";
import type { AlignedPair, SplitPair, Verb } from "./pair.ts";

const SURE = 0.42;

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

function verbFinder({
  forms,
  table: { target },
}: Kit): (pair: SplitPair, unit: number, linked: number[]) => Verb | undefined {
  const [participial, infinitival] = [setOf(target.beforeParticiple), setOf(target.beforeBase)];
  const fixed = setOf(target.uninflected);
  const auxiliaries = setOf(target.agreement.auxiliaries);
  const names = tokens(target.verbForms);
  return ({ units, words }, unit, linked) => {
    if (units[unit]?.kind !== "verb") return undefined;
    const verbs = linked.flatMap((at) => {
      const reading = forms.read(words[at] as string, "verb");
      return reading && !fixed.has(reading.lemma) ? [{ at, ...reading }] : [];
    });
    const verb = verbs.find(({ lemma }) => !auxiliaries.has(lemma)) ?? verbs.at(-1);
    if (!verb) return undefined;
    const before = words.slice(Math.max(0, verb.at - 2), verb.at);
    const likely = [
      before.some((word) => participial.has(word)) && !infinitival.has(before.at(-1) ?? "") && "ed",
      before.some((word) => infinitival.has(word)) && "base",
      units.slice(unit).some(({ symbol }) => symbol === target.pastSymbol) && "past",
      ...names,
    ];
    const form = likely.find((name) => name && verb.forms.includes(target.forms[name] ?? EDGES.right));
    return form ? { at: verb.at, lemma: verb.lemma, form } : undefined;
  };
}

/** Gives each word the average probability of its links, as the lexical weights of phrase-based translation do. */
function scoreLinks(pairs: readonly AlignedPair[], sides: readonly { source: number[]; target: number[] }[]): void {
  const [links, counts, totals] = [new Trie(), new Column(), new Column()];
  // Word 0 stands for no word: in `totals` it is 0 on the source side, and 1 on the target side.
  const each = (
    visit: (source: number, target: number, pair: AlignedPair, unit: number, word: number) => void,
  ): void => {
    pairs.forEach((pair, index) => {
      const { source, target } = sides[index] as (typeof sides)[number];
      pair.wordsOf.forEach((linked, unit) => {
        for (const word of linked.length > 0 ? linked : [-1])
          visit(source[unit] as number, target[word] ?? 0, pair, unit, word);
      });
      pair.unitsOf.forEach((linked, word) => {
        if (linked.length === 0) visit(0, target[word] as number, pair, -1, word);
      });
    });
  };
  each((source, target) => {
    counts.add(links.ensure(source, target), 1);
    totals.add(2 * source, 1);
    totals.add(2 * target + 1, 1);
  });
  each((source, target, { wordScores, unitScores, wordsOf, unitsOf }, unit, word) => {
    const count = counts.get(links.child(source, target));
    if (word >= 0)
      wordScores[word] = (wordScores[word] ?? 0) + count / totals.get(2 * source) / (unitsOf[word]?.length || 1);
    if (unit >= 0)
      unitScores[unit] = (unitScores[unit] ?? 0) + count / totals.get(2 * target + 1) / (wordsOf[unit]?.length || 1);
  });
  for (const pair of pairs) {
    pair.wordScores = pair.wordScores.map(Math.log);
    pair.unitScores = pair.unitScores.map(Math.log);
  }
}

/** A target word counts as a content word unless it is seldom linked to one. */
function markInvented(pairs: readonly AlignedPair[]): void {
  const balance = new Map<string, number>();
  for (const { units, words, unitsOf } of pairs) {
    for (const [at, word] of words.entries()) {
      const content = unitsOf[at]?.some((unit) => units[unit]?.content);
      balance.set(word, (balance.get(word) ?? 3) + (content ? 3 : -1));
    }
  }
  for (const pair of pairs) {
    pair.invented = pair.words.map((word, at) => pair.unitsOf[at]?.length === 0 && (balance.get(word) ?? 0) >= 0);
  }
}

export function alignPairs(pairs: readonly SplitPair[], kit: Kit, passed: () => void): AlignedPair[] {
  const { forms, table } = kit;
  const lemmas = new Map(pairs.flatMap(({ units }) => units.map(({ stem, lemma }) => [stem, lemma] as const)));
  const listed = new Map<string, string[]>();
  for (const [stem, lemma] of lemmas) {
    const glosses = [lemma, stem].flatMap((each) => kit.glosses(each)).map((gloss) => gloss.lemma);
    const given = [...glosses, table.target.words[lemma], table.target.marks[lemma], lemma];
    listed.set(stem, tokens(given.filter((text) => typeof text === "string").map((text) => text.toLowerCase())));
  }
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
