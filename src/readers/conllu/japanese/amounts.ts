// Japanese numbers with their counters, and dates.

import type { DateParts } from "../../../network/dates.ts";
import { isoDate, valueOfParts } from "../../numbers.ts";
import type { Draft, Graph } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { spelled, type Token } from "../tree.ts";
import { pinned } from "./dictionary.ts";
import type { Reading } from "./reading.ts";

/** A number and what follows it, up to the next number. */
interface Count {
  value: number | undefined;
  /** The number is 何. */
  asked: boolean;
  counter: Token[];
}

function countsOf(units: Token[], mapping: Mapping): Count[] {
  const runs: { digits: string; counter: Token[] }[] = [];
  for (const unit of units) {
    if (unit.upos === "NUM" && runs.at(-1)?.counter.length !== 0) runs.push({ digits: "", counter: [] });
    const run = runs.at(-1);
    if (run && unit.upos === "NUM") run.digits += unit.form.normalize("NFKC");
    else run?.counter.push(unit);
  }
  return runs.map(({ digits, counter }) => ({
    value: valueOfParts(digits.match(/[\d.,]+|./gu) ?? [], mapping.table.numbers),
    asked: mapping.lists("asking-number", digits),
    counter,
  }));
}

function dateOf(counts: Count[], mapping: Mapping): string | undefined {
  const parts: DateParts = {};
  for (const { value, counter } of counts) {
    const row = mapping.find("date-part", spelled(counter));
    const part = row?.facts as keyof DateParts | undefined;
    if (!part || value === undefined || part in parts) return undefined;
    parts[part] = value;
    if (row?.value !== undefined) parts.minute = row.value;
  }
  return parts.minute !== undefined && parts.hour === undefined ? undefined : isoDate(parts);
}

/** The node of a word that is a number, a date or a measure; nothing for any other. */
export function readAmount(units: Token[], { graph, mapping, dictionary }: Reading): Draft | undefined {
  const qualifiers = [units[0], units.at(-1)].filter((unit) => unit && mapping.lists("approximation", unit.form));
  const core = units.filter((unit) => !qualifiers.includes(unit));
  if (core[0]?.upos !== "NUM") return undefined;
  const counts = countsOf(core, mapping);
  const date = qualifiers.length === 0 ? dateOf(counts, mapping) : undefined;
  if (date) return graph.add({ content: { date }, facts: ["noun"] });
  const { value, asked, counter } = counts[0] as Count;
  const text = spelled(counter);
  const row = mapping.find("counter", text);
  if (counts.length > 1 || (value === undefined && !asked) || (counter.length > 1 && !row)) return undefined;
  const number = asked
    ? graph.concept("amount", "quantifier").mark("asked")
    : graph.add({ content: { value }, facts: ["quantifier"] });
  for (const unit of qualifiers) {
    const { concept, lemma } = mapping.find("approximation", unit?.form ?? "") ?? {};
    number.link("degree", graph.add({ content: { concept, ...(lemma && pinned(lemma)) } }));
  }
  if (!text) return number;
  const meaning = dictionary.meaning([text], "noun");
  const concept = row?.concept ?? meaning.content.concept;
  const content = { ...(concept && { concept }), ...pinned(text, "unit") };
  const facts = ["noun", "measure", ...["classifier", "span", "times"].filter((fact) => hasFact(row, fact))];
  return graph.add({ ...meaning, content, facts }).link("quantity", number);
}

/** 3冊の本, 本を3冊買う: a classifier says nothing of its own, so its number goes to the noun that it counts. */
export function countsNoun(amount: Draft, row: Row | undefined, governor: Draft, graph: Graph): boolean {
  const number = amount.target("quantity");
  const plain = amount.arcs.length === 1 && amount.attributes.length === 0 && !amount.is("clause");
  if (!number || !plain || !amount.is("classifier")) return false;
  const floated = row?.relation === "quantity" ? governor.target("object", "agent") : undefined;
  const noun = row?.relation === "modifier" ? governor : floated;
  if (!noun?.is("noun") || noun.target("quantity")) return false;
  noun.link("quantity", number);
  graph.remove(amount);
  return true;
}
