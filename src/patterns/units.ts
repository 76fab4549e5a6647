import type { Token } from "../analysis/tokens.ts";
import { tokens as items } from "../collections.ts";
import { type PatternTable, type Shape, setOf, type UnitRule } from "./table.ts";

/** The smallest thing that a pattern matches: a morpheme, or several that make one word. */
export interface Unit {
  surface: string;
  lemma: string;
  /** The lemma of its first morpheme: 予想 for 予想する. */
  stem: string;
  kind: string;
  /** How learned patterns write it. */
  symbol: string;
  form?: string;
  content: boolean;
}

/** Units from `from` up to, but not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** The kind of a unit that patterns may pass over. */
export const SILENT = "silent";

type Test = (token: Token, pos: string, before: Unit | undefined, next: Token | undefined) => boolean;

function respelled(lemma: string, rule: UnitRule | undefined): string {
  const [ending, other] = Object.entries(rule?.respell ?? {}).find(([each]) => lemma.endsWith(each)) ?? [];
  return ending ? lemma.slice(0, -ending.length) + other : lemma;
}

function testOf(rule: UnitRule): Test {
  const [surfaces, lemmas, conjugations, after, nexts] = [
    rule.surface,
    rule.lemma,
    rule.conjugation,
    rule.after,
    rule.before,
  ].map((list) => (list === undefined ? undefined : setOf(list)));
  const [parts, forms] = [items(rule.pos), items(rule.form)];
  const pattern = rule.pattern && new RegExp(rule.pattern, "u");
  const begins = (text: string, starts: string[]): boolean =>
    starts.length === 0 || starts.some((start) => text.startsWith(start));
  return (token, pos, before, next) =>
    (!lemmas || lemmas.has(token.lemma)) &&
    (!surfaces || surfaces.has(token.surface)) &&
    begins(pos, parts) &&
    begins(token.form ?? "", forms) &&
    (!conjugations || conjugations.has(token.conjugation ?? "")) &&
    (!after || (before !== undefined && (after.has(before.kind) || after.has(before.symbol)))) &&
    (!nexts || nexts.has(next?.surface ?? "")) &&
    (!rule.respell || respelled(token.lemma, rule) !== token.lemma) &&
    (!pattern || pattern.test(token.surface));
}

export function unitReader(table: PatternTable): (tokens: Token[]) => Unit[] {
  const rules = table.units.map((rule) => ({ rule, fits: testOf(rule) }));
  const content = setOf(table.content);
  return (tokens) => {
    const units: Unit[] = [];
    for (const [at, token] of tokens.entries()) {
      const pos = token.pos.join("-");
      const rule = token.surface.trim()
        ? rules.find(({ fits }) => fits(token, pos, units.at(-1), tokens[at + 1]))?.rule
        : undefined;
      const kind = rule?.kind ?? SILENT;
      const before = rule?.join ? units.pop() : undefined;
      const start = before?.surface ?? "";
      const lemma = start + respelled(token.lemma, rule);
      const symbol = rule?.symbol ?? (token.form ? `'${lemma}'` : lemma);
      const stem = token.form && before ? before.stem : symbol;
      const { form } = token;
      units.push({ surface: start + token.surface, lemma, stem, kind, symbol, form, content: content.has(kind) });
      if (rule?.then) {
        const { then } = rule;
        units.push({ surface: "", lemma: "", stem: then, kind: "auxiliary", symbol: then, form, content: false });
      }
    }
    return units;
  };
}

export function textOf(units: readonly Unit[], { from, to }: Span): string {
  let text = "";
  for (let at = from; at < to; at++) text += units[at]?.surface;
  return text;
}

/** The text of a span with its last word in the dictionary form. */
export function lemmaOf(units: readonly Unit[], { from, to }: Span): string {
  return textOf(units, { from, to: to - 1 }) + (units[to - 1]?.lemma ?? "");
}

/** The classes of variable, each with the runs of units that it matches. */
export class Shapes {
  private readonly shapes: ({ name: string } & { [Test in keyof Shape]?: Set<string> })[];

  constructor(shapes: Record<string, Shape>) {
    const optional = (list: string | undefined): Set<string> | undefined => (list ? setOf(list) : undefined);
    this.shapes = Object.entries(shapes).map(([name, shape]) => ({
      name,
      first: optional(shape.first),
      last: optional(shape.last),
      only: optional(shape.only),
      with: optional(shape.with),
      without: optional(shape.without),
    }));
  }

  /** Calls `found` for each class and each run from `from` that it matches, the classes in the table's order. */
  each(units: readonly Unit[], from: number, longest: number, found: (name: string, to: number) => void): void {
    const end = Math.min(units.length, from + longest);
    for (const shape of this.shapes) {
      if (shape.first && !shape.first.has(units[from]?.kind ?? "")) continue;
      let satisfied = !shape.with;
      for (let at = from; at < end; at++) {
        const { kind } = units[at] as Unit;
        if (shape.without?.has(kind) || (shape.only && !shape.only.has(kind))) break;
        satisfied ||= shape.with?.has(kind) === true;
        if (satisfied && (!shape.last || shape.last.has(kind))) found(shape.name, at + 1);
      }
    }
  }

  /** The first class that fits each run from `from`, by the run's end. */
  firstFits(units: readonly Unit[], from: number, longest: number): (string | undefined)[] {
    const names: (string | undefined)[] = [];
    this.each(units, from, longest, (name, to) => {
      names[to] ??= name;
    });
    return names;
  }
}
