// The phrase and clause levels (chapters 7 and 8). Each run of units is translated once, when a variable first
// asks for it, by the learned patterns that match it, whose own variables ask for shorter runs in turn.

import { tokens } from "../../collections.ts";
import { lemmaOf, SILENT, type Span, type Unit } from "../units.ts";
import { type Application, bestWordings, distinct, enqueue } from "./cube.ts";
import type { Lattice, Match } from "./lattice.ts";
import type { Tools } from "./tools.ts";
import type { Rule, Word, Wording } from "./wording.ts";

/** How many wordings of a run are scored and kept, and how many of the whole sentence. */
const BEAM = { scored: 8, kept: 4, sentence: 24 };
/** A word with fewer learned translations than this gets the dictionary's too. */
const ENOUGH_TRANSLATIONS = 2;
/** In units: the longest run that is no phrase and may still be joined to what stands before it. */
const LONGEST_STRAY = 3;
const NOTHING = Number.NEGATIVE_INFINITY;

export class Chart {
  private readonly lattice: Lattice;
  private readonly units: readonly Unit[];
  private readonly tools: Tools;
  /** Whether neighbours that no pattern relates may simply be put side by side. */
  private readonly joins: boolean;
  private readonly cells: Wording[][];
  private readonly inflected: Map<string | undefined, Wording[]>[];
  private readonly straight: Rule;
  private readonly inverted: Rule;

  constructor(lattice: Lattice, tools: Tools, joins: boolean) {
    this.lattice = lattice;
    this.units = lattice.units;
    this.tools = tools;
    this.joins = joins;
    this.cells = new Array((this.units.length + 1) ** 2);
    this.inflected = new Array(this.cells.length);
    this.straight = tools.composer.rule([0, 1], { joined: 1 }, 1);
    this.inverted = tools.composer.rule([1, 0], { inverted: 1 }, 0);
  }

  sentence(): Wording[] {
    const span = { from: this.sounding(0), to: this.units.length };
    return bestWordings(this.applications(span, BEAM.sentence), this.tools.composer, BEAM.sentence, true);
  }

  /** The best wordings of a run, with the form of its verb still open. */
  wordings(span: Span): Wording[] {
    const cell = this.cellOf(span);
    this.cells[cell] ??= distinct(
      bestWordings(this.applications(span, BEAM.scored), this.tools.composer, BEAM.scored),
      BEAM.kept,
    );
    return this.cells[cell];
  }

  inForm(span: Span, form: string | undefined): Wording[] {
    const cell = this.cellOf(span);
    const open = this.wordings(span);
    if (form === undefined && open.every(({ head }) => head < 0)) return open;
    this.inflected[cell] ??= new Map();
    const wordings = this.inflected[cell].get(form) ?? this.tools.inflection.apply(open, form);
    this.inflected[cell].set(form, wordings);
    return wordings;
  }

  private cellOf({ from, to }: Span): number {
    return from * (this.units.length + 1) + to;
  }

  private best(span: Span): number {
    return this.wordings(span)[0]?.score ?? NOTHING;
  }

  /** The first place from `at` whose unit is not silent. */
  private sounding(at: number): number {
    return this.units[at]?.kind === SILENT ? this.sounding(at + 1) : at;
  }

  private translation({ node, spans }: Match, rank: number, inside: number): Application | undefined {
    const found = this.tools.rules.at(node, rank);
    return (
      found && {
        rule: found.rule,
        promise: found.promise + inside,
        gaps: () => spans.map((span, gap) => this.inForm(span, found.forms[gap])),
        next: () => this.translation({ node, spans }, rank + 1, inside),
      }
    );
  }

  /** The most promising of the learned patterns that match a run. */
  private matching(span: Span, most: number): Application[] {
    const { rules, index } = this.tools;
    const promising: { match: Match; inside: number; promise: number }[] = [];
    for (const match of this.lattice.matches(span)) {
      if (index.translations(match.node) === 0) continue;
      let inside = 0;
      for (const each of match.spans) inside += each.to - each.from < span.to - span.from ? this.best(each) : NOTHING;
      if (inside > NOTHING) enqueue(promising, { match, inside, promise: rules.promise(match.node) + inside }, most);
    }
    return promising.slice(-most).map(({ match, inside }) => this.translation(match, 0, inside) as Application);
  }

  private applications(span: Span, most: number): Application[] {
    const { lattice, tools } = this;
    const size = span.to - span.from;
    const plain = (rule: Rule): Application => ({ rule, promise: tools.composer.promiseOf(rule), gaps: () => [] });
    for (const { from, to } of lattice.terms) {
      if (from === span.from && to === span.to) return this.entries(span).map(plain);
      if ([span.from, span.to].some((end) => from < end && end < to)) return [];
    }
    const applications = this.matching(span, most);
    if (this.needsDictionary(span)) applications.push(...this.entries(span).map(plain));
    if (size === 1) applications.push(...this.lastResort(span, applications.length > 0).map(plain));
    else if (this.joins) this.addJoins(span, applications);
    return applications;
  }

  private needsDictionary(span: Span): boolean {
    if (!this.lattice.isWord(span)) return false;
    const literal = this.lattice.matches(span).find(({ spans }) => spans.length === 0);
    return !literal || this.tools.index.translations(literal.node) < ENOUGH_TRANSLATIONS;
  }

  /** The dictionaries' words for a run. A common noun comes with each article too (section 6.4). */
  private entries(span: Span): Rule[] {
    const { dictionary, composer, kit } = this.tools;
    const category = this.tools.categoryOf(this.units, span);
    const rules = dictionary.words(lemmaOf(this.units, span), category);
    if (category !== "noun" || tokens(kit.table.bare).includes(this.units[span.to - 1]?.kind ?? "")) return rules;
    return rules.flatMap((rule) => {
      const noun = rule.pieces.map((piece) => (piece as Word).text).join(" ");
      const articles = /^\p{Ll}/u.test(noun) ? kit.forms.articlesOf(noun) : [""];
      const bareNoun = Number(articles.includes(kit.table.target.indefinite.consonant));
      return articles.map((article) =>
        article
          ? composer.rule([composer.word(article), ...rule.pieces], rule.evidence)
          : composer.rule(rule.pieces, { ...rule.evidence, bareNoun }),
      );
    });
  }

  /** A particle or an ending may go unsaid. Any other word is said somehow. */
  private lastResort(span: Span, translated: boolean): Rule[] {
    const { composer, fallback } = this.tools;
    const { kind, symbol, lemma } = this.units[span.from] as Unit;
    if (this.tools.isDispensable(kind, symbol)) return this.joins ? [composer.rule([], { skipped: 1 })] : [];
    if (translated) return [];
    const entries = this.entries(span);
    if (entries.length > 0) return entries;
    return [fallback.rule(lemma || symbol, this.tools.categoryOf(this.units, span) === "verb" ? "verb" : "other")];
  }

  private addJoins({ from, to }: Span, applications: Application[]): void {
    const { phrases } = this.lattice;
    const isPhrase = phrases[from]?.[to] !== undefined;
    if (!isPhrase && from !== this.sounding(0)) return;
    for (let middle = from + 1; middle < to; middle++) {
      if (this.units[middle - 1]?.kind === SILENT || this.sounding(middle) >= to) continue;
      const [left, right] = [
        { from, to: middle },
        { from: this.sounding(middle), to },
      ];
      // Each run that is asked for must be translated, so the long ones that are no phrase are passed over.
      if (to - right.from > LONGEST_STRAY && !phrases[right.from]?.[to] && !phrases[right.from]?.[to - 1]) continue;
      if (from !== this.sounding(0) && middle - from > 1 && !phrases[from]?.[middle]) continue;
      const inside = this.best(right) + this.best(left);
      if (!Number.isFinite(inside)) continue;
      const gaps = (): Wording[][] => [this.inForm(left, undefined), this.wordings(right)];
      applications.push({ rule: this.straight, promise: this.straight.score + inside, gaps });
      if (phrases[from]?.[middle] && phrases[right.from]?.[to]) {
        applications.push({ rule: this.inverted, promise: this.inverted.score + inside, gaps });
      }
    }
  }
}
