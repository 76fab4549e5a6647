import { own, tokens } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import { type Entry, type Morphology, type NumeralFormat, parseFeatures } from "../lexicon/word-records.ts";

/** A number's digits, never in exponent form. */
function plainDigits(value: number): string {
  const text = String(value);
  return text.includes("e") ? value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }) : text;
}

const MOST_NESTING = 40;

/**
 * Spells numbers by rule sets in the manner of ICU's: a number takes the rule with the highest base not above it,
 * and that rule divides it by the highest power of ten not above the base.
 */
export class Numerals {
  private readonly morphology: Morphology;

  constructor(morphology: Morphology) {
    this.morphology = morphology;
  }

  entry(value: number, name: string): Entry {
    const { reading, features } = this.format(name);
    return {
      lemma: this.spell(value, name, 0),
      reading: reading && this.spell(value, reading, 0),
      features: parseFeatures(tokens(features)),
    };
  }

  private format(name: string): NumeralFormat {
    const { numerals } = this.morphology;
    const format = own(numerals, name);
    if (format) return format;
    throw new MadoError("invalid-data", `unknown numeral format "${name}"${suggest(name, Object.keys(numerals))}`);
  }

  private digits(value: number, places = 0): string {
    const { thousands = "", decimal = "." } = this.morphology.settings;
    const [whole = "", fraction] = plainDigits(value).split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction.padEnd(places, "0") : "");
  }

  private spell(value: number, name: string, nesting: number): string {
    const { rules, places } = this.format(name);
    let base = 0;
    for (const key of Object.keys(rules)) if (Number(key) <= value && Number(key) > base) base = Number(key);
    const special = value < 0 ? "negative" : Number.isInteger(value) ? undefined : "fraction";
    const template = special ? rules[special] : rules[base];
    if (template === undefined || nesting > MOST_NESTING) return this.digits(value, places);
    const divisor = 10 ** (String(base).length - 1);
    const size = Math.abs(value);
    const parts: Record<string, number> = {
      count: Math.floor(size / divisor),
      rest: size % divisor,
      same: size,
      whole: Math.floor(size),
    };
    return template
      .replace(/\[(.*?)\]/g, (_, optional) => (parts.rest ? optional : ""))
      .replace(/\{(\w+)(?::([\w-]+))?\}/g, (_, part, format = name) => {
        if (part === "digits") return this.digits(value, places);
        if (part === "plain") return plainDigits(value);
        const numbers =
          part === "decimals" ? [...(plainDigits(size).split(".")[1] ?? "")].map(Number) : [parts[part] ?? 0];
        return numbers.map((number) => this.spell(number, format, nesting + 1)).join("");
      });
  }
}
