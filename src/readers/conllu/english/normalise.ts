// Brings an English tree into one shape, whichever parser made it: content words are heads.

import type { Mapping } from "../mapping.ts";
import {
  attach,
  child,
  children,
  detach,
  labelled,
  newToken,
  promote,
  type Sentence,
  subtree,
  type Token,
} from "../tree.ts";
import { DIALOGUE_STEPS } from "./dialogue.ts";
import { isPastParticiple } from "./reading.ts";
import { makeContentWordsHeads } from "./stanford.ts";
import { completeTokens } from "./tokens.ts";

/** Conjuncts that form a chain all hang on the first, unless their conjunctions differ: "A but B and C". */
function flattenCoordination(word: Token): void {
  const { head } = word;
  if (!head?.head || !labelled(word, "conj") || !labelled(head, "conj")) return;
  const [earlier, later] = [child(head, "cc"), child(word, "cc")];
  if (!earlier || !later || earlier.lemma === later.lemma) attach(word, head.head);
}

/** A conjunction hangs on the conjunct after it. */
function moveConjunction(word: Token): void {
  const { head } = word;
  if (word.label !== "cc" || !head || word.position < head.position) return;
  const sisters = [...children(head, "conj"), ...(head.head ? children(head.head, "conj") : [])];
  const next = sisters.find(({ position }) => position > word.position);
  if (next) attach(word, next);
}

/** Where a gapped clause has no empty node, its first remnant stands in for the verb. */
function restoreGap(word: Token): void {
  if (!child(word, "orphan") || !labelled(word, "conj")) return;
  const gap = newToken(word.position + 0.5, { upos: "VERB", elided: true });
  attach(gap, word);
  promote(gap, child(word, "case") ? "obl" : "nsubj", (each) => !labelled(each, "orphan", "cc", "conj", "punct"));
  for (const each of children(gap, "orphan")) {
    each.label = child(each, "case") ? "obl" : each.upos === "ADV" ? "advmod" : "obj";
  }
}

/** "It rained, she said": the verb of saying governs what is said. */
function raiseReport(word: Token, mapping: Mapping): void {
  const reports = labelled(word, "parataxis") && mapping.lists("saying", word.lemma);
  if (reports && !child(word, "ccomp", "obj", "xcomp", "mark")) promote(word, "ccomp", () => true);
}

function isBeforeName({ head, position }: Token): boolean {
  const later = head ? children(head, "compound").filter((each) => each.position > position) : [];
  return later.length > 0 && later.every(({ upos }) => upos === "PROPN");
}

/** "The singer Ann Lee": the common noun is the head, and the name its apposition. */
function raiseDescription(word: Token): void {
  const describes =
    word.label === "nmod:desc" || (word.label === "compound" && word.head?.upos === "PROPN" && isBeforeName(word));
  if (!describes || word.upos !== "NOUN" || /^\p{Lu}/u.test(word.form)) return;
  promote(
    word,
    "appos",
    (each) => labelled(each, "flat") || (each.position > word.position && labelled(each, "compound")),
  );
}

/** "The trouble is that it leaks": the first "be" belongs to an outer subject. */
function markOuterCopula(word: Token): void {
  const copula = child(word, "cop");
  const subjects = children(word, "nsubj", "csubj");
  if (!copula || !(word.upos === "VERB" || subjects.length > 1 || subjects[0]?.label.endsWith(":outer"))) return;
  copula.label = "cop:outer";
  if (subjects[0]) subjects[0].label = "nsubj:outer";
}

/** "In Rome and near Naples": conjuncts with prepositions of their own stand in relations of their own. */
function separateConjunct(word: Token): void {
  const first = word.head;
  if (!labelled(word, "conj") || !first?.head || !labelled(first, "obl", "nmod") || child(word, "nsubj", "cop")) return;
  const [mine, theirs] = [child(word, "case"), child(first, "case")];
  if (!mine || !theirs || mine.lemma === theirs.lemma || first.label === "nmod:poss") return;
  for (const conjunction of children(word, "cc")) detach(conjunction);
  attach(word, first.head, first.label);
}

/** "A man proud of it": an adjective after its noun is a reduced clause. */
function markPostposedAdjective(word: Token): void {
  const after = word.position > (word.head?.position ?? 0);
  if (word.label === "amod" && after && child(word, "obl", "xcomp", "advcl", "ccomp")) word.label = "acl";
}

/** "I want him to leave", "let me know": what is wanted, seen or allowed is the whole event. */
function lowerObject(word: Token, mapping: Mapping): void {
  const [object, verb] = [child(word, "obj"), child(word, "xcomp")];
  if (!object || verb?.upos !== "VERB" || !mapping.lists("takes-event", word.lemma) || isPastParticiple(verb)) return;
  if (object.position < word.position) return;
  attach(object, verb, "nsubj");
  verb.label = "ccomp";
}

const STEPS: ((word: Token, mapping: Mapping) => void)[] = [
  moveConjunction,
  flattenCoordination,
  separateConjunct,
  restoreGap,
  ...DIALOGUE_STEPS,
  lowerObject,
  raiseReport,
  raiseDescription,
  markOuterCopula,
  markPostposedAdjective,
];

export function normalise({ top }: Sentence, mapping: Mapping): void {
  const words = subtree(top).slice(1);
  completeTokens(words, mapping);
  makeContentWordsHeads(words, mapping);
  for (const step of STEPS) for (const word of words) if (word.head) step(word, mapping);
  // A mark of punctuation has no node, so what a parser hung on it moves up.
  for (const word of subtree(top).slice(1)) {
    const { head } = word;
    if (!head || (word.upos !== "PUNCT" && word.upos !== "SPACE" && word.label !== "punct")) continue;
    for (const each of word.children) attach(each, head);
  }
}
