// Evens out what English parsers write of a single token: labels, tags, lemmas, and words that were mistyped.

import { own, tokens } from "../../../collections.ts";
import type { Mapping } from "../mapping.ts";
import { children, join, labelled, type Token } from "../tree.ts";
import { isPastParticiple } from "./reading.ts";

/** What the Penn tag shows fills in what the other columns lack. */
function readTag(word: Token, { table }: Mapping): void {
  for (const item of tokens(own(table.tags, word.xpos))) {
    const name = item.slice(0, item.indexOf("=") + 1);
    if (!name) word.upos ||= item;
    else if (![...word.features].some((each) => each.startsWith(name))) word.features.add(item);
  }
}

/** "He's gone", "she'd left", "let's": some parsers leave a contraction as its own lemma. */
function contractedLemma(word: Token, mapping: Mapping): string | undefined {
  const perfect = word.label === "aux" && word.head !== undefined && isPerfectChain(word, word.head);
  if (word.label === "case") return undefined;
  const role = word.upos === "PRON" ? "pronoun" : perfect ? "perfect" : "verb";
  // A parser may also have guessed "be" for every 's.
  const spelling = perfect ? word.form : word.lemma;
  return mapping.find(`contracted-${role}`, spelling.toLowerCase().replaceAll("’", "'"))?.lemma;
}

function isPerfectChain(auxiliary: Token, verb: Token): boolean {
  const next = children(verb, "aux", "cop").find(({ position }) => position > auxiliary.position);
  return isPastParticiple(next ?? verb);
}

function readLemma(word: Token, mapping: Mapping): void {
  // Some parsers give every pronoun a placeholder such as -PRON- for a lemma.
  if (!word.lemma || /^-[A-Z]+-$/.test(word.lemma)) word.lemma = word.form;
  const lemma = word.lemma.toLowerCase().replaceAll("’", "'");
  word.lemma = contractedLemma(word, mapping) ?? own(mapping.table.spellings, lemma) ?? lemma;
}

/** A word that was written in pieces is one word. The first piece has its lemma, or only its own part of it. */
function joinPieces(word: Token): void {
  const span = [word, ...children(word, "goeswith")];
  if (span.length === 1) return;
  const form = span.map((each) => each.form).join("");
  join(span, { form, ...(word.lemma === word.form.toLowerCase() && { lemma: form.toLowerCase() }) });
}

export function completeTokens(words: Token[], mapping: Mapping): void {
  for (const word of words) {
    word.label = own(mapping.table.labels, word.label) ?? word.label;
    readTag(word, mapping);
  }
  for (const word of words) {
    readLemma(word, mapping);
    const marks = word.upos === "PUNCT" && !labelled(word, "case", "root", "goeswith");
    if (word.upos === "SPACE" || marks) word.label = "punct";
    if (word.label === "dep" && word.upos === "INTJ") word.label = "discourse";
  }
  for (const word of words) {
    joinPieces(word);
    word.form = word.misc.get("CorrectForm") ?? word.form;
  }
}
