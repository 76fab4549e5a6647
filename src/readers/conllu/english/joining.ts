// Joins the tokens that make one word: fixed phrases, hyphenated words and compounds, with amounts and names.

import { hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import {
  attach,
  byPosition,
  child,
  children,
  join,
  labelled,
  promote,
  type Sentence,
  subtree,
  type Token,
} from "../tree.ts";
import { joinDate, joinNumber, joinTime } from "./amounts.ts";
import { joinName } from "./names.ts";
import { type Joining, standing } from "./span.ts";
import type { Vocabulary } from "./vocabulary.ts";

const LONGEST_PHRASE = 4;

function joinFixed(word: Token): void {
  const parts = children(word, "fixed");
  if (parts.length === 0) return;
  const span = [word, ...parts].sort(byPosition);
  join(span, { lemma: span.map(({ form }) => form.toLowerCase()).join(" ") });
}

function fitsPhrase(row: Row, span: Token[], next: Token | undefined): boolean {
  const outward = span.flatMap((each) => each.children).filter((each) => !span.includes(each));
  if (hasFact(row, "before-number")) return next?.upos === "NUM" || next?.upos === "SYM";
  if (hasFact(row, "adverbial")) return !child(span.at(-1) as Token, "nmod", "case") && span.some(isAdverbial);
  if (hasFact(row, "unprompted")) return !span.some((each) => child(each, "nsubj", "aux", "mark"));
  const connected = span.filter(({ head }) => !head || !span.includes(head)).length === 1;
  return row.tag === "SCONJ" || row.tag === "ADP" || connected || outward.length === 0;
}

const isAdverbial = (word: Token): boolean => labelled(word, "obl", "advmod", "nmod:unmarked", "nmod:npmod");

/** A preposition or conjunction of several words may have been made the head of its phrase. */
function placeMarker(marker: Token): void {
  const governed = children(marker, "advcl", "acl", "obl", "nmod").find(({ position }) => position > marker.position);
  const clausal = governed ? labelled(governed, "advcl", "acl") : marker.upos === "SCONJ";
  if (!governed) marker.label = clausal ? "mark" : "case";
  else {
    if (clausal && !child(marker, "cop")) marker.label = "advcl";
    promote(governed, clausal ? "mark" : "case");
  }
}

/** Parsers differ over phrases such as "at least", so the table lists them. */
function joinPhrase(word: Token, { mapping, words }: Joining): void {
  const at = words.indexOf(word);
  for (let length = Math.min(LONGEST_PHRASE, words.length - at); length > 1; length--) {
    const span = words.slice(at, at + length);
    const lemma = span.map(({ form }) => form.toLowerCase()).join(" ");
    const row = mapping.find("phrase", lemma);
    const next = words[at + length];
    if (!row || !fitsPhrase(row, span, next)) continue;
    // The last word of a marker hangs on what it marks, unless it governs that.
    const marked = span.at(-1)?.head;
    const whole = join(span, { lemma, upos: row.tag ?? "ADV", features: new Set() });
    if (whole.upos === "ADV" && labelled(whole, "obl", "nmod", "case")) whole.label = "advmod";
    if (next && hasFact(row, "before-number") && !subtree(whole).includes(next)) {
      attach(whole, next.head?.upos === "NUM" ? next.head : next, "advmod");
    }
    if (whole.upos !== "SCONJ" && whole.upos !== "ADP") return;
    if (marked && marked.position > whole.position && !marked.joinedTo && !subtree(whole).includes(marked)) {
      attach(whole, marked);
    }
    placeMarker(whole);
    return;
  }
}

function joinHyphenated(word: Token, { words }: Joining): void {
  const at = words.indexOf(word);
  const [before, after] = [words[at - 1]?.joinedTo ?? words[at - 1], words[at + 1]];
  if (word.form !== "-" || word.spaceAfter || !before || !after || before.spaceAfter) return;
  if (/^\d/.test(before.form) && /^\d/.test(after.form)) return;
  const lemma = `${before.form.toLowerCase()}-${after.upos === "NOUN" ? after.lemma : after.form.toLowerCase()}`;
  const whole = join([before, word, after], { lemma });
  if (whole.upos === "VERB" && child(whole, "obj", "nsubj") && !child(whole, "aux")) {
    whole.lemma = lemma.replace(/[^-]*$/, () => after.lemma);
  } else if (whole.upos === "VERB" || (labelled(whole, "amod") && whole.upos !== "PROPN")) {
    Object.assign(whole, { upos: "ADJ", lemma: whole.form.toLowerCase(), features: new Set() });
  } else if (whole.upos === "ADJ") whole.features.clear();
}

/** A phrasal verb, or a compound that a dictionary has as one concept. */
function joinCompound(word: Token, { mapping, vocabulary, words }: Joining): void {
  const next = words[words.indexOf(word) + 1];
  // Parsers label the "back" of "get back" as a particle or as an adverb.
  const adverb = next?.head === word && word.upos === "VERB" && next.label === "advmod" && next.children.length === 0;
  const particle = child(word, "compound:prt") ?? (adverb && mapping.lists("particle", next.lemma) ? next : undefined);
  const phrasal = particle && `${word.lemma} ${particle.lemma}`;
  if (particle && phrasal && vocabulary.knows(phrasal, "verb")) join([word, particle], { lemma: phrasal });
  if (next?.upos !== "NOUN" || next.content || word.head !== next || word.children.length > 0) return;
  const lemma = `${word.form.toLowerCase()} ${next.lemma}`;
  if (labelled(word, "compound", "amod") && vocabulary.isTerm(lemma)) join([word, next], { lemma });
}

const STEPS = [joinFixed, joinPhrase, joinDate, joinTime, joinHyphenated, joinNumber, joinName, joinCompound];

export function joinWords(sentence: Sentence, mapping: Mapping, vocabulary: Vocabulary): void {
  for (const step of STEPS) {
    const words = standing(sentence.words);
    // A name is gathered from its head, and the rest from their first word.
    for (const word of step === joinName ? subtree(sentence.top) : words) {
      if (!word.joinedTo && !word.content && word.head) step(word, { mapping, vocabulary, words });
    }
  }
}
