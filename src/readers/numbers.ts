// Numbers and dates, from their digits or words.

import { own } from "../collections.ts";
import { type DateParts, parseDate } from "../network/dates.ts";

const DIGITS = /^(\d{1,3}(,\d{3})+|0|[1-9]\d*)(\.\d+)?$/;

/** Whether digits are more likely a year than a count. */
export const isYear = (digits: string): boolean => /^(1\d|20)\d\d$/.test(digits);

/** The value of a numeral's parts, such as "two", "hundred", "5". A power of ten multiplies what is before it. */
export function valueOfParts(parts: string[], numbers: Record<string, number> | undefined): number | undefined {
  const terms: number[] = [];
  for (const part of parts) {
    const named = own(numbers, part.toLowerCase());
    const value = named ?? (DIGITS.test(part) ? Number(part.replaceAll(",", "")) : undefined);
    if (value === undefined) return undefined;
    let factor = 0;
    if (named !== undefined && /^10+$/.test(String(named))) {
      while ((terms.at(-1) ?? value) < value) factor += terms.pop() ?? 0;
    }
    // A term may only fill the zeros of the one before it: "twenty" "five", but not "five" "six".
    const term = (factor || 1) * value;
    if ((terms.at(-1) ?? 0) % 10 ** String(Math.trunc(term)).length !== 0) return undefined;
    terms.push(term);
  }
  const total = terms.reduce((sum, term) => sum + term, 0);
  return terms.length > 0 && total < 1e15 ? Number(total.toPrecision(15)) : undefined;
}

/** The interlingua's spelling of a date, if the parts make one. */
export function isoDate({ year, month, day, hour, minute = 0 }: DateParts): string | undefined {
  const padded = (parts: (number | undefined)[]): string[] =>
    parts.flatMap((part) => (part === undefined ? [] : String(part).padStart(2, "0")));
  if (day !== undefined && month === undefined) return undefined;
  const calendar = year === undefined && month === undefined ? [] : [[year ?? "-", ...padded([month, day])].join("-")];
  const clock = hour === undefined ? [] : [padded([hour, minute]).join(":")];
  const date = [...calendar, ...clock].join("T");
  return parseDate(date) ? date : undefined;
}
