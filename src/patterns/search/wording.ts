// Wordings, and their score: the evidence of the patterns that made them, and the trigram model (formula 5.1).

import { Cache } from "../../collections.ts";
import type { Warning } from "../../errors.ts";
import { type Bank, END, START } from "../bank/bank.ts";
import { promiseOf, weigh } from "../bank/evidence.ts";
import { NO_WORD, TrigramModel } from "../bank/trigram.ts";
import type { PatternRecord } from "../notation/pattern.ts";
import type { Evidence } from "../table.ts";

export interface Word {
  text: string;
  /** In the bank's vocabulary, or 0. */
  id: number;
  /** A verb that is to agree with its subject, if it turns out to have one. */
  agrees: boolean;
}

/** The `head` of what has no verb whose form is still open. */
export const NO_HEAD = -1;

/** The target side of a pattern, or anything else that puts words together. */
export interface Rule {
  /** Words, and the numbers of the gaps that other wordings fill. */
  pieces: readonly (Word | number)[];
  /** The piece that holds the verb, in its base form, whose form is still open. */
  head: number;
  evidence: Evidence;
  score: number;
  pattern?: () => PatternRecord;
  warnings?: Warning[];
}

export interface Wording {
  words: Word[];
  /** The place of the verb whose form is still open. */
  head: number;
  /** The score of the rules alone. */
  ruleScore: number;
  /** All of the score but the trigram scores of the first two words, which depend on what comes before. */
  settled: number;
  score: number;
  rule: Rule;
  parts: readonly Wording[];
}

export const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** A wording, and all that it was made from, outermost first. */
export function derivation(wording: Wording): Wording[] {
  return [wording, ...wording.parts.flatMap(derivation)];
}

export class Composer {
  readonly weights: Evidence;
  readonly model: TrigramModel;
  /** How well a word suits the sentence in hand. */
  context: (word: number) => number = () => 0;
  private readonly bank: Bank;
  private readonly cache = new Cache<Word>();

  constructor(bank: Bank, weights: Evidence) {
    this.bank = bank;
    this.weights = weights;
    this.model = new TrigramModel(bank.trigrams, bank.words.texts.length);
  }

  word(text: string, agrees = false): Word {
    return this.cache.get(agrees ? ` ${text}` : text, () => ({ text, id: this.bank.words.id(text), agrees }));
  }

  /** What a rule will probably score, its gaps aside. */
  promiseOf({ score, pieces }: Rule): number {
    return (
      score +
      promiseOf(
        pieces.map((piece) => (typeof piece === "number" ? NO_WORD : piece.id)),
        this.model,
        this.weights,
      )
    );
  }

  rule(
    pieces: Rule["pieces"],
    evidence: Evidence,
    head = NO_HEAD,
    pattern?: Rule["pattern"],
    warnings?: Warning[],
  ): Rule {
    return { pieces, head, evidence, score: weigh(evidence, this.weights), pattern, warnings };
  }

  /** Fills a rule's gaps. A `whole` sentence is scored with its two ends. */
  compose(rule: Rule, parts: readonly Wording[] = [], whole = false): Wording {
    const { model, context } = this;
    const { trigram = 0, context: contextWeight = 0 } = this.weights;
    // With no model to pay for each word, a reward for length would only favour the longest wording.
    const length = this.bank.pairs > 0 ? (this.weights.length ?? 0) : 0;
    const words: Word[] = [];
    let head = NO_HEAD;
    let ruleScore = rule.score;
    let settled = rule.score;
    let open = 0;
    let first = NO_WORD;
    let second = whole ? this.bank.words.id(START) : NO_WORD;
    for (let index = 0; index < rule.pieces.length; index++) {
      const piece = rule.pieces[index] as Word | number;
      const part = typeof piece === "number" ? (parts[piece] as Wording) : undefined;
      if (index === rule.head && (!part || part.head >= 0)) head = words.length + (part ? part.head : 0);
      if (part) {
        ruleScore += part.ruleScore;
        settled += part.settled;
      } else settled += length + contextWeight * context((piece as Word).id);
      for (let at = 0, count = part ? part.words.length : 1; at < count; at++) {
        const word = (part ? part.words[at] : piece) as Word;
        if (at < 2) {
          const score = trigram * model.score(first, second, word.id);
          if (words.length < 2) open += score;
          else settled += score;
        }
        words.push(word);
        first = second;
        second = word.id;
      }
    }
    if (whole) open += trigram * model.score(first, second, this.bank.words.id(END));
    return { words, head, ruleScore, settled, score: settled + open, rule, parts };
  }

  /** A wording with other words in place of its own, and more evidence for or against it. */
  reword(wording: Wording, words: readonly Word[], evidence: Evidence = {}, head = NO_HEAD): Wording {
    const score = wording.ruleScore + weigh(evidence, this.weights);
    return this.compose({ pieces: words, head, evidence, score, pattern: undefined, warnings: undefined }, [wording]);
  }
}
