// Numbers and dates, which UNL may spread over several words.

import { own } from "../../collections.ts";
import { parseDate } from "../../network/dates.ts";
import type { NodeContent } from "../../network/document.ts";
import { isoDate, isYear } from "../numbers.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";

const NUMBER = /^-?(\d{1,15}|\d{1,3}(,\d{3}){1,4})(\.\d+)?$/;
const MULTIPLIER = /^100+$/;
const LAST_DAY = 31;

/** What a headword in digits is. */
export function numeral(headword: string): NodeContent | undefined {
  if (NUMBER.test(headword)) return { value: Number(headword.replaceAll(",", "")) };
  const date = headword.replace(/^\d:/, "0$&");
  return parseDate(date) ? { date } : undefined;
}

/** "April 23, 2031", "23 April". */
export function writtenDate({ rows }: Mapping, headword: string): NodeContent | undefined {
  const parts = headword.toLowerCase().split(/[ ,]+/);
  const [month] = parts.flatMap((part) => own(rows.table.months, part) ?? []);
  const numbers = parts.filter((part) => /^\d+$/.test(part)).map(Number);
  const date = month && numbers.length === parts.length - 1 && dateOf(month, numbers);
  return date ? { date } : undefined;
}

/** The date that a month makes with its day, its year or both. */
function dateOf(month: number, numbers: number[]): string | undefined {
  const [day, year] = [numbers.find((each) => each <= LAST_DAY), numbers.find((each) => isYear(String(each)))];
  const used = numbers.length > 0 && numbers.every((each) => each === day || each === year);
  return used ? isoDate({ year, month, day }) : undefined;
}

/** `qua(million, 3)` is one number. */
function multiply({ graph }: Mapping, node: UnlNode): void {
  const { value } = node.content;
  const factor = graph.out(node).find(({ label, to }) => /^(qua|mod)$/.test(label) && to.content.value)?.to;
  if (!value || !factor || !MULTIPLIER.test(String(value)) || graph.in(factor).length > 1) return;
  node.content = { value: Number((value * (factor.content.value ?? 1)).toPrecision(15)) };
  for (const mark of factor.marks) node.marks.add(mark);
  graph.merge(factor, node);
}

/** The day and year hang on the month, or the month on them, with or without the words "day" and "year". */
function gatherDate(mapping: Mapping, month: UnlNode): void {
  const { graph, rows } = mapping;
  const number = own(rows.table.months, month.headword.toLowerCase());
  if (number === undefined || month.category !== "noun") return;
  const parts = new Set([month]);
  for (const part of parts) {
    for (const { label, from, to } of [...graph.out(part), ...graph.in(part)]) {
      if (!/^(mod|tim|pof|nam)$/.test(label)) continue;
      for (const each of [from, to]) if (mapping.holds("date-part", each)) parts.add(each);
    }
  }
  const date = dateOf(
    number,
    [...parts].flatMap(({ content }) => content.value ?? []),
  );
  if (!date) return;
  for (const part of parts) if (part !== month) graph.merge(part, month);
  month.content = { date };
}

function readYear(mapping: Mapping, node: UnlNode): void {
  const date = String(node.content.value);
  if (isYear(date) && mapping.holds("year", node)) [node.content, node.category] = [{ date }, "noun"];
}

export function joinNumbers(mapping: Mapping): void {
  for (const step of [multiply, gatherDate, readYear]) for (const node of mapping.graph.nodes) step(mapping, node);
}
