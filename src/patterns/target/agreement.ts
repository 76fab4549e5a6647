// A trigram sees only the two words before a verb, which gave the thesis "the opening of my orders are" (table 6.13).
// So the chosen wording is read once more, and each verb whose subject is plain is made to agree with it.

import { own, tokens } from "../../collections.ts";
import { EDGES } from "../../surface/morph.ts";
import { type AgreementTable, setOf, type TargetTable } from "../table.ts";
import type { Forms } from "./forms.ts";

interface Word {
  text: string;
  agrees: boolean;
}

/** The subject as the pronoun that would stand for it, if that is certain, and the place after it. */
interface Subject {
  pronoun?: string;
  end: number;
}

type ListName = {
  [Key in keyof AgreementTable]: AgreementTable[Key] extends string ? Key : never;
}[keyof AgreementTable];

export class Agreement {
  private readonly table: AgreementTable;
  private readonly forms: Forms;
  private readonly lists = new Map<ListName, Set<string>>();
  private readonly determiners: Set<string>;
  private readonly possessive: string;
  private readonly names: Record<string, string>;

  constructor(table: TargetTable, forms: Forms) {
    this.table = table.agreement;
    this.forms = forms;
    this.determiners = setOf(table.determiners);
    this.possessive = table.possessive;
    this.names = table.forms;
  }

  private is(list: ListName, word: Word | undefined): boolean {
    if (!this.lists.has(list)) this.lists.set(list, setOf(this.table[list]));
    return this.lists.get(list)?.has(word?.text ?? "") === true;
  }

  /** The lemma and tense of a word that could be a finite verb. */
  private finite(word: Word | undefined, afterPronoun = false): { lemma: string; past: boolean } | undefined {
    if (!word) return undefined;
    const reading = this.forms.read(own(this.table.contractions, word.text) ?? word.text, "verb");
    if (!reading) return undefined;
    const { lemma, forms } = reading;
    if (!word.agrees && !afterPronoun && !this.is("auxiliaries", { text: lemma, agrees: false })) return undefined;
    const [presents, pasts] = [0, 1].map((tense) =>
      Object.values(this.table.subjects).map((row) => tokens(row)[tense]),
    );
    if (forms.some((form) => pasts?.includes(form))) return { lemma, past: true };
    // The base of "be" is no finite form, unless a pattern has left its form open.
    const base =
      forms.includes(EDGES.right) && (word.agrees || !this.forms.paradigm(lemma, "verb").has(presents?.[0] ?? ""));
    return base || forms.some((form) => presents?.includes(form)) ? { lemma, past: false } : undefined;
  }

  private number({ text }: Word): string | undefined {
    const { singular, plural, subjects } = this.table;
    if (own(subjects, text)) return text;
    if (this.is("plurals", { text, agrees: false })) return plural;
    const reading = this.forms.read(text, "noun");
    if (!reading) return /^\d|s$/.test(text) ? undefined : singular;
    if (this.forms.word(reading.lemma, "noun").features["plural-only"]) return plural;
    if (reading.forms.length > 1) return undefined;
    return reading.forms[0] === this.names.pl ? plural : singular;
  }

  /** Reads a noun phrase up to its verb. Its head is the last word before any preposition. */
  private subject(words: readonly Word[], start: number): Subject {
    const first = words[start] as Word;
    if (
      own(this.table.subjects, first.text) &&
      !this.determiners.has(first.text) &&
      !this.is("coordinators", words[start + 1])
    ) {
      return { pronoun: first.text, end: start + 1 };
    }
    let [head, headed, coordinated] = [undefined as Word | undefined, false, false];
    const activity = this.forms.read(first.text, "verb")?.forms.includes(this.names.ing ?? "");
    for (let at = start; at < words.length; at++) {
      const [word, before] = [words[at] as Word, words[at - 1]];
      const joined =
        at === start ||
        this.is("prepositions", before) ||
        this.is("coordinators", before) ||
        this.is("openers", before);
      const determined = this.determiners.has(before?.text ?? "") && at > start + 1;
      if (head && !joined && !determined && (this.finite(word) || this.is("adverbs", word))) {
        const known = activity && head !== first ? undefined : this.number(head);
        return { pronoun: coordinated ? this.table.plural : known, end: at };
      }
      const restarts =
        (this.determiners.has(word.text) && word.text !== this.possessive) || own(this.table.subjects, word.text);
      const reading = determined ? undefined : this.forms.read(word.text, "verb");
      const tensed =
        reading &&
        !reading.forms.includes(EDGES.right) &&
        !this.forms.read(word.text, "noun") &&
        !(activity && at === start);
      const subjectAfterOpener = this.is("openers", before) && at > start && this.is("alwaysSubjects", word);
      if (
        this.is("blockers", word) ||
        !/[\p{L}\d]/u.test(word.text) ||
        (restarts && !joined) ||
        tensed ||
        subjectAfterOpener ||
        word.agrees ||
        this.finite(word)
      )
        return { end: at };
      if (this.is("coordinators", word)) {
        if (headed || word.text !== tokens(this.table.coordinators)[0]) return { end: at + 2 };
        coordinated = true;
      } else if (this.is("prepositions", word) || this.is("openers", word)) {
        if (!head) return { end: at };
        headed = true;
      } else if (!headed) head = word;
    }
    return { end: words.length };
  }

  private agree(words: Word[], at: number, pronoun: string, afterPronoun: boolean): void {
    const { subjects, contractions, contracted, negation, fullNegation } = this.table;
    const word = words[at] as Word;
    const verb = this.finite(word, afterPronoun);
    if (!verb) return;
    const paradigm = this.forms.paradigm(verb.lemma, "verb");
    const form = tokens(subjects[pronoun])[Number(verb.past)] ?? "";
    const text = paradigm.get(form) ?? (verb.past ? word.text : verb.lemma);
    if (text === (own(contractions, word.text) ?? word.text)) return;
    words[at] = { text: own(contractions, word.text) ? (own(contracted, text) ?? text) : text, agrees: false };
    // There is no "amn't".
    if (words[at + 1]?.text === negation && text === paradigm.get(tokens(Object.values(subjects)[0])[0] ?? "")) {
      words[at + 1] = { text: fullNegation, agrees: false };
    }
  }

  apply(given: readonly Word[]): string[] {
    const words = [...given];
    let last: string | undefined;
    for (let at = 0; at < words.length; at++) {
      const [word, before] = [words[at] as Word, words[at - 1]];
      const opens = at === 0 || this.is("openers", before);
      const auxiliary = this.is("auxiliaries", { text: this.finite(word)?.lemma ?? "", agrees: false });
      if (auxiliary && (opens || this.is("questionWords", before))) {
        // A question: the subject follows.
        const next = at + (words[at + 1]?.text === this.table.negation ? 2 : 1);
        const pronoun = words[next]?.text ?? "";
        const asked = words.at(-1)?.text === "?" && own(this.table.subjects, pronoun) && !this.determiners.has(pronoun);
        if (asked) this.agree(words, at, pronoun, false);
        [at, last] = [next, undefined];
      } else if (word.agrees && this.is("coordinators", before) && last) this.agree(words, at, last, false);
      else if (opens || (this.is("alwaysSubjects", word) && !this.isGoverned(before))) {
        const { pronoun, end } = this.subject(words, at);
        let verb = end;
        while (this.is("adverbs", words[verb])) verb++;
        const finite = this.finite(words[verb], pronoun === word.text);
        const imagined = finite?.past && this.is("subjunctive", before);
        if (pronoun && finite && !imagined) this.agree(words, verb, pronoun, pronoun === word.text);
        last = finite && !finite.past ? pronoun : undefined;
        at = Math.max(at, end - 1);
      } else if (this.is("blockers", word)) last = undefined;
    }
    return words.map(({ text }) => text);
  }

  /** Whether a pronoun after this word belongs to a question or a coordination, and so starts no clause. */
  private isGoverned(before: Word | undefined): boolean {
    return (
      this.is("coordinators", before) ||
      this.is("modals", before) ||
      this.finite(before && { ...before, agrees: false }) !== undefined
    );
  }
}
