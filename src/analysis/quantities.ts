import { own } from "../collections.ts";
import { parseDate } from "../network/dates.ts";
import { regExpOf } from "../text-patterns.ts";
import { type Grammar, inTable } from "./grammar.ts";
import { Phrase } from "./phrase.ts";
import type { Piece } from "./sentences.ts";
import type { QuantityData } from "./table.ts";
import { POS, SUBPOS } from "./tags.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** In pieces, with a whole numeral as one. */
const LONGEST_QUANTITY = 9;
/** A numeral from this up multiplies all that stands before it, as 万 does; a smaller one only the digit before it. */
const MYRIAD = 10_000;
/** The groups of a pattern that make its number something other than a quantity. */
const NUMBER_RELATIONS = [
  ["rank", "ordinal"],
  ["label", "apposition"],
] as const;
const NUMBER = "\\d+(?:\\.\\d+)?";
/** A text with neither a digit nor the word that asks for one is no quantity. */
const COUNTING = /[\d何]/;

/** What the named groups of a pattern matched. */
type Groups = Record<string, string | undefined>;

/** Reads numbers, with their counters and units, and dates. */
export class Quantities {
  private readonly grammar: Grammar;
  private readonly vocabulary: Vocabulary;
  private readonly rules: (QuantityData & { matcher: RegExp })[];

  constructor(grammar: Grammar, vocabulary: Vocabulary, counters: string[]) {
    this.grammar = grammar;
    this.vocabulary = vocabulary;
    this.rules = (grammar.table.quantities ?? []).map((rule) => {
      const source = rule.pattern.replaceAll("#", `(?<value>${NUMBER})`).replaceAll("COUNTER", counters.join("|"));
      return { ...rule, matcher: inTable("quantities", rule.pattern, () => regExpOf(`^(?:${source})$`)) };
    });
  }

  /** The longest quantity that starts at a place, and how many pieces it takes. */
  read(pieces: Piece[], start: number): { phrase: Phrase; length: number } | undefined {
    const spellings = this.spell(pieces, start);
    for (const { text, length } of spellings.reverse()) {
      for (const rule of COUNTING.test(text) ? this.rules : []) {
        const match = rule.matcher.exec(text);
        const phrase = match && this.build(rule, match.groups ?? {});
        if (phrase) return { phrase, length };
      }
    }
    return undefined;
  }

  /** Each run of pieces from a place, with its numerals in plain digits. */
  private spell(pieces: Piece[], start: number): { text: string; length: number }[] {
    const spellings: { text: string; length: number }[] = [];
    let text = "";
    for (let at = start; at < pieces.length && spellings.length < LONGEST_QUANTITY; ) {
      let numeral = "";
      while (this.isNumeral(pieces, at, numeral)) numeral += pieces[at++]?.surface;
      const surface = numeral ? this.digitsOf(numeral) : (pieces[at++]?.surface ?? "");
      text += own(this.grammar.table["counted-words"], surface) ?? surface;
      spellings.push({ text, length: at - start });
      if (spellings.length > 1 && !COUNTING.test(text)) break;
    }
    return spellings;
  }

  private isNumeral(pieces: Piece[], at: number, sofar: string): boolean {
    const { surface = "", pos = [] } = pieces[at] ?? {};
    if (/^[.,]$/.test(surface)) return /^[\d,]+$/.test(sofar) && /^\d/.test(pieces[at + 1]?.surface ?? "");
    return (
      pos[1] === SUBPOS.numeral &&
      [...surface].every((sign) => /\d/.test(sign) || own(this.grammar.table.digits, sign) !== undefined)
    );
  }

  /** 二万三千五 is read as the myriads so far (`total`), the part below a myriad (`group`), and the last digits. */
  private digitsOf(numeral: string): string {
    let total = 0;
    let group = 0;
    let digits = "";
    for (const sign of numeral.replaceAll(",", "")) {
      const value = own(this.grammar.table.digits, sign);
      if (value === undefined || value < 10) {
        digits += value ?? sign;
        continue;
      }
      if (value < MYRIAD) group += Number(digits || 1) * value;
      else {
        total += (group + Number(digits) || 1) * value;
        group = 0;
      }
      digits = "";
    }
    return total + group > 0 ? String(total + group + Number(digits)) : digits;
  }

  private build({ word, set }: QuantityData, groups: Groups): Phrase | undefined {
    const phrase = new Phrase();
    const date = dateOf(groups);
    if (date !== undefined && !parseDate(date)) return undefined;
    const value = Number(groups.value) + (groups.half ? 0.5 : 0);
    if (value > Number.MAX_SAFE_INTEGER) return undefined;
    if (groups.unit)
      phrase.candidates = this.vocabulary
        .meanings(groups.unit, POS.noun)
        .filter(({ sense }) => sense.concept.category === "noun");
    if (groups.unit && phrase.candidates.length === 0) return undefined;
    if (word) phrase.candidates = [this.vocabulary.fromLine(word, word)];
    phrase.choice = phrase.candidates[0];
    if (date !== undefined) phrase.content = { date };
    if (!Number.isNaN(value)) {
      const number = phrase.choice
        ? phrase.imply(NUMBER_RELATIONS.find(([group]) => groups[group])?.[1] ?? "quantity")
        : phrase;
      number.content = { value };
      phrase.features.set("value", String(value));
    }
    phrase.features.set("numeric", true);
    if (groups.counter) phrase.features.set("counter", groups.counter);
    this.grammar.effects.of(set)(phrase);
    return phrase;
  }
}

function dateOf({ year, month, day, hour, minute, half, afternoon }: Groups): string | undefined {
  const pad = (part: string | number): string => String(part).padStart(2, "0");
  if (hour) return `${pad(Number(hour) + (afternoon && Number(hour) < 12 ? 12 : 0))}:${pad(minute ?? (half ? 30 : 0))}`;
  if (!year && !month) return undefined;
  // A date with no year starts with two hyphens.
  return [year?.padStart(4, "0") ?? "-", ...[month, day].flatMap((part) => (part ? [pad(part)] : []))].join("-");
}
