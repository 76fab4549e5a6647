import { Cache } from "../../collections.ts";
import { regExpOf } from "../../text-patterns.ts";
import { setOf, type TargetTable } from "../table.ts";
import type { Forms } from "./forms.ts";

const capitalised = (word: string): string => word.replace(/^\p{Ll}/u, (first) => first.toUpperCase());

/** Takes target text apart into words and puts it together again. Between the two, "an" is "a". */
export class Spelling {
  private readonly table: TargetTable;
  private readonly forms: Forms;
  private readonly pattern: RegExp;
  private readonly left: Set<string>;
  private readonly right: Set<string>;
  private readonly stops: Set<string>;
  private readonly onsets = new Cache<boolean>();

  constructor(table: TargetTable, forms: Forms) {
    this.table = table;
    this.forms = forms;
    this.pattern = regExpOf(table.word, "gu");
    this.left = setOf(table.attachLeft);
    this.right = setOf(table.attachRight);
    this.stops = setOf(table.stops);
  }

  split(text: string): string[] {
    const { consonant, vowel } = this.table.indefinite;
    const plain = text.normalize("NFKC").replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
    return (plain.match(this.pattern) ?? []).map((word) => {
      if (word === vowel) return consonant;
      return word === capitalised(vowel) ? capitalised(consonant) : word;
    });
  }

  /** Whether a word has its capital only because it opens a sentence or a quotation. */
  opens(words: readonly string[], at: number): boolean {
    const before = words[at - 1];
    if (before === undefined || this.stops.has(before)) return true;
    return before === this.table.quote && (this.opens(words, at - 1) || words[at - 2] === before);
  }

  join(words: readonly string[]): string {
    const { indefinite, quote } = this.table;
    let text = "";
    let attached = true;
    let quoting = false;
    words.forEach((word, at) => {
      const next = words[at + 1] === quote ? words[at + 2] : words[at + 1];
      const vowel =
        word === indefinite.consonant && next && this.onsets.get(next, () => this.forms.startsWithVowel(next));
      const spelt = vowel ? indefinite.vowel : word;
      if (word === quote) quoting = !quoting;
      const joins = attached || this.left.has(word) || (word === quote && !quoting);
      // A word such as "iPhone" has its own case.
      const capital = this.opens(words, at) && spelt === spelt.toLowerCase();
      text += (joins ? "" : " ") + (capital ? capitalised(spelt) : spelt);
      attached = this.right.has(word) || (word === quote && quoting);
    });
    return text;
  }
}
