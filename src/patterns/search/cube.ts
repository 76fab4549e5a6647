// The lattice decoder for patterns. The candidates for a pattern's gaps span a lattice of wordings, far too many to
// score, so they are taken best first from all the patterns of a span at once (Chiang's cube pruning).

import { byScore, type Composer, type Rule, type Wording } from "./wording.ts";

/** A pattern that matched, with the candidates for each of its gaps, best first. */
export interface Application {
  rule: Rule;
  /** A guess at its best score. */
  promise: number;
  /** Asked for only when the application's turn comes. */
  gaps(): readonly (readonly Wording[])[];
  /** The next translation of the same match. */
  next?(): Application | undefined;
}

interface Candidate {
  promise: number;
  application: Application;
  gaps?: readonly (readonly Wording[])[];
  choices: number[];
  /** Only this gap and later ones are advanced, so that each combination is reached once. */
  advanced: number;
}

/** Keeps a queue in rising order. What could not be taken in the turns that are left is not added. */
export function enqueue<T extends { promise: number }>(queue: T[], candidate: T, turns: number): void {
  let at = queue.length;
  if (turns <= 0 || (at >= turns && candidate.promise <= (queue[at - turns] as T).promise)) return;
  for (; at > 0 && (queue[at - 1] as T).promise > candidate.promise; at--) queue[at] = queue[at - 1] as T;
  queue[at] = candidate;
}

/** Scores up to `turns` wordings, and gives them best first. */
export function bestWordings(
  applications: readonly Application[],
  composer: Composer,
  turns: number,
  whole = false,
): Wording[] {
  const queue: Candidate[] = [];
  const wordings: Wording[] = [];
  const start = (application: Application | undefined): void => {
    if (!application) return;
    enqueue(queue, { promise: application.promise, application, gaps: undefined, choices: [], advanced: 0 }, turns);
  };
  applications.forEach(start);
  for (let taken = queue.pop(); taken && wordings.length < turns; taken = queue.pop()) {
    const { application, advanced } = taken;
    if (!taken.gaps) start(application.next?.());
    const gaps = taken.gaps ?? application.gaps();
    if (gaps.some(({ length }) => length === 0)) continue;
    const choices = taken.gaps ? taken.choices : gaps.map(() => 0);
    const parts = gaps.map((gap, index) => gap[choices[index] as number] as Wording);
    const wording = composer.compose(application.rule, parts, whole);
    wordings.push(wording);
    for (let index = advanced; index < gaps.length; index++) {
      const choice = (choices[index] as number) + 1;
      const other = gaps[index]?.at(choice);
      if (!other) continue;
      const promise = wording.score - (parts[index] as Wording).score + other.score;
      enqueue(
        queue,
        { promise, application, gaps, choices: choices.with(index, choice), advanced: index },
        turns - wordings.length,
      );
    }
  }
  return wordings.sort(byScore);
}

/** Whether two wordings have the same open verb, and the same two words at each end. */
function looksLike({ words: one, head }: Wording, { words: other, head: otherHead }: Wording): boolean {
  const ends = Math.min(2, one.length);
  if (ends !== Math.min(2, other.length)) return false;
  for (let at = 0; at < ends; at++) {
    if (one[at] !== other[at] || one[one.length - 1 - at] !== other[other.length - 1 - at]) return false;
  }
  return head < 0 || otherHead < 0 ? head === otherHead : one[head] === other[otherHead];
}

/** Of wordings that look alike to their neighbours, only the best can win. */
export function distinct(wordings: readonly Wording[], most: number): Wording[] {
  const kept: Wording[] = [];
  for (const wording of wordings) {
    if (kept.length < most && !kept.some((other) => looksLike(wording, other))) kept.push(wording);
  }
  return kept;
}
