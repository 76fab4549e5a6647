// Word alignment: IBM model 1, then a hidden Markov model, each trained in both directions at once so that the two
// agree (Liang, Taskar and Klein, "Alignment by Agreement").

import { Trie } from "../bank/trie.ts";
import { Direction } from "./direction.ts";

export interface Bitext {
  source: number[];
  target: number[];
}

const PASSES = { bag: 4, markov: 5 };
export const ALIGNMENT_PASSES = PASSES.bag + PASSES.markov;
/** What a dictionary entry counts for, as if it were seen this often. */
const LISTED = 1;

/** For each pair of sentences, how sure each link is: a row for each source word, a column for each target word. */
export function align(
  corpus: readonly Bitext[],
  words: number,
  listed: (source: number, target: number) => boolean,
  passed: () => void,
): Float32Array[] {
  const pairs = new Trie();
  const grids = corpus.map(({ source, target }) =>
    Int32Array.from(source.flatMap((given) => target.map((word) => pairs.ensure(given, word)))),
  );
  const [sourceOf, targetOf] = [pairs.parents.head(pairs.size), pairs.labels.head(pairs.size)];
  const prior = Float64Array.from(sourceOf, (source, pair) => (listed(source, targetOf[pair] as number) ? LISTED : 0));
  const [forward, backward] = [new Direction(sourceOf, words), new Direction(targetOf, words)];
  let links: Float32Array[] = [];
  for (let pass = 0; pass < ALIGNMENT_PASSES; pass++) {
    const counts = prior.slice();
    const markov = pass >= PASSES.bag;
    const model = markov ? "posteriors" : "bagPosteriors";
    links = corpus.map(({ source, target }, index) => {
      const grid = grids[index] as Int32Array;
      const [rows, columns] = [source.length, target.length];
      const turned = grid.map((_, at) => grid[(at % rows) * columns + Math.floor(at / rows)] as number);
      const ofTargets = forward[model](target, rows, turned);
      const ofSources = backward[model](source, columns, grid);
      const sure = new Float32Array(grid.length);
      const sourceLeft = source.map(() => 1);
      const targetLeft = target.map(() => 1);
      for (let row = 0, at = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++, at++) {
          const [one, other] = [ofSources[at] as number, ofTargets[column * rows + row] as number];
          const pair = grid[at] as number;
          counts[pair] = (counts[pair] as number) + one * other;
          sourceLeft[row] = (sourceLeft[row] as number) - one;
          targetLeft[column] = (targetLeft[column] as number) - other;
          sure[at] = (one + other) / 2;
        }
      }
      for (const [row, word] of source.entries()) backward.countFree(word, sourceLeft[row] as number);
      for (const [column, word] of target.entries()) forward.countFree(word, targetLeft[column] as number);
      return sure;
    });
    forward.update(counts, markov);
    backward.update(counts, markov);
    passed();
  }
  return links;
}
