// Patterns that people wrote, at all three levels. Their variables are translated by written parts, by the bank,
// by the dictionaries, or by analysis and generation.

import { own, tokens } from "../../collections.ts";
import { BARE } from "../bank/bank.ts";
import type { Atom, Variable } from "../notation/parse.ts";
import type { PlainPattern } from "../notation/pattern.ts";
import { type Level, setOf } from "../table.ts";
import { lemmaOf, type Span, type Unit } from "../units.ts";
import type { Chart } from "./chart.ts";
import { type Application, bestWordings, distinct } from "./cube.ts";
import type { Lattice, Match } from "./lattice.ts";
import { articlesFor, standIn } from "./nouns.ts";
import type { Tools } from "./tools.ts";
import { byScore, type Word, type Wording } from "./wording.ts";

const BEAM = { patterns: 20, scored: 80, kept: 8 };

interface Fit {
  pattern: PlainPattern;
  spans: readonly Span[];
  distance: number;
  /** How many units its variables take. The thesis tries the patterns with the most literals first. */
  loose: number;
}

/** An atom with the functions that follow it. */
interface Term {
  atom: Atom;
  forms: string[];
}

function termsOf(atoms: readonly Atom[]): Term[] {
  const terms: Term[] = [];
  for (const atom of atoms) {
    if (atom.type === "function") terms.at(-1)?.forms.push(atom.text.slice(1));
    else terms.push({ atom, forms: [] });
  }
  return terms;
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
      .flatMap((fit) => fit.pattern.targets.slice(0, BEAM.patterns).map((atoms) => this.apply(fit, termsOf(atoms))));
    return bestWordings(applications, this.tools.composer, BEAM.scored, whole);
  }

  private apply({ pattern, spans }: Fit, terms: Term[]): Application {
    const { composer, kit, inflection } = this.tools;
    const { variables: categories, determiners } = kit.table.target;
    const pieces: (Word | number)[] = [];
    const gaps: Wording[][] = [];
    let head = -1;
    /** Where an article would go for the next noun, unless a determiner has been said. */
    let opening: number | undefined = 0;
    terms.forEach(({ atom, forms }, at) => {
      if (atom.type !== "variable") {
        const before = terms[at - 1]?.atom;
        const afterNoun =
          before?.type === "variable" && categories[before.name] === "noun" && terms[at - 1]?.forms.length === 0;
        if (atom.type === "lemma" && forms.length === 0 && head < 0) head = pieces.length;
        const words =
          atom.type === "lemma" ? [this.lemma(atom.text, forms[0])] : this.literal(atom, at === 0, afterNoun);
        pieces.push(...words);
        const last = words.at(-1)?.text ?? "";
        if (tokens(determiners).includes(last)) opening = undefined;
        else if (opening !== undefined || !kit.forms.read(last, "adjective")) opening = pieces.length;
        return;
      }
      const gap = pattern.variables.findIndex(({ number }) => number === atom.number);
      const span = spans[gap];
      if (!span) return;
      const category = categories[atom.name];
      let wordings = forms.includes("pron")
        ? standIn(this.tools, lemmaOf(this.units, span))
        : this.filler(span, pattern.variables[gap] as Variable, atom.name);
      for (const form of forms) wordings = inflection.apply(wordings, form);
      if (category === "verb" && forms.length === 0 && head < 0) head = pieces.length;
      if (category === "noun" && !forms.includes("pron") && !forms.includes(BARE)) {
        const bare = wordings.map((wording) => inflection.withoutArticle(wording));
        const articles =
          opening === undefined
            ? []
            : articlesFor(this.tools, this.units[span.to - 1], wordings[0], pieces[opening - 1], forms);
        if (opening === undefined || articles.length > 0) wordings = distinct(bare, BEAM.kept);
        if (articles.length > 0) {
          pieces.splice(opening as number, 0, gaps.push(articles) - 1);
          if (head >= (opening as number)) head++;
        }
      }
      pieces.push(gaps.push(wordings) - 1);
      const determines =
        forms.includes("poss") ||
        wordings[0]?.words.some(({ text }) => category === "adjective" && tokens(determiners).includes(text));
      if (determines) opening = undefined;
      else if (category !== "adjective") opening = pieces.length;
    });
    return { rule: composer.rule(pieces, {}, head, () => pattern.record), promise: 0, gaps: () => gaps };
  }

  private lemma(text: string, form = "base"): Word {
    return this.tools.composer.word(this.tools.kit.forms.verb(text, form), form === "base" || form === "present");
  }

  /** A verb that is written straight after a noun variable agrees with it, as in "after N1 turn N2". */
  private literal({ text }: { text: string }, opens: boolean, afterNoun: boolean): Word[] {
    const { forms, spelling } = this.tools.kit;
    return spelling.split(text).map((word, at) => {
      const verb = afterNoun && at === 0 && forms.read(word, "verb");
      return this.tools.composer.word(opens && at === 0 ? forms.usualCase(word) : word, Boolean(verb));
    });
  }

  private filler(span: Span, source: Variable, targetName: string): Wording[] {
    const key = `${span.from} ${span.to} ${source.name} ${targetName}`;
    const wordings = this.cells.get(key) ?? distinct(this.translate(span, source, targetName).sort(byScore), BEAM.kept);
    this.cells.set(key, wordings);
    return wordings;
  }

  private translate(span: Span, source: Variable, targetName: string): Wording[] {
    const { composer, kit, local, index } = this.tools;
    const from = own(kit.table.variables, source.name)?.category;
    const to = own(kit.table.target.variables, targetName);
    const lemma = lemmaOf(this.units, span);
    const entries = local.words(lemma, from, to).map((rule) => composer.compose(rule));
    if (local.isChosen(lemma)) return entries;
    const inside = (match: Match): boolean => match.spans.every((each) => each.to - each.from < span.to - span.from);
    const parts = this.wordings(this.fits(this.lattice.matches(span).filter(inside)), false);
    if (parts.length > 0) return parts;
    const learned = index.bank.pairs > 0 && from === to ? this.chart.wordings(span) : [];
    // A bank's entry for a word may bring its neighbours with it, as "it will rain" does for 雨.
    const room = entries.length > 0 ? Math.max(...entries.map(({ words }) => words.length)) : Number.POSITIVE_INFINITY;
    const fits = (wording: Wording): boolean => {
      const { length } = this.tools.inflection.withoutArticle(wording).words;
      return length > 0 && length <= room && wording.head >= 0 === (to === "verb");
    };
    const found = [...learned.filter(fits), ...entries];
    if (found.length > 0) return found;
    const subjects = setOf(kit.table.subjects);
    const subject =
      own(kit.table.variables, source.name)?.level === "clause" &&
      this.units.slice(span.from, span.to).some(({ kind }) => subjects.has(kind));
    return [composer.compose(local.analysed(lemma, to === "verb", subject))];
  }
}
