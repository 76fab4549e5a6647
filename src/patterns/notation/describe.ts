// Learned patterns, shown in the notation.

import { type Bank, HEAD, SENTENCE, SOURCE_VARIABLE, TARGET_VARIABLE } from "../bank/bank.ts";
import { clauseLinkOf, shown } from "../connectives.ts";
import { type Level, type PatternTable, setOf } from "../table.ts";
import type { PatternRecord } from "./pattern.ts";

const INFLECTING = /^'.+'$|^[.^][a-z]+$/;

function record(bank: Bank, table: PatternTable, source: number, target: number, fillers?: number): PatternRecord {
  const symbolsAt = (node: number): string[] => bank.sources.path(node).map((id) => bank.symbols.text(id));
  const predicates = setOf(table.predicates);
  const names: string[] = [];
  const elements = symbolsAt(source)
    .filter((symbol) => symbol !== SENTENCE)
    .map((symbol) => {
      const name = SOURCE_VARIABLE.exec(symbol)?.[2];
      if (!name) return { text: symbol, written: shown(symbol), predicate: INFLECTING.test(symbol) };
      const example = fillers === undefined ? [] : symbolsAt(bank.fillers.source[fillers + names.length] ?? 0);
      const attribute = example.length > 0 ? `(${example.map(shown).join("").replaceAll("'", "")})` : "";
      return { written: `${name}${names.push(name)}${attribute}`, predicate: predicates.has(name) };
    });
  const words = bank.targets.path(target).map((id) => {
    const [, number, form] = TARGET_VARIABLE.exec(bank.words.text(id)) ?? [];
    if (!number) return bank.words.text(id);
    const name = names[Number(number) - 1] ?? "";
    const { variables } = table.target;
    const partner =
      name in variables
        ? name
        : Object.keys(variables).find((each) => variables[each] === table.variables[name]?.category);
    return `${partner}${number}${form && form !== HEAD ? `^${form}` : ""}`;
  });
  const clausal = names.some((name) => table.variables[name]?.level === "clause");
  const level: Level = fillers !== undefined ? "word" : clausal ? "clause" : "phrase";
  const ja = elements.map(({ written }) => written).join(" ");
  return { level, ...clauseLinkOf(elements, table), ja, en: words.join(" ") };
}

export function describeSentence(bank: Bank, table: PatternTable, row: number): PatternRecord {
  const { source, target, fillers } = bank.sentences;
  return record(bank, table, source[row] ?? 0, target[row] ?? 0, fillers[row] ?? 0);
}

export function describePhrase(bank: Bank, table: PatternTable, row: number): PatternRecord {
  return record(bank, table, bank.phrases.source[row] ?? 0, bank.phrases.target[row] ?? 0);
}

/** The word-level patterns, then the likeliest translation of each other pattern that has a variable and ends a sentence. */
export function* learnedSentencePatterns(bank: Bank, table: PatternTable): Generator<PatternRecord> {
  for (const row of bank.sentences.source.keys()) yield describeSentence(bank, table, row);
  const stop = bank.symbols.id(table.stop);
  const isVariable = (id: number): boolean => SOURCE_VARIABLE.test(bank.symbols.text(id));
  const { source } = bank.phrases;
  for (const [row, node] of source.entries()) {
    if (node === source[row - 1] || bank.sources.labels.get(node) !== stop) continue;
    if (bank.sources.path(node).some(isVariable)) yield describePhrase(bank, table, row);
  }
}
