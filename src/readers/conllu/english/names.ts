// Joins the words of an English name.

import { child, children, join, labelled, type Token } from "../tree.ts";
import { isCapitalised, type Joining, standing } from "./span.ts";

/** With more words than this, "X of Y" is a name and its modifier. */
const LONGEST_NAME = 6;

function isPart(part: Token, head: Token): boolean {
  if (labelled(part, "flat")) return true;
  if (part.upos === "NUM") return labelled(part, "nummod", "compound") && part.position > head.position;
  // The first word of a sentence has a capital anyway.
  const proper = isCapitalised(part) && (part.position > 1 || part.upos === "PROPN" || head.position === 2);
  return proper && labelled(part, "compound", "amod", "nmod:desc") && !child(part, "conj");
}

/** The words below a name's head that may be parts of it. */
function partsOf(word: Token, joining: Joining): Token[] {
  const tails = children(word, "nmod", "obl").flatMap((each) => {
    const [marker, ...rest] = each.children.filter((below) => !labelled(below, "compound", "flat", "amod", "punct"));
    const tied = marker && rest.length === 0 && joining.mapping.lists("inside-name", marker.lemma);
    return tied && isCapitalised(each) && !each.content ? [marker, ...partsOf(each, joining)] : [];
  });
  const parts = word.children.filter((each) => isPart(each, word));
  return [word, ...parts.flatMap((each) => partsOf(each, joining)), ...tails];
}

/** The unbroken stretch of parts around the head. */
function spanOf(word: Token, joining: Joining): Token[] {
  const parts = new Set(partsOf(word, joining));
  const words = standing(joining.words);
  let [first, last] = [words.indexOf(word), words.indexOf(word)];
  if (first < 0) return [];
  while (parts.has(words[first - 1] as Token)) first--;
  while (parts.has(words[last + 1] as Token)) last++;
  const span = words.slice(first, last + 1);
  const tie = span.findIndex((each) => labelled(each, "case"));
  const loose = tie > span.indexOf(word) && (span.length > LONGEST_NAME || tie === span.length - 1);
  return loose ? span.slice(0, tie) : span;
}

export function joinName(word: Token, joining: Joining): void {
  const titled = word.upos === "NOUN" && isCapitalised(word) && word.position > 2;
  const chained = word.upos !== "NUM" && isCapitalised(word) && child(word, "flat");
  if (word.upos !== "PROPN" && !titled && !chained) return;
  const span = spanOf(word, joining);
  const [title, next] = span;
  if (title && title !== word && next?.upos === "PROPN" && joining.mapping.lists("title", title.lemma)) {
    title.label = "nmod:desc";
    span.shift();
  }
  if (span.length > (titled ? 1 : 0)) join(span, { upos: "PROPN" });
}
