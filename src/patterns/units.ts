import type { Token } from "../analysis/tokens.ts";
import { tokens as items } from "../collections.ts";
import { regExpOf } from "../text-patterns.ts";
import { type BoundaryRule, type PatternTable, setOf, type UnitRule } from "./table.ts";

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
  const pattern = rule.pattern && regExpOf(rule.pattern);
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

/** Gives a test of whether a phrase starts at a place. Silent units do not count as standing before it. */
export function boundaryTest(rules: readonly BoundaryRule[]): (units: readonly Unit[], at: number) => boolean {
  const rows = rules.map(({ kind, after, notAfter }) => ({
    kinds: setOf(kind),
    after: after === undefined ? undefined : setOf(after),
    notAfter: setOf(notAfter),
  }));
  return (units, at) => {
    const [before, unit] = [units.findLast(({ kind }, index) => index < at && kind !== SILENT), units[at]];
    if (!before || !unit) return true;
    return rows.some(
      ({ kinds, after, notAfter }) =>
        kinds.has(unit.kind) && (after?.has(before.kind) ?? true) && !notAfter.has(before.kind),
    );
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
