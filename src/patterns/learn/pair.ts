import type { Span, Unit } from "../units.ts";

export interface SplitPair {
  units: Unit[];
  words: string[];
}

/** A run of units, and the words from `first` up to `last` that say it. */
export interface Counterparts extends Span {
  first: number;
  last: number;
}

export interface Verb {
  /** Its place among the words. */
  at: number;
  lemma: string;
  form: string;
}

export interface AlignedPair extends SplitPair {
  /** The words that each unit is linked to, in order, and the units that each word is linked to. */
  wordsOf: number[][];
  unitsOf: number[][];
  /** The logarithm of the probability of each word given its units, and of each unit given its words. */
  wordScores: number[];
  unitScores: number[];
  /** The content words of each side that have no counterpart. */
  lost: boolean[];
  invented: boolean[];
  /** For a unit that is a verb, the target verb that says it. */
  verbs: (Verb | undefined)[];
}

/** Whether the word before `first` says a modifier of the run at `from`, so that no article can come between them. */
export function isModified(
  { units, unitsOf }: AlignedPair,
  from: number,
  first: number,
  modifiers: Set<string>,
): boolean {
  const modifier = units[from - 1]?.kind === "genitive" ? from - 2 : from - 1;
  return modifiers.has(units[modifier]?.kind ?? "") && unitsOf[first - 1]?.includes(modifier) === true;
}

/** The words that a run of units is linked to, if they are linked to nothing outside it. */
export function counterpart({ wordsOf, unitsOf }: AlignedPair, from: number, to: number): [number, number] | undefined {
  let [first, last] = [Number.POSITIVE_INFINITY, -1];
  for (let unit = from; unit < to; unit++) {
    for (const word of wordsOf[unit] as number[]) [first, last] = [Math.min(first, word), Math.max(last, word)];
  }
  for (let word = first; word <= last; word++) {
    if (unitsOf[word]?.some((unit) => unit < from || unit >= to)) return undefined;
  }
  return last < 0 ? undefined : [first, last + 1];
}
