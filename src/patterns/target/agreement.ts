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
  private readonly auxiliaryForms: Set<string>;
  /** The forms that the subjects take, the first person's first. */
  private readonly presents: string[];
  private readonly pasts: string[];
  private readonly names: Record<string, string>;

  constructor(table: TargetTable, forms: Forms) {
    this.table = table.agreement;
    this.forms = forms;
    this.determiners = setOf(table.determiners);
    this.possessive = table.possessive;
    this.names = table.forms;
    const { subjects, auxiliaries } = table.agreement;
    this.auxiliaryForms = new Set(tokens(auxiliaries).flatMap((lemma) => [...forms.paradigm(lemma, "verb").values()]));
    this.presents = Object.values(subjects).map((row) => tokens(row)[0] ?? "");
    this.pasts = Object.values(subjects).map((row) => tokens(row)[1] ?? "");
  }

  private is(list: ListName, word: Word | undefined): boolean {
    if (!this.lists.has(list)) this.lists.set(list, setOf(this.table[list]));
    return this.lists.get(list)?.has(word?.text ?? "") === true;
  }

  /** The lemma and tense of a word that could be a finite verb. */
  private finite(word: Word | undefined, afterPronoun = false): { lemma: string; past: boolean } | undefined {
    const text = own(this.table.contractions, word?.text ?? "") ?? word?.text ?? "";
    const reading =
      word &&
      (word.agrees ||
        (afterPronoun && !this.is("blockers", word) && !this.is("lookalikes", word)) ||
        this.auxiliaryForms.has(text)) &&
      this.forms.read(text, "verb");
    if (!reading) return undefined;
    const { lemma, forms } = reading;
    if (forms.some((form) => this.pasts.includes(form))) return { lemma, past: true };
    // The base of "be" is no finite form, unless a pattern has left its form open.
    const base =
      forms.includes(EDGES.right) && (word.agrees || !this.forms.paradigm(lemma, "verb").has(this.presents[0] ?? ""));
    return base || forms.some((form) => this.presents.includes(form)) ? { lemma, past: false } : undefined;
  }

  private number({ text }: Word): string | undefined {
    const { singular, plural, subjects } = this.table;
    if (own(subjects, text)) return text;
    if (this.is("plurals", { text: text.toLowerCase(), agrees: false })) return plural;
    if (this.is("adverbs", { text, agrees: false })) return undefined;
    const reading = this.forms.read(text.toLowerCase(), "noun");
    if (!reading) return /^\d|s$/.test(text) ? undefined : singular;
    // "the English", "the other", "those three"
    const asNoun = /^\p{Lu}/u.test(text) ? 0 : this.forms.frequency(reading.lemma, "noun");
    if (["adjective", "adverb"].some((category) => this.forms.frequency(text.toLowerCase(), category) > asNoun))
      return undefined;
    if (this.forms.word(reading.lemma, "noun").features["plural-only"]) return plural;
    // A name may look like a plural.
    if (reading.forms.length > 1 || (/^\p{Lu}/u.test(text) && reading.forms[0] === this.names.pl)) return undefined;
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
    // Reading nouns and verbs is slow, and of no use where nothing follows that could agree.
    if (!words.slice(start + 1).some((word) => word.agrees || this.auxiliaryForms.has(word.text)))
      return { end: start + 1 };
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
        return { pronoun: coordinated && !activity ? this.table.plural : known, end: at };
      }
      const restarts =
        (this.determiners.has(word.text) && word.text !== this.possessive) || own(this.table.subjects, word.text);
      const reading = determined ? undefined : this.forms.read(word.text, "verb");
      const tensed =
        reading &&
        !reading.forms.includes(EDGES.right) &&
        !this.forms.read(word.text, "noun") &&
        !(activity && at === start);
      const subjectAfterOpener =
        this.is("openers", before) &&
        at > start &&
        (restarts || this.is("adverbs", head)) &&
        (!this.determiners.has(word.text) || this.is("adverbs", head));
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
        if (!head) continue;
        if (headed || word.text !== tokens(this.table.coordinators)[0]) return { end: at + 2 };
        coordinated = true;
      } else if (this.is("prepositions", word) || this.is("openers", word)) {
        if (!head) return { end: at };
        headed = true;
      } else if (!headed) {
        // A plural does not modify a noun, so what follows one is no longer the head: "the people next door".
        headed =
          head !== undefined &&
          !this.determiners.has(head.text) &&
          !coordinated &&
          word.text !== this.possessive &&
          this.number(head) === this.table.plural;
        if (!headed) head = word;
      }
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
    if (words[at + 1]?.text === negation && text === paradigm.get(this.presents[0] ?? "")) {
      words[at + 1] = { text: fullNegation, agrees: false };
    }
  }

  apply(given: readonly Word[]): string[] {
    const words = [...given];
    let last: string | undefined;
    for (let at = 0; at < words.length; at++) {
      const [word, before] = [words[at] as Word, words[at - 1]];
      const opens = at === 0 || this.is("openers", before);
      const auxiliary = this.auxiliaryForms.has(word.text);
      if (auxiliary && (opens || this.is("questionWords", before))) {
        // A question: the subject follows.
        const next = at + (words[at + 1]?.text === this.table.negation ? 2 : 1);
        const pronoun = words[next]?.text ?? "";
        const asked = words.at(-1)?.text === "?" && own(this.table.subjects, pronoun) && !this.determiners.has(pronoun);
        // "Aren't I?" is right as it stands.
        const idiom = next > at + 1 && pronoun === Object.keys(this.table.subjects)[0];
        if (asked && !idiom) this.agree(words, at, pronoun, false);
        [at, last] = [next, undefined];
      } else if (word.agrees && this.is("coordinators", before) && last) this.agree(words, at, last, false);
      else if (opens || (this.is("alwaysSubjects", word) && !this.isGoverned(before))) {
        const { pronoun, end } = this.subject(words, at);
        let verb = end;
        while (this.is("adverbs", words[verb])) verb++;
        const finite = this.finite(words[verb], pronoun === word.text);
        const imagined = finite?.past
          ? this.is("subjunctive", before)
          : this.is("demands", before) || this.is("demands", words[at - 2]);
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
