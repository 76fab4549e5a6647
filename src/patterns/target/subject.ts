// Reads a noun phrase up to its verb. Its head is the last word before any preposition.

import { own, tokens } from "../../collections.ts";
import { EDGES } from "../../surface/morph.ts";
import type { Word, WordClasses } from "./word-classes.ts";

export interface Subject {
  /** The pronoun that would stand for it, if that is certain. */
  pronoun?: string;
  /** The place after it. */
  end: number;
}

class SubjectReader {
  private readonly classes: WordClasses;
  private readonly words: readonly Word[];
  private readonly start: number;
  /** It opens with a gerund, as "reading books" does. */
  private readonly activity: boolean;
  private head: Word | undefined;
  /** No later word can be the head. */
  private headed = false;
  private coordinated = false;

  constructor(classes: WordClasses, words: readonly Word[], start: number) {
    this.classes = classes;
    this.words = words;
    this.start = start;
    const opening = classes.forms.read(words[start]?.text ?? "", "verb");
    this.activity = opening?.forms.includes(classes.target.forms.ing ?? "") === true;
  }

  read(): Subject {
    for (let at = this.start; at < this.words.length; at++) {
      if (this.isPredicate(at)) return { pronoun: this.pronoun(), end: at };
      const end = this.breaksOff(at) ? at : this.take(at);
      if (end !== undefined) return { end };
    }
    return { end: this.words.length };
  }

  private pronoun(): string | undefined {
    const { classes, head, activity } = this;
    if (activity) return head && head === this.words[this.start] ? classes.pronounFor(head) : undefined;
    return this.coordinated ? classes.table.plural : head && classes.pronounFor(head);
  }

  /** Whether a noun phrase of its own must start here. */
  private isJoined(at: number): boolean {
    return at === this.start || this.classes.is(this.words[at - 1], "prepositions", "coordinators", "openers");
  }

  /** Whether it follows a determiner inside the phrase, and so is no verb. */
  private isDetermined(at: number): boolean {
    return at > this.start + 1 && this.classes.isDeterminer(this.words[at - 1]);
  }

  private isPredicate(at: number): boolean {
    const { classes, words } = this;
    if (!this.head || this.isJoined(at) || this.isDetermined(at)) return false;
    return classes.finite(words[at]) !== undefined || classes.is(words[at], "adverbs");
  }

  /** Whether a word shows that this is no plain subject: it is a mark or a verb, or starts another phrase. */
  private breaksOff(at: number): boolean {
    const { classes, words } = this;
    const word = words[at] as Word;
    if (word.agrees || classes.is(word, "blockers") || !/[\p{L}\d]/u.test(word.text)) return true;
    const determiner = classes.isDeterminer(word);
    const restarts = (determiner && word.text !== classes.target.possessive) || own(classes.table.subjects, word.text);
    if (restarts && !this.isJoined(at)) return true;
    const afterOpener = at > this.start && classes.is(words[at - 1], "openers");
    if (afterOpener && (classes.is(this.head, "adverbs") || (restarts && !determiner))) return true;
    return this.isInflectedVerb(at) || classes.finite(word) !== undefined;
  }

  private isInflectedVerb(at: number): boolean {
    if (this.isDetermined(at) || (this.activity && at === this.start)) return false;
    const { forms } = this.classes;
    const { text } = this.words[at] as Word;
    const reading = forms.read(text, "verb");
    return reading !== undefined && !reading.forms.includes(EDGES.right) && !forms.read(text, "noun");
  }

  /** Takes a word into the phrase. If that leaves the phrase's number in doubt, gives the place to go on from. */
  private take(at: number): number | undefined {
    const { classes, head } = this;
    const word = this.words[at] as Word;
    if (classes.is(word, "coordinators")) {
      if (!head) return undefined;
      // Only the first coordinator, "and", makes a plural. After another, the next word starts no subject either.
      if (this.headed || word.text !== tokens(classes.table.coordinators)[0]) return at + 2;
      this.coordinated = true;
    } else if (classes.is(word, "prepositions", "openers")) {
      if (!head) return at;
      this.headed = true;
    } else if (!this.headed) {
      // A plural does not modify a noun, so what follows one is no longer the head: "the people next door".
      const modifies =
        head && !classes.isDeterminer(head) && !this.coordinated && word.text !== classes.target.possessive;
      if (modifies && classes.pronounFor(head) === classes.table.plural) this.headed = true;
      else this.head = word;
    }
    return undefined;
  }
}

export function readSubject(classes: WordClasses, words: readonly Word[], start: number): Subject {
  const [first, end] = [words[start], start + 1];
  if (classes.isPronoun(first) && !classes.is(words[end], "coordinators")) return { pronoun: first?.text, end };
  // Reading nouns and verbs is slow, and of no use where nothing follows that could agree.
  if (!words.slice(end).some((word) => word.agrees || classes.isAuxiliary(word))) return { end };
  return new SubjectReader(classes, words, start).read();
}
