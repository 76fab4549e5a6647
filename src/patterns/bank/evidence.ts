import type { Evidence } from "../table.ts";
import { type PhraseRow, SCALE } from "./bank.ts";
import { NO_WORD, type TrigramModel } from "./trigram.ts";

export function weigh(evidence: Evidence, weights: Evidence): number {
  let score = 0;
  for (const name in evidence) score += (evidence[name] as number) * (weights[name] ?? 0);
  return score;
}

/** What speaks for and against a learned pattern, by its row alone. */
export function evidenceOf(row: Omit<PhraseRow, "source" | "target">): Evidence {
  return {
    pattern: 1,
    rare: 1 / row.count,
    forward: row.forward / SCALE,
    backward: row.backward / SCALE,
    forwardWords: row.forwardWords / SCALE,
    backwardWords: row.backwardWords / SCALE,
    dropped: row.dropped,
    inserted: row.inserted,
    variables: 0,
    adjacent: 0,
    strayStop: 0,
  };
}

/** What a pattern's words will probably score, wherever they end up. A gap is `NO_WORD`. */
export function promiseOf(
  words: readonly number[],
  model: TrigramModel,
  { trigram = 0, length = 0 }: Evidence,
): number {
  let score = 0;
  let first = NO_WORD;
  let second = NO_WORD;
  for (const word of words) {
    if (word !== NO_WORD) score += trigram * model.score(first, second, word) + length;
    first = second;
    second = word;
  }
  return score;
}
