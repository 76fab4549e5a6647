import { everyRule } from "../compile/rules.ts";
import type { Data } from "../engine/data.ts";
import type { RealiseOptions } from "../engine/realise.ts";
import type { Place } from "../errors.ts";
import type { Rule } from "../window/rules.ts";

/** A rule or a rewrite. */
export interface Countable {
  id: string;
  place: Place;
}

export interface LanguageCoverage {
  language: string;
  total: number;
  unfired: Countable[];
  percent: number;
}

/** The compiler wraps a rule that has an `else` in two rules of its own, which nobody wrote. */
export function isWritten({ id, actions }: Rule): boolean {
  return actions.length > 0 || !/\.(either|else)$/.test(id);
}

const keyOf = ({ id, place }: Countable): string => `${id} ${place.file}:${place.line}`;

/** Counts the rules and rewrites that fire while its `watch` options are passed to runs. */
export class Coverage {
  private readonly fired = new Set<Countable>();

  readonly watch: RealiseOptions = {
    observer: (event, { rule }) => {
      if (event === "rule" && rule) this.fired.add(rule);
    },
    rewritten: (rewrite) => this.fired.add(rewrite),
  };

  /** `counts` picks the files whose rules matter. */
  of(data: Data, language: string, counts: (place: Place) => boolean = () => true): LanguageCoverage {
    const grammar = data.grammar(language);
    const { modules = [], rewrites = [] } = grammar.get("catalog", "") ?? {};
    const rules = everyRule(modules.flatMap((name) => grammar.get("module", name) ?? [])).filter(isWritten);
    const all = new Map(
      [...rules, ...rewrites].filter(({ place }) => counts(place)).map((rule) => [keyOf(rule), rule]),
    );
    const fired = new Set([...this.fired].map(keyOf));
    const unfired = [...all].flatMap(([key, { id, place }]) => (fired.has(key) ? [] : [{ id, place }]));
    const percent = all.size === 0 ? 100 : (100 * (all.size - unfired.length)) / all.size;
    return { language, total: all.size, unfired, percent };
  }
}
