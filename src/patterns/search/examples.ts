// The word level (chapter 6) with learned patterns. A variable that matches the very word it was made from keeps
// that word's translation; any other word is translated afresh, and is judged by its distance from that word.

import { rowsOf, SCALE } from "../bank/bank.ts";
import { ROOT } from "../bank/trie.ts";
import { describeSentence } from "../notation/describe.ts";
import { lemmaOf, type Span } from "../units.ts";
import type { Chart } from "./chart.ts";
import { type Application, bestWordings } from "./cube.ts";
import type { Lattice, Match } from "./lattice.ts";
import type { Tools } from "./tools.ts";
import type { Wording } from "./wording.ts";

/** How many patterns are looked at closely, and how many wordings are scored. */
const BEAM = { patterns: 24, scored: 40 };

interface Example {
  row: number;
  spans: readonly Span[];
  /** The variables that match another word than their own. */
  changed: number[];
}

function examplesOf({ node, spans }: Match, lattice: Lattice, { index: { bank } }: Tools): Example[] {
  const [first, end] = rowsOf(bank.sentences.source, node);
  if (first === end) return [];
  const matched = spans.map(({ from, to }) => {
    let word = ROOT;
    for (let at = from; at < to; at++) {
      word = lattice.inTerm(at) ? ROOT : bank.sources.child(word, bank.symbols.id(lattice.units[at]?.symbol ?? ""));
      if (word === ROOT) break;
    }
    return word;
  });
  const examples: Example[] = [];
  for (let row = first; row < end; row++) {
    const fillers = bank.sentences.fillers[row] as number;
    const changed: number[] = [];
    for (let gap = 0; gap < matched.length; gap++)
      if (bank.fillers.source[fillers + gap] !== matched[gap]) changed.push(gap);
    examples.push({ row, spans, changed });
  }
  return examples;
}

function apply({ row, spans, changed }: Example, { units }: Lattice, chart: Chart, tools: Tools): Application[] {
  const { composer, rules, semantics, kit, index } = tools;
  const { sentences, fillers, sources, symbols } = index.bank;
  const firstFiller = sentences.fillers[row] as number;
  const distances = changed.map((gap) => {
    const span = spans[gap] as Span;
    const example = sources.path(fillers.source[firstFiller + gap] as number).map((id) => symbols.text(id));
    const lemmas = [lemmaOf(units, span), units[span.to - 1]?.lemma ?? ""];
    return Math.max(1, semantics.distance(lemmas, example.join("").replaceAll("'", "")));
  });
  if (distances.some((distance) => distance > tools.distance)) return [];
  const { pieces: written, forms } = rules.target(sentences.target[row] as number);
  const pieces = written.flatMap((piece) => {
    if (typeof piece !== "number") return [piece];
    return changed.includes(piece)
      ? [changed.indexOf(piece)]
      : rules.target(fillers.target[firstFiller + piece] as number).pieces;
  });
  const evidence = {
    example: 1,
    changed: changed.length,
    kept: spans.length - changed.length,
    distance: distances.reduce((total, distance) => total + distance, 0),
    exampleWords: (sentences.words[row] as number) / SCALE,
    exampleInserted: sentences.inserted[row] as number,
    exampleDropped: sentences.dropped[row] as number,
  };
  const rule = composer.rule(pieces, evidence, -1, () => describeSentence(index.bank, kit.table, row));
  const gaps = changed.map((gap) => chart.inForm(spans[gap] as Span, forms[gap]));
  if (gaps.some(({ length }) => length === 0)) return [];
  const promise = composer.compose(
    rule,
    gaps.map(([best]) => best as Wording),
    true,
  ).score;
  return [{ rule, promise, gaps: () => gaps }];
}

/** The wordings that learned word-level patterns give, best first. `exact` says that the memory held the sentence itself. */
export function exampleWordings(
  matches: Match[],
  lattice: Lattice,
  chart: Chart,
  tools: Tools,
): { wordings: Wording[]; exact: boolean } {
  const examples = matches
    .flatMap((match) => examplesOf(match, lattice, tools))
    .sort((a, b) => a.changed.length - b.changed.length);
  const exact = examples.filter(({ changed }) => changed.length === 0);
  const nearest = (exact.length > 0 ? exact : examples).slice(0, BEAM.patterns);
  const applications = nearest.flatMap((example) => apply(example, lattice, chart, tools));
  return { wordings: bestWordings(applications, tools.composer, BEAM.scored, true), exact: exact.length > 0 };
}
