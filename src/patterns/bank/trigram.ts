// The trigram model of formula 5.2. An n-gram is a path in a trie, last word first, so that one walk finds the
// longest that is known.

import { SCALE, type Tables } from "./bank.ts";
import { Column, ROOT, Trie } from "./trie.ts";

/** What Kneser–Ney smoothing takes from each count. */
const DISCOUNT = 0.8;
/** Formula 5.5: the penalty for what was never seen, as a logarithm. */
const UNSEEN = -3;

/** Counts trigrams, and smooths them as Kneser and Ney do. Each sentence comes with its start and end marks. */
export function learnTrigrams(sentences: Iterable<number[]>): Tables["trigrams"] {
  const grams = new Trie();
  const counts = new Column();
  const contexts = new Column();
  const orders = new Column();
  for (const words of sentences) {
    let before = [ROOT, grams.ensure(ROOT, words[0] as number)];
    for (let at = 1; at < words.length; at++) {
      const longest = Math.min(3, at + 1);
      const nodes = [ROOT];
      for (let order = 1; order <= longest; order++) {
        const [shorter, size] = [nodes[order - 1] as number, grams.size];
        const node = grams.ensure(shorter, words[at + 1 - order] as number);
        // A shorter n-gram counts the different words that it follows, and not its own occurrences.
        if (node === size && order > 1) counts.add(shorter, 1);
        contexts.set(node, before[order - 1] as number);
        orders.set(node, order);
        nodes.push(node);
      }
      counts.add(nodes[longest] as number, 1);
      before = nodes;
    }
  }
  const [totals, kinds] = [new Column(), new Column()];
  for (let node = 1; node < grams.size; node++) {
    totals.add(contexts.get(node), counts.get(node));
    kinds.add(contexts.get(node), 1);
  }
  const spare = (context: number): number =>
    totals.get(context) ? (DISCOUNT * kinds.get(context)) / totals.get(context) : 1;
  const probabilities = new Float64Array(grams.size);
  probabilities[ROOT] = Math.exp(UNSEEN) / Math.max(1, totals.get(ROOT));
  for (let node = 1; node < grams.size; node++) {
    const context = contexts.get(node);
    const lower = orders.get(node) > 1 ? (probabilities[grams.parents.get(node)] as number) : 1 / kinds.get(ROOT);
    probabilities[node] = Math.max(0, counts.get(node) - DISCOUNT) / totals.get(context) + spare(context) * lower;
  }
  const scaled = (value: number): number => Math.round(Math.log(value) * SCALE);
  return {
    parent: grams.parents.head(grams.size),
    label: grams.labels.head(grams.size),
    probability: Int32Array.from(probabilities, scaled),
    backoff: Int32Array.from(probabilities, (_, node) => scaled(spare(node))),
  };
}

/** Where a word has nothing before it. */
export const NO_WORD = -1;

export class TrigramModel {
  private readonly grams: Trie;
  private readonly probability: Int32Array;
  private readonly backoff: Int32Array;
  private readonly unigrams: Int32Array;

  constructor({ parent, label, probability, backoff }: Tables["trigrams"], words: number) {
    this.grams = parent.length > 0 ? new Trie(parent, label) : new Trie();
    this.probability = probability;
    this.backoff = backoff;
    this.unigrams = Int32Array.from({ length: words }, (_, word) => this.grams.child(ROOT, word));
  }

  /** The logarithm of the probability that `word` follows `first` and `second`. With no model it is 0. */
  score(first: number, second: number, word: number): number {
    const { grams, probability, backoff, unigrams } = this;
    const unigram = unigrams[word] ?? ROOT;
    const context = second > 0 ? unigrams[second] : ROOT;
    if (!context) return (probability[unigram] ?? 0) / SCALE;
    const bigram = unigram && grams.child(unigram, second);
    const trigram = bigram && first > 0 && grams.child(bigram, first);
    if (trigram) return (probability[trigram] as number) / SCALE;
    const wider = first > 0 && grams.child(context, first);
    const lower = bigram
      ? (probability[bigram] as number)
      : (probability[unigram] as number) + (backoff[context] as number);
    return (lower + (wider ? (backoff[wider] as number) : 0)) / SCALE;
  }
}
