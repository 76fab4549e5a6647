// A trigram cannot see that a distant か asks for "do", or that nothing in the sentence asks for "he". So for each
// common English word, a logistic regression on the Japanese symbols and symbol pairs says how likely it is.

import { SCALE, type Tables } from "./bank.ts";
import { Column, ROOT, SCATTER, Trie } from "./trie.ts";

const MOST_WORDS = 160;
/** A word or a cue that is rarer than this teaches nothing. */
const FEWEST = { word: 50, cue: 4 };
/** The log odds that each word starts from: most words are not in most sentences. */
const FIRST_BIAS = -3;
/** The learning rate of each pass. */
const RATES = [0.2, 0.1, 0.05, 0.02];
/** Weights shrink by this share of the rate at each step, which keeps rare cues modest. */
const SHRINK = 0.01;

export interface CuePair {
  symbols: number[];
  words: number[];
}

/** The root, which stands for the bias, then each symbol and each pair of neighbours that `find` knows. */
function cuesOf(symbols: readonly number[], find: (parent: number, label: number) => number): number[] {
  const cues = new Set([ROOT]);
  let single = ROOT;
  for (const symbol of [0, ...symbols]) {
    if (single) cues.add(find(single, symbol));
    single = find(ROOT, symbol);
    cues.add(single);
  }
  return [...cues];
}

function commonWords(pairs: readonly CuePair[]): number[] {
  const counts = new Map<number, number>();
  for (const { words } of pairs) for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const common = [...counts].filter(([, count]) => count >= FEWEST.word).sort((a, b) => b[1] - a[1]);
  return common.slice(0, MOST_WORDS).map(([word]) => word);
}

function commonCues(pairs: readonly CuePair[]): Trie {
  const [all, counts, cues] = [new Trie(), new Column(), new Trie()];
  for (const { symbols } of pairs) for (const cue of cuesOf(symbols, all.ensure.bind(all))) counts.add(cue, 1);
  for (let cue = 1; cue < all.size; cue++) if (counts.get(cue) >= FEWEST.cue) cues.insert(all.path(cue));
  return cues;
}

function sum(weights: Float32Array | Int32Array, cues: readonly number[], totals: Float32Array): void {
  const width = totals.length;
  totals.fill(0);
  for (const cue of cues) {
    for (let word = 0, at = cue * width; word < width; word++, at++) {
      totals[word] = (totals[word] as number) + (weights[at] as number);
    }
  }
}

export function learnCues(pairs: readonly CuePair[]): Pick<Tables, "cues" | "predicted" | "cueWeights"> {
  const predicted = commonWords(pairs);
  const width = predicted.length;
  const places = new Map(predicted.map((word, place) => [word, place]));
  const cues = commonCues(pairs);
  const weights = new Float32Array(cues.size * width).fill(FIRST_BIAS, 0, width);
  const errors = new Float32Array(width);
  // A memory is often sorted, and descent needs it mixed: this order is scattered, yet the same on every run.
  const mixed = pairs
    .map(({ symbols, words }, index) => ({
      order: Math.imul(index, SCATTER),
      present: cuesOf(symbols, cues.child.bind(cues)),
      wanted: [...new Set(words)].flatMap((word) => places.get(word) ?? []),
    }))
    .sort((a, b) => a.order - b.order);
  for (const rate of RATES) {
    for (const { present, wanted } of mixed) {
      sum(weights, present, errors);
      for (let word = 0; word < width; word++) errors[word] = -rate / (1 + Math.exp(-(errors[word] as number)));
      for (const word of wanted) errors[word] = (errors[word] as number) + rate;
      for (const cue of present) {
        const kept = cue === ROOT ? 1 : 1 - (rate * SHRINK) / present.length;
        for (let word = 0, at = cue * width; word < width; word++, at++) {
          weights[at] = (weights[at] as number) * kept + (errors[word] as number);
        }
      }
    }
  }
  return {
    cues: { parent: cues.parents.head(cues.size), label: cues.labels.head(cues.size) },
    predicted: { word: Int32Array.from(predicted) },
    cueWeights: { weight: new Int32Array(weights.map((weight) => Math.round(weight * SCALE))) },
  };
}

export class CueModel {
  private readonly cues: Trie;
  private readonly weights: Int32Array;
  /** Each word's place among the predicted ones, counted from 1. */
  private readonly places = new Column();
  private readonly odds: Float32Array;

  constructor({ cues, predicted, cueWeights }: Tables) {
    this.cues = cues.parent.length > 0 ? new Trie(cues.parent, cues.label) : new Trie();
    this.weights = cueWeights.weight;
    this.odds = new Float32Array(predicted.word.length);
    for (const [place, word] of predicted.word.entries()) this.places.set(word, place + 1);
  }

  /** For a sentence, the logarithm of the probability that a word is in its translation; 0 for an uncommon word. */
  predict(symbols: readonly number[]): (word: number) => number {
    sum(this.weights, cuesOf(symbols, this.cues.child.bind(this.cues)), this.odds);
    const scores = [0, ...this.odds.map((odds) => -Math.log1p(Math.exp(-odds / SCALE)))];
    const places = this.places.values;
    return (word) => scores[places[word] ?? 0] as number;
  }
}
