// What the links of the whole memory say about each word of a pair.

import { Column, Trie } from "../bank/trie.ts";
import type { Bitext } from "./align.ts";
import type { AlignedPair } from "./pair.ts";

/** The place, and the number, of the word that an unlinked word counts as linked to. */
const NOWHERE = -1;
const NO_WORD = 0;
/** A link to a content word outweighs this many sightings without one. Every word starts with one such link. */
const CONTENT_LINK = 3;

type Visitor = (source: number, target: number, pair: AlignedPair, unit: number, word: number) => void;

function eachLink(pairs: readonly AlignedPair[], sides: readonly Bitext[], visit: Visitor): void {
  pairs.forEach((pair, index) => {
    const { source, target } = sides[index] as Bitext;
    const link = (unit: number, word: number): void =>
      visit(source[unit] ?? NO_WORD, target[word] ?? NO_WORD, pair, unit, word);
    for (const [unit, words] of pair.wordsOf.entries())
      for (const word of words.length > 0 ? words : [NOWHERE]) link(unit, word);
    for (const [word, units] of pair.unitsOf.entries()) if (units.length === 0) link(NOWHERE, word);
  });
}

/** Gives each word the average probability of its links, as the lexical weights of phrase-based translation do. */
export function scoreLinks(pairs: readonly AlignedPair[], sides: readonly Bitext[]): void {
  const links = new Trie();
  const [counts, ofSource, ofTarget] = [new Column(), new Column(), new Column()];
  eachLink(pairs, sides, (source, target) => {
    counts.add(links.ensure(source, target), 1);
    ofSource.add(source, 1);
    ofTarget.add(target, 1);
  });
  eachLink(pairs, sides, (source, target, { wordScores, unitScores, wordsOf, unitsOf }, unit, word) => {
    const count = counts.get(links.child(source, target));
    if (word !== NOWHERE)
      wordScores[word] = (wordScores[word] ?? 0) + count / ofSource.get(source) / (unitsOf[word]?.length || 1);
    if (unit !== NOWHERE)
      unitScores[unit] = (unitScores[unit] ?? 0) + count / ofTarget.get(target) / (wordsOf[unit]?.length || 1);
  });
  for (const pair of pairs) {
    pair.wordScores = pair.wordScores.map(Math.log);
    pair.unitScores = pair.unitScores.map(Math.log);
  }
}

/** A target word counts as a content word unless it is seldom linked to one. */
export function markInvented(pairs: readonly AlignedPair[]): void {
  const balance = new Map<string, number>();
  for (const { units, words, unitsOf } of pairs) {
    for (const [at, word] of words.entries()) {
      const content = unitsOf[at]?.some((unit) => units[unit]?.content);
      balance.set(word, (balance.get(word) ?? CONTENT_LINK) + (content ? CONTENT_LINK : -1));
    }
  }
  for (const pair of pairs) {
    pair.invented = pair.words.map((word, at) => pair.unitsOf[at]?.length === 0 && (balance.get(word) ?? 0) >= 0);
  }
}
