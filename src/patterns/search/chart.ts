// The phrase and clause levels (chapters 7 and 8). Each run of units is translated once, when a variable first
// asks for it, by the learned patterns that match it, whose own variables ask for shorter runs in turn.

import { lemmaOf, SILENT, type Span, type Unit } from "../units.ts";
import { type Application, bestWordings, distinct } from "./cube.ts";
import type { Lattice } from "./lattice.ts";
import type { PhraseRule } from "./learned-rules.ts";
import type { Tools } from "./tools.ts";
import type { Rule, Wording } from "./wording.ts";

/** How many wordings of a run are scored and kept, and how many of the whole sentence. */
const BEAM = { scored: 16, kept: 6, sentence: 60 };
/** A word with fewer learned translations than this gets the dictionary's too. */
const ENOUGH_TRANSLATIONS = 2;
/** In units. */
const LONGEST_ENTRY = 4;

export class Chart {
  private readonly lattice: Lattice;
  private readonly units: readonly Unit[];
  private readonly tools: Tools;
  /** Whether neighbours that no pattern relates may simply be put side by side. */
  private readonly joins: boolean;
  private readonly cells: Wording[][] = [];
  private readonly inflected: Map<string | undefined, Wording[]>[] = [];
  private readonly straight: Rule;
  private readonly inverted: Rule;

  constructor(lattice: Lattice, tools: Tools, joins: boolean) {
    this.lattice = lattice;
    this.units = lattice.units;
    this.tools = tools;
    this.joins = joins;
    this.straight = tools.composer.rule([0, 1], { joined: 1 }, 1);
    this.inverted = tools.composer.rule([1, 0], { inverted: 1 }, 0);
  }

  sentence(): Wording[] {
    const span = { from: this.sounding(0), to: this.units.length };
    return bestWordings(this.applications(span), this.tools.composer, BEAM.sentence, true);
  }

  /** The best wordings of a run, with the form of its verb still open. */
  wordings(span: Span): Wording[] {
    const cell = span.from * (this.units.length + 1) + span.to;
    this.cells[cell] ??= distinct(bestWordings(this.applications(span), this.tools.composer, BEAM.scored), BEAM.kept);
    return this.cells[cell];
  }

  inForm(span: Span, form: string | undefined): Wording[] {
    const cell = span.from * (this.units.length + 1) + span.to;
    this.inflected[cell] ??= new Map();
    const wordings = this.inflected[cell].get(form) ?? this.tools.inflection.apply(this.wordings(span), form);
    this.inflected[cell].set(form, wordings);
    return wordings;
  }

  private best(span: Span): number {
    return this.wordings(span)[0]?.score ?? Number.NEGATIVE_INFINITY;
  }

  private sounding(at: number): number {
    return this.units[at]?.kind === SILENT ? this.sounding(at + 1) : at;
  }

  private translation(
    rules: PhraseRule[],
    rank: number,
    spans: readonly Span[],
    inside: number,
  ): Application | undefined {
    const found = rules[rank];
    return (
      found && {
        rule: found.rule,
        promise: found.score + inside,
        gaps: () => spans.map((span, gap) => this.inForm(span, found.forms[gap])),
        next: () => this.translation(rules, rank + 1, spans, inside),
      }
    );
  }

  private applications(span: Span): Application[] {
    const { lattice, tools } = this;
    const plain = (rule: Rule): Application => ({
      rule,
      promise: rule.score + tools.rules.promiseOf([...rule.pieces]),
      gaps: () => [],
    });
    const term = lattice.terms.find(
      ({ from, to }) =>
        from < span.to && span.from < to && (span.from > from || span.to < to || span.to - span.from === to - from),
    );
    if (term) return term.from === span.from && term.to === span.to ? this.entries(span).map(plain) : [];
    const applications: Application[] = [];
    let translations = 0;
    for (const { node, spans } of lattice.matches(span)) {
      const rules = tools.rules.at(node);
      if (rules.length === 0 || spans.some(({ from, to }) => to - from === span.to - span.from)) continue;
      if (spans.length === 0) translations += rules.length;
      const inside = spans.reduce((total, each) => total + this.best(each), 0);
      if (Number.isFinite(inside)) applications.push(this.translation(rules, 0, spans, inside) as Application);
    }
    const size = span.to - span.from;
    const word =
      size <= LONGEST_ENTRY &&
      lattice.phrases[span.from]?.[span.to] &&
      this.units
        .slice(span.from, span.to)
        .every(({ content, kind }) => content || size === 1 || kind === "suffix" || kind === "prefix");
    if (word && translations < ENOUGH_TRANSLATIONS) applications.push(...this.entries(span).map(plain));
    if (size === 1) applications.push(...this.lastResort(span, applications.length > 0).map(plain));
    else if (this.joins) this.addJoins(span, applications);
    return applications;
  }

  private entries(span: Span): Rule[] {
    return this.tools.local.words(lemmaOf(this.units, span), this.tools.categoryOf(this.units, span));
  }

  /** A particle or an ending may go unsaid. Any other word is said somehow. */
  private lastResort(span: Span, translated: boolean): Rule[] {
    const { composer, local, kit } = this.tools;
    const { kind, symbol, lemma } = this.units[span.from] as Unit;
    if (this.tools.isDispensable(kind, symbol)) return this.joins ? [composer.rule([], { skipped: 1 })] : [];
    if (translated) return [];
    const entries = this.entries(span);
    return entries.length > 0
      ? entries
      : [local.analysed(lemma || symbol, kit.table.variables.V?.only === kind, false)];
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
