// A trigram sees only the two words before a verb, which gave the thesis "the opening of my orders are" (table 6.13).
// So the chosen wording is read once more, and each verb whose subject is plain is made to agree with it.

import { own, tokens } from "../../collections.ts";
import type { TargetTable } from "../table.ts";
import type { Forms } from "./forms.ts";
import { readSubject } from "./subject.ts";
import { type Word, WordClasses } from "./word-classes.ts";

export class Agreement {
  private readonly classes: WordClasses;

  constructor(table: TargetTable, forms: Forms) {
    this.classes = new WordClasses(table, forms);
  }

  apply(given: readonly Word[]): string[] {
    const { classes } = this;
    const words = [...given];
    /** The subject of the last verb, if that was in the present: a verb after "and" shares it. */
    let shared: string | undefined;
    for (let at = 0; at < words.length; at++) {
      const [word, before] = [words[at] as Word, words[at - 1]];
      const opens = at === 0 || classes.is(before, "openers");
      if (classes.isAuxiliary(word) && (opens || classes.is(before, "questionWords"))) {
        at = this.question(words, at);
        shared = undefined;
      } else if (word.agrees && classes.is(before, "coordinators") && shared) this.agree(words, at, shared);
      else if (opens || (classes.is(word, "alwaysSubjects") && !this.governs(before))) {
        const { pronoun, end } = readSubject(classes, words, at);
        shared = pronoun && this.statement(words, at, end, pronoun) ? pronoun : undefined;
        at = Math.max(at, end - 1);
      } else if (classes.is(word, "blockers")) shared = undefined;
    }
    return words.map(({ text }) => text);
  }

  /** Makes an auxiliary agree with a pronoun after it, and gives the place of that subject. */
  private question(words: Word[], at: number): number {
    const { negation, subjects } = this.classes.table;
    const negated = words[at + 1]?.text === negation;
    const place = at + (negated ? 2 : 1);
    const subject = words[place];
    // "Aren't I?" is right as it stands.
    const idiom = negated && subject?.text === Object.keys(subjects)[0];
    if (subject && this.classes.isPronoun(subject) && words.at(-1)?.text === "?" && !idiom)
      this.agree(words, at, subject.text);
    return place;
  }

  /** Makes the verb after a subject agree, unless it may be a subjunctive. Tells whether it is in the present. */
  private statement(words: Word[], start: number, end: number, pronoun: string): boolean {
    const { classes } = this;
    let verb = end;
    while (classes.is(words[verb], "adverbs")) verb++;
    const afterPronoun = pronoun === words[start]?.text;
    const finite = classes.finite(words[verb], afterPronoun);
    if (!finite) return false;
    const imagined = finite.past
      ? classes.is(words[start - 1], "subjunctive")
      : classes.is(words[start - 1], "demands") || classes.is(words[start - 2], "demands");
    if (!imagined) this.agree(words, verb, pronoun, afterPronoun);
    return !finite.past;
  }

  private agree(words: Word[], at: number, pronoun: string, afterPronoun = false): void {
    const { classes } = this;
    const { subjects, contractions, contracted, negation, fullNegation } = classes.table;
    const word = words[at] as Word;
    const verb = classes.finite(word, afterPronoun);
    if (!verb) return;
    const paradigm = classes.forms.paradigm(verb.lemma, "verb");
    const [present = "", past = ""] = tokens(subjects[pronoun]);
    const text = verb.past ? (paradigm.get(past) ?? word.text) : (paradigm.get(present) ?? verb.lemma);
    const expanded = own(contractions, word.text);
    if (text === (expanded ?? word.text)) return;
    words[at] = { text: expanded ? (own(contracted, text) ?? text) : text };
    // There is no "amn't".
    if (words[at + 1]?.text === negation && text === paradigm.get(classes.firstPerson))
      words[at + 1] = { text: fullNegation };
  }

  /** Whether a pronoun after this word belongs to a question or a coordination, and so starts no clause. */
  private governs(word: Word | undefined): boolean {
    const { classes } = this;
    return classes.is(word, "coordinators", "modals") || classes.finite(word && { text: word.text }) !== undefined;
  }
}
