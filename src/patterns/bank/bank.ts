// What `learn` makes. docs/patterns.md describes each part as it stands in the file.

import { Trie, Vocabulary } from "./trie.ts";

/** Logarithms are kept as whole multiples of one part in this many. */
export const SCALE = 100;

/** The first symbol of a pattern for a whole sentence at the word level, or of one that a person wrote. */
export const SENTENCE = "<sentence>";
/** The ends of a sentence, to the trigram model. */
export const [START, END] = ["<s>", "</s>"];
/** The form of the variable that holds its phrase's verb: it takes whatever form the whole phrase is asked for. */
export const HEAD = "head";

/** The form of a noun that can have no article of its own. */
export const BARE = "bare";

export const wordVariable = (name: string): string => `<word:${name}>`;
export const phraseVariable = (name: string): string => `<phrase:${name}>`;
export const SOURCE_VARIABLE = /^<(word|phrase):(\w+)>$/;

export const targetVariable = (index: number, form?: string): string => `<${index + 1}>${form ? `^${form}` : ""}`;
export const TARGET_VARIABLE = /^<(\d+)>(?:\^(\w+))?$/;
/** A phrase's own verb, by its lemma. */
export const headWord = (lemma: string): string => `@${lemma}`;
export const HEAD_WORD = /^@(.+)$/;

/** The columns of each table. The rows of `phrases` and `sentences` are in the order of their `source`. */
export const COLUMNS = {
  phrases: ["source", "target", "count", "forward", "backward", "forwardWords", "backwardWords", "dropped", "inserted"],
  sentences: ["source", "target", "fillers", "words", "dropped", "inserted"],
  fillers: ["source", "target"],
  trigrams: ["parent", "label", "probability", "backoff"],
  cues: ["parent", "label"],
  predicted: ["word"],
  cueWeights: ["weight"],
} as const;

export type TableName = keyof typeof COLUMNS;
export type Tables = { [Name in TableName]: Record<(typeof COLUMNS)[Name][number], Int32Array> };

export type PhraseRow = Record<keyof Tables["phrases"], number>;

export interface Bank extends Tables {
  /** How many sentence pairs it was learned from. */
  pairs: number;
  symbols: Vocabulary;
  words: Vocabulary;
  /** The shared index: the Japanese side of every pattern, as a path of symbols. */
  sources: Trie;
  /** The English sides, as paths of words. */
  targets: Trie;
}

/** A value for each column of each table. */
export function tablesOf(column: (table: TableName, name: string) => Int32Array): Tables {
  const tables = Object.entries(COLUMNS).map(([table, names]) => [
    table,
    Object.fromEntries(names.map((name) => [name, column(table as TableName, name)])),
  ]);
  return Object.fromEntries(tables);
}

export function emptyBank(): Bank {
  const [symbols, words] = [new Vocabulary(), new Vocabulary()];
  return { ...tablesOf(() => new Int32Array()), pairs: 0, symbols, words, sources: new Trie(), targets: new Trie() };
}

/** The rows that have a given source, as the first of them and the one after the last. */
export function rowsOf(sources: Int32Array, source: number): [number, number] {
  let [low, high] = [0, sources.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sources[middle] as number) < source) low = middle + 1;
    else high = middle;
  }
  while (sources[high] === source) high++;
  return [low, high];
}
