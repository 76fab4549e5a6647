// Joins the tokens that make one word: fixed phrases, dates, numbers, hyphenated words, names and compounds.

import { own } from "../../../collections.ts";
import { isoDate, isYear, valueOfParts } from "../../numbers.ts";
import type { Mapping } from "../mapping.ts";
import {
  byPosition,
  child,
  children,
  join,
  labelled,
  promote,
  type Sentence,
  spelled,
  subtree,
  type Token,
} from "../tree.ts";
import type { Vocabulary } from "./vocabulary.ts";

const LONGEST_PHRASE = 4;
const LONGEST_NAME = 6;
const DAY = /^\d\d?(\p{L}{2})?$/u;

const capitalised = ({ form }: Token): boolean => /^\p{Lu}/u.test(form);
const phraseOf = (span: Token[]): string => spelled(span).toLowerCase();
/** Whether the words hang together, with one head among them. */
const connected = (span: Token[]): boolean => span.filter(({ head }) => !head || !span.includes(head)).length === 1;

export class Joiner {
  private readonly sentence: Sentence;
  private readonly mapping: Mapping;
  private readonly vocabulary: Vocabulary;

  constructor(sentence: Sentence, mapping: Mapping, vocabulary: Vocabulary) {
    this.sentence = sentence;
    this.mapping = mapping;
    this.vocabulary = vocabulary;
  }

  joinAll(): void {
    for (const step of [
      this.fixed,
      this.setPhrase,
      this.date,
      this.hyphenated,
      this.number,
      this.name,
      this.compound,
    ]) {
      const words = this.sentence.words.filter(({ joinedTo }) => !joinedTo);
      // A name is gathered from its head, and the rest from their first word.
      for (const word of step === this.name ? subtree(this.sentence.top) : words) {
        if (!word.joinedTo && !word.content && word.head) step.call(this, word, words);
      }
    }
  }

  private fixed(word: Token): void {
    const parts = children(word, "fixed", "goeswith");
    if (parts.length === 0) return;
    const span = [word, ...parts].sort(byPosition);
    join(span, { lemma: span.map(({ form }) => form.toLowerCase()).join(child(word, "fixed") ? " " : "") });
  }

  /** Parsers differ over phrases such as "at least", so the table lists them. */
  private setPhrase(word: Token, words: Token[]): void {
    const at = words.indexOf(word);
    for (let length = LONGEST_PHRASE; length > 1; length--) {
      const span = words.slice(at, at + length);
      const lemma = phraseOf(span);
      const row = this.mapping.find("phrase", lemma);
      if (!row || span.length < length) continue;
      const outward = span.flatMap((each) => each.children).filter((each) => !span.includes(each));
      if (row.facts !== "SCONJ" && !connected(span) && outward.length > 0) continue;
      const whole = join(span, { lemma, upos: row.facts ?? "ADV", features: new Set() });
      if (whole.upos === "ADV" && labelled(whole, "obl", "nmod", "case")) whole.label = "advmod";
      const clause = whole.upos === "SCONJ" && child(whole, "advcl");
      if (clause) {
        whole.label = "advcl";
        promote(clause, "mark");
      } else if (whole.upos === "SCONJ") whole.label = "mark";
      return;
    }
  }

  private date(word: Token, words: Token[]): void {
    const month = capitalised(word) ? own(this.mapping.table.months, word.lemma.replace(/\.$/, "")) : undefined;
    if (month === undefined) return;
    const at = words.indexOf(word);
    const day = [words[at + 1], words[at - 1]].find((each) => each && !each.joinedTo && DAY.test(each.form));
    const rest = words.slice(day === words[at + 1] ? at + 2 : at + 1, at + 4);
    const next = day && rest[0]?.form === "," ? rest[1] : rest[0];
    const year = next && isYear(next.form) ? next : undefined;
    const date = isoDate({ year: year && Number(year.form), month, day: day && Number.parseInt(day.form, 10) });
    if (!date || !(day || year)) return;
    const span = [word, day ?? [], year ?? []].flat().sort(byPosition);
    join(span, { upos: "NOUN", content: { date } });
  }

  private hyphenated(word: Token, words: Token[]): void {
    const at = words.indexOf(word);
    const [before, after] = [words[at - 1]?.joinedTo ?? words[at - 1], words[at + 1]];
    if (word.form !== "-" || word.spaceAfter || !before || !after || before.spaceAfter) return;
    if (/^\d/.test(before.form) && /^\d/.test(after.form)) return;
    const span = [before, word, after];
    const lemma = `${before.form.toLowerCase()}-${after.upos === "NOUN" ? after.lemma : after.form.toLowerCase()}`;
    const whole = join(span, { lemma });
    if (whole.upos === "VERB" && child(whole, "obj", "nsubj") && !child(whole, "aux")) {
      whole.lemma = lemma.replace(/[^-]*$/, () => after.lemma);
    } else if (whole.upos === "VERB" || (labelled(whole, "amod") && whole.upos !== "PROPN")) {
      Object.assign(whole, { upos: "ADJ", lemma: whole.form.toLowerCase(), features: new Set() });
    } else if (whole.upos === "ADJ") whole.features.clear();
  }

  private number(word: Token): void {
    if (word.upos !== "NUM" || (word.head?.upos === "NUM" && labelled(word, "compound", "flat"))) return;
    const parts = children(word, "compound", "nummod", "flat").filter(({ upos }) => upos === "NUM");
    const span = [word, ...parts].sort(byPosition);
    const pieces = span.flatMap(({ form }) => (/\d/.test(form) ? form.split(/(?<=\d)(?=\p{L})/u) : form.split("-")));
    const value = valueOfParts(pieces, this.mapping.table.numbers);
    const { head } = word;
    const counts = labelled(word, "nummod") && (head?.features.has("Number=Plur") || head?.upos === "SYM");
    const time = /^(\d\d?):(\d\d)$/.exec(word.form);
    const clock = time && isoDate({ hour: Number(time[1]), minute: Number(time[2]) });
    if (clock) word.content = { date: clock };
    else if (span.length === 1 && isYear(word.form) && !counts) word.content = { date: word.form };
    else if (value !== undefined) join(span, { content: { value } });
  }

  /** The words below a name's head that may be parts of it. */
  private nameParts(word: Token): Token[] {
    const parts = word.children.filter((each) => {
      if (labelled(each, "flat")) return true;
      if (each.upos === "NUM") return labelled(each, "nummod", "compound") && each.position > word.position;
      const proper = capitalised(each) && (each.position > 1 || each.upos === "PROPN" || word.position === 2);
      return proper && labelled(each, "compound", "amod", "nmod:desc") && !child(each, "conj");
    });
    const tails = children(word, "nmod", "obl").flatMap((each) => {
      const [marker, ...rest] = each.children.filter((below) => !labelled(below, "compound", "flat", "amod", "punct"));
      const tied = marker && rest.length === 0 && this.mapping.lists("inside-name", marker.lemma);
      return tied && capitalised(each) && !each.content ? [marker, ...this.nameParts(each)] : [];
    });
    return [word, ...parts.flatMap((each) => this.nameParts(each)), ...tails];
  }

  private name(word: Token, all: Token[]): void {
    const titled = word.upos === "NOUN" && capitalised(word) && word.position > 2;
    if (word.upos !== "PROPN" && !titled && !(word.upos !== "NUM" && capitalised(word) && child(word, "flat"))) return;
    const parts = new Set(this.nameParts(word));
    const words = all.filter(({ joinedTo }) => !joinedTo);
    let [first, last] = [words.indexOf(word), words.indexOf(word)];
    if (first < 0) return;
    while (parts.has(words[first - 1] as Token)) first--;
    while (parts.has(words[last + 1] as Token)) last++;
    let span = words.slice(first, last + 1);
    const tie = span.findIndex((each) => labelled(each, "case"));
    if (tie > words.indexOf(word) - first && (span.length > LONGEST_NAME || tie === span.length - 1))
      span = span.slice(0, tie);
    const [title] = span;
    if (
      title &&
      title !== word &&
      span.length > 1 &&
      span[1]?.upos === "PROPN" &&
      this.mapping.lists("title", title.lemma)
    ) {
      title.label = "nmod:desc";
      span = span.slice(1);
    }
    if (span.length > 1 || !titled) join(span, { upos: "PROPN" });
  }

  /** A phrasal verb, or a compound that a dictionary has as one concept. */
  private compound(word: Token, words: Token[]): void {
    const particle = child(word, "compound:prt");
    const phrasal = particle && `${word.lemma} ${particle.lemma}`;
    if (particle && phrasal && this.vocabulary.knows(phrasal, "verb")) join([word, particle], { lemma: phrasal });
    const next = words[words.indexOf(word) + 1];
    if (next?.upos !== "NOUN" || next.content || word.head !== next || word.children.length > 0) return;
    const lemma = `${word.form.toLowerCase()} ${next.lemma}`;
    if (labelled(word, "compound", "amod") && this.vocabulary.isTerm(lemma)) join([word, next], { lemma });
  }
}
