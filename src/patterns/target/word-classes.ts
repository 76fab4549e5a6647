// What a target word is, as far as agreement needs to know.

import { own, tokens } from "../../collections.ts";
import { EDGES } from "../../surface/morph.ts";
import { type AgreementTable, setOf, type TargetTable } from "../table.ts";
import type { Forms } from "./forms.ts";

export interface Word {
  text: string;
  /** A pattern has left this verb to agree with its subject. */
  agrees?: boolean;
}

type ListName = {
  [Key in keyof AgreementTable]: AgreementTable[Key] extends string ? Key : never;
}[keyof AgreementTable];

export class WordClasses {
  readonly target: TargetTable;
  readonly table: AgreementTable;
  readonly forms: Forms;
  /** The present that the first subject of the table takes, which only "be" has apart from its base. */
  readonly firstPerson: string;
  private readonly lists = new Map<ListName, Set<string>>();
  private readonly determiners: Set<string>;
  private readonly auxiliaryForms: Set<string>;
  private readonly presents: string[];
  private readonly pasts: string[];

  constructor(target: TargetTable, forms: Forms) {
    this.target = target;
    this.table = target.agreement;
    this.forms = forms;
    this.determiners = setOf(target.determiners);
    const { subjects, auxiliaries } = target.agreement;
    this.auxiliaryForms = new Set(tokens(auxiliaries).flatMap((lemma) => [...forms.paradigm(lemma, "verb").values()]));
    this.presents = Object.values(subjects).map((row) => tokens(row)[0] ?? "");
    this.pasts = Object.values(subjects).map((row) => tokens(row)[1] ?? "");
    this.firstPerson = this.presents[0] ?? "";
  }

  /** Whether a word is in one of these lists of the table. */
  is(word: Word | undefined, ...lists: ListName[]): boolean {
    return lists.some((list) => {
      if (!this.lists.has(list)) this.lists.set(list, setOf(this.table[list]));
      return this.lists.get(list)?.has(word?.text ?? "");
    });
  }

  isDeterminer(word: Word | undefined): boolean {
    return this.determiners.has(word?.text ?? "");
  }

  isAuxiliary({ text }: Word): boolean {
    return this.auxiliaryForms.has(text);
  }

  /** Whether it can only be a subject pronoun, as "they" can and "these" cannot. */
  isPronoun(word: Word | undefined): boolean {
    return own(this.table.subjects, word?.text ?? "") !== undefined && !this.isDeterminer(word);
  }

  /** The lemma and tense of a word that could be a finite verb. */
  finite(word: Word | undefined, afterPronoun = false): { lemma: string; past: boolean } | undefined {
    if (!word) return undefined;
    const text = own(this.table.contractions, word.text) ?? word.text;
    const likely =
      word.agrees || (afterPronoun && !this.is(word, "blockers", "lookalikes")) || this.isAuxiliary({ text });
    const reading = likely && this.forms.read(text, "verb");
    if (!reading) return undefined;
    const { lemma, forms } = reading;
    if (forms.some((form) => this.pasts.includes(form))) return { lemma, past: true };
    // The base of "be" is no finite form, unless a pattern has left its form open.
    const base =
      forms.includes(EDGES.right) && (word.agrees || !this.forms.paradigm(lemma, "verb").has(this.firstPerson));
    return base || forms.some((form) => this.presents.includes(form)) ? { lemma, past: false } : undefined;
  }

  /** The pronoun that a noun agrees like, if its number is certain. */
  pronounFor({ text }: Word): string | undefined {
    const { forms } = this;
    const { singular, plural, subjects } = this.table;
    const lower = text.toLowerCase();
    if (own(subjects, text)) return text;
    if (this.is({ text: lower }, "plurals")) return plural;
    if (this.is({ text }, "adverbs")) return undefined;
    const reading = forms.read(lower, "noun");
    // An unknown word is a name, unless it looks like a number or a plural.
    if (!reading) return /^\d|s$/.test(text) ? undefined : singular;
    // "the English", "the other", "those three"
    const capital = /^\p{Lu}/u.test(text);
    const asNoun = capital ? 0 : forms.frequency(reading.lemma, "noun");
    if (["adjective", "adverb"].some((category) => forms.frequency(lower, category) > asNoun)) return undefined;
    if (forms.word(reading.lemma, "noun").features["plural-only"]) return plural;
    const isPlural = reading.forms[0] === this.target.forms.pl;
    // A name may look like a plural.
    if (reading.forms.length > 1 || (capital && isPlural)) return undefined;
    return isPlural ? plural : singular;
  }
}
