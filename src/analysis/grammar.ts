import { append, tokens } from "../collections.ts";
import { located } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { RELATIONS } from "../network/vocabulary.ts";
import { expandBraces } from "../text-patterns.ts";
import { PhraseConditions, type Test } from "./conditions.ts";
import { type Effect, Effects, expectName } from "./effects.ts";
import type { Phrase } from "./phrase.ts";
import type { AnalysisTable, EndingData, RuleData } from "./table.ts";

export type Rule<Data = RuleData> = Data & { test: Test; apply: Effect };

export const RULE_LISTS = [
  "false-words",
  "heads",
  "endings",
  "phrases",
  "dependencies",
  "preferences",
  "ellipses",
  "boundaries",
  "idioms",
  "clauses",
  "senses",
  "roles",
  "relations",
  "reshapes",
  "marks",
] as const;

type Rules = { [List in (typeof RULE_LISTS)[number]]: Rule<NonNullable<AnalysisTable[List]>[number]>[] };

/** The analysis tables, ready to run. */
export interface Grammar {
  table: AnalysisTable;
  rules: Rules;
  /** By spelling. */
  endings: Map<string, Rule<EndingData>[]>;
  effects: Effects;
  concepts: Concepts;
}

/** Runs `work`, and names the part of the tables in a fault that it reports. */
export function inTable<T>(key: string, part: string, work: () => T): T {
  return located({ file: "rules/readers/ja", pointer: `${key}: ${part}` }, work);
}

/** The spellings of a space-separated list in which `a{b|c}` stands for "ab" and "ac". */
export function spellingsOf(text: string): string[] {
  return tokens(text).flatMap((item) => [...expandBraces(item)]);
}

export function compileGrammar(table: AnalysisTable, concepts: Concepts): Grammar {
  const conditions = new PhraseConditions(table.terms ?? {}, concepts);
  const effects = new Effects(concepts, tokens(table.carried));
  const compile = (key: string, data: RuleData): Rule =>
    inTable(key, JSON.stringify(data), () => {
      const relation = "relation" in data ? String(data.relation) : undefined;
      // A path is read only when the rule runs.
      if (relation !== undefined && !relation.startsWith("$")) expectName("relation", relation, RELATIONS);
      return { ...data, test: conditions.test(data.if), apply: effects.of(data.set) };
    });
  const lists = RULE_LISTS.map((key) => [key, (table[key] ?? []).map((data) => compile(key, data))]);
  const rules: Rules = Object.fromEntries(lists);
  const endings = new Map<string, Rule<EndingData>[]>();
  for (const rule of rules.endings) for (const text of new Set(spellingsOf(rule.text))) append(endings, text, rule);
  return { table, rules, endings, effects, concepts };
}

export function applyAll(rules: readonly Rule[], phrase: Phrase): void {
  for (const rule of rules) if (rule.test(phrase)) rule.apply(phrase);
}

export function totalScore(rules: readonly Rule<{ score?: number }>[], phrase: Phrase): number {
  let total = 0;
  for (const rule of rules) if (rule.test(phrase)) total += rule.score ?? 0;
  return total;
}
