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
import { NO_HEAD, type Wording } from "./wording.ts";

/** How many patterns are filled, how many of those are measured, and how many wordings are scored. */
const BEAM = { patterns: 12, measured: 3, scored: 16 };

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

function distancesOf({ row, spans, changed }: Example, { units }: Lattice, { semantics, index }: Tools): number[] {
  const { sentences, fillers, sources, symbols } = index.bank;
  return changed.map((gap) => {
    const span = spans[gap] as Span;
    const own = sources.path(fillers.source[(sentences.fillers[row] as number) + gap] as number);
    const lemma = own.map((id) => symbols.text(id).replaceAll("'", "")).join("");
    return Math.max(1, semantics.distance([lemmaOf(units, span), units[span.to - 1]?.lemma ?? ""], lemma));
  });
}

interface ExampleApplication extends Application {
  example: Example;
}

function apply(example: Example, chart: Chart, { composer, rules, kit, index }: Tools): ExampleApplication[] {
  const { row, spans, changed } = example;
  const { sentences, fillers } = index.bank;
  const firstFiller = sentences.fillers[row] as number;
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
    exampleWords: (sentences.words[row] as number) / SCALE,
    exampleInserted: sentences.inserted[row] as number,
    exampleDropped: sentences.dropped[row] as number,
  };
  const rule = composer.rule(pieces, evidence, NO_HEAD, () => describeSentence(index.bank, kit.table, row));
  const gaps = changed.map((gap) => chart.inForm(spans[gap] as Span, forms[gap]));
  if (gaps.some(({ length }) => length === 0)) return [];
  const firsts = gaps.map(([best]) => best as Wording);
  const promise = composer.compose(rule, firsts, true).score;
  return [{ example, rule, promise, gaps: () => gaps }];
}

/** What the learned word-level patterns make of a sentence. */
export class ExampleSearch {
  /** The memory held the sentence itself. */
  readonly exact: boolean;
  private readonly lattice: Lattice;
  private readonly tools: Tools;
  private readonly applications: ExampleApplication[];

  constructor(matches: Match[], lattice: Lattice, chart: Chart, tools: Tools) {
    const examples = matches.flatMap((match) => examplesOf(match, lattice, tools));
    const exact = examples.filter(({ changed }) => changed.length === 0);
    const nearest = exact.length > 0 ? exact : examples.sort((a, b) => a.changed.length - b.changed.length);
    this.exact = exact.length > 0;
    this.lattice = lattice;
    this.tools = tools;
    this.applications = nearest.slice(0, BEAM.patterns).flatMap((example) => apply(example, chart, tools));
  }

  /** The best wording, if it is `good` enough. The concept hierarchy is slow to read, so only the best few are measured in it. */
  best(good: (wording: Wording) => boolean = () => true): Wording | undefined {
    const { composer, distance: farthest } = this.tools;
    const wordings = bestWordings(this.applications, composer, BEAM.scored, true);
    const leaders = wordings
      .filter(({ rule }, at) => wordings.findIndex((each) => each.rule === rule) === at)
      .slice(0, BEAM.measured);
    if (!leaders.some(good)) return undefined;
    let best: Wording | undefined;
    for (const { rule, parts, score } of leaders) {
      const example = this.applications.find((each) => each.rule === rule)?.example;
      if (!example || (best && best.score > score)) continue;
      const distances = distancesOf(example, this.lattice, this.tools);
      if (distances.some((distance) => distance > farthest)) continue;
      const evidence = { ...rule.evidence, distance: distances.reduce((total, distance) => total + distance, 0) };
      const measured = composer.compose(composer.rule(rule.pieces, evidence, NO_HEAD, rule.pattern), parts, true);
      if (!best || measured.score > best.score) best = measured;
    }
    return best && good(best) ? best : undefined;
  }
}
