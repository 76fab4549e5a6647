// Patterns that people wrote, at all three levels. Their variables are translated by written parts, by the bank,
// by the dictionaries, or by analysis and generation.

import { own } from "../../collections.ts";
import type { Atom, Variable } from "../notation/parse.ts";
import type { PlainPattern } from "../notation/pattern.ts";
import { type Level, setOf } from "../table.ts";
import { lemmaOf, type Span, type Unit } from "../units.ts";
import type { Chart } from "./chart.ts";
import { type Application, bestWordings, distinct } from "./cube.ts";
import type { Lattice, Match } from "./lattice.ts";
import { standIn } from "./nouns.ts";
import type { Tools } from "./tools.ts";
import { byScore, type Wording } from "./wording.ts";
import { KEPT_WORDINGS, TargetBuilder, termsOf } from "./written-target.ts";

const BEAM = { patterns: 20, scored: 80 };

interface Fit {
  pattern: PlainPattern;
  spans: readonly Span[];
  distance: number;
  /** How many units its variables take. The thesis tries the patterns with the most literals first. */
  loose: number;
}

export class WrittenSearch {
  private readonly lattice: Lattice;
  private readonly units: readonly Unit[];
  private readonly chart: Chart;
  private readonly tools: Tools;
  private readonly cells = new Map<string, Wording[]>();

  constructor(lattice: Lattice, chart: Chart, tools: Tools) {
    this.lattice = lattice;
    this.units = lattice.units;
    this.chart = chart;
    this.tools = tools;
  }

  sentence(matches: Match[], level: Level): Wording | undefined {
    const fits = this.fits(matches).filter(({ pattern }) => pattern.record.level === level);
    return this.wordings(fits, true)[0];
  }

  /** The matches whose words are near enough to their variables' attributes. A phrase is judged by its head (section 7.5). */
  private fits(matches: Match[]): Fit[] {
    const { index, semantics, distance: farthest } = this.tools;
    const fits = matches.flatMap(({ node, spans }) =>
      (index.written.get(node) ?? []).flatMap((pattern) => {
        const distances = pattern.variables.map(({ attributes }, gap) => {
          const span = spans[gap] as Span;
          const head = this.units.slice(span.from, span.to).findLast(({ content }) => content);
          const lemmas = [lemmaOf(this.units, span), head?.lemma ?? ""];
          return attributes.length === 0 ? 0 : Math.min(...attributes.map((name) => semantics.distance(lemmas, name)));
        });
        if (distances.some((each) => each > farthest)) return [];
        const loose = spans.reduce((total, { from, to }) => total + to - from, 0);
        return [{ pattern, spans, distance: distances.reduce((total, each) => total + each, 0), loose }];
      }),
    );
    return fits.sort((a, b) => a.loose - b.loose || a.distance - b.distance);
  }

  /** Among the patterns that fit most closely, the score chooses. */
  private wordings(fits: Fit[], whole: boolean): Wording[] {
    const [best] = fits;
    const closest = fits.filter(({ loose, distance }) => loose === best?.loose && distance === best.distance);
    const applications = closest
      .slice(0, BEAM.patterns)
      .flatMap((fit) => fit.pattern.targets.slice(0, BEAM.patterns).map((atoms) => this.apply(fit, atoms)));
    return bestWordings(applications, this.tools.composer, BEAM.scored, whole);
  }

  private apply({ pattern, spans }: Fit, atoms: readonly Atom[]): Application {
    const target = new TargetBuilder(this.tools);
    for (const { atom, forms } of termsOf(atoms)) {
      if (atom.type !== "variable") {
        target.addText(atom.text, atom.type === "lemma", forms);
        continue;
      }
      const gap = pattern.variables.findIndex(({ number }) => number === atom.number);
      const [source, span] = [pattern.variables[gap], spans[gap]];
      if (!source || !span) continue;
      const wordings = forms.includes("pron")
        ? standIn(this.tools, lemmaOf(this.units, span))
        : this.filler(span, source, atom.name);
      target.addVariable(atom.name, forms, wordings, this.units[span.to - 1]);
    }
    return target.application(pattern.record);
  }

  private filler(span: Span, source: Variable, targetName: string): Wording[] {
    const key = `${span.from} ${span.to} ${source.name} ${targetName}`;
    const wordings =
      this.cells.get(key) ?? distinct(this.translate(span, source, targetName).sort(byScore), KEPT_WORDINGS);
    this.cells.set(key, wordings);
    return wordings;
  }

  private translate(span: Span, source: Variable, targetName: string): Wording[] {
    const { composer, kit, dictionary, fallback, index } = this.tools;
    const from = own(kit.table.variables, source.name)?.category;
    const to = own(kit.table.target.variables, targetName);
    const lemma = lemmaOf(this.units, span);
    const entries = dictionary.words(lemma, from, to).map((rule) => composer.compose(rule));
    if (dictionary.isChosen(lemma)) return entries;
    const inside = (match: Match): boolean => match.spans.every((each) => each.to - each.from < span.to - span.from);
    const parts = this.wordings(this.fits(this.lattice.matches(span).filter(inside)), false);
    if (parts.length > 0) return parts;
    const learned = index.bank.pairs > 0 && from === to ? this.chart.wordings(span) : [];
    // A bank's entry for a word may bring its neighbours with it, as "it will rain" does for 雨.
    const room = entries.length > 0 ? Math.max(...entries.map(({ words }) => words.length)) : Number.POSITIVE_INFINITY;
    const fits = (wording: Wording): boolean => {
      const { length } = this.tools.inflection.withoutArticle(wording).words;
      const hasOpenVerb = wording.head >= 0;
      return length > 0 && length <= room && hasOpenVerb === (to === "verb");
    };
    const found = [...learned.filter(fits), ...entries];
    if (found.length > 0) return found;
    const subjects = setOf(kit.table.subjects);
    const subject =
      own(kit.table.variables, source.name)?.level === "clause" &&
      this.units.slice(span.from, span.to).some(({ kind }) => subjects.has(kind));
    const verbal = subject ? "clause" : "verb";
    return [composer.compose(fallback.rule(lemma, to === "verb" ? verbal : "other"))];
  }
}
