// Turns round the dependencies in which Stanford's scheme, and spaCy's, make a function word the head.

import type { Mapping } from "../mapping.ts";
import { child, children, labelled, promote, type Token } from "../tree.ts";

/** A preposition heads its object, and "be" its predicate. */
function demoteFunctionWord(word: Token, mapping: Mapping): void {
  const object = child(word, "pobj", "pcomp");
  if (object) {
    const clausal = object.label === "pcomp" && object.upos !== "ADP";
    if (labelled(word, "prep")) word.label = clausal ? (word.head?.upos === "NOUN" ? "acl" : "advcl") : "obl";
    promote(object, clausal ? "mark" : "case");
    demoteFunctionWord(object, mapping);
  } else if (labelled(word, "prep")) word.label = "obl";
  const predicate = child(word, "attr", "acomp");
  if (!predicate) return;
  const existential = children(word, "expl").some(({ lemma }) => mapping.lists("existential", lemma));
  if (existential) predicate.label = "nsubj";
  else if (mapping.lists("copula", word.lemma)) promote(predicate, "cop");
}

/** "Out of town": a preposition whose only object is another's. */
function demoteOuterPreposition(word: Token): void {
  const phrase = children(word, "obl").find((each) => child(each, "case"));
  if (word.upos === "ADP" && word.label === "obl" && phrase) promote(phrase, "case");
}

/** "Be" with a phrase or a clause for its predicate. */
function demoteCopula(word: Token, mapping: Mapping): void {
  if (!mapping.lists("copula", word.lemma) || labelled(word, "cop", "aux") || child(word, "expl")) return;
  const later = word.children.filter(({ position }) => position > word.position);
  const predicate = later.find(
    (each) => labelled(each, "xcomp", "ccomp") || (labelled(each, "obl") && child(each, "case")),
  );
  if (predicate) promote(predicate, "cop");
}

/** A currency sign is the unit that its number counts. */
function promoteCurrency(word: Token): void {
  if (word.upos !== "SYM" || word.head?.upos !== "NUM" || !labelled(word, "advmod", "nmod", "compound")) return;
  if (!child(word, "nummod", "case")) promote(word, "nummod", (each) => labelled(each, "compound", "advmod"));
}

/** "Time to think" is no relative clause. */
function relabelInfinitive(word: Token, mapping: Mapping): void {
  const infinitive = children(word, "aux").some(({ lemma }) => mapping.lists("infinitive", lemma));
  if (word.label === "acl:relcl" && infinitive) word.label = "acl";
}

export function makeContentWordsHeads(words: Token[], mapping: Mapping): void {
  for (const step of [demoteFunctionWord, demoteOuterPreposition, demoteCopula, promoteCurrency, relabelInfinitive]) {
    for (const word of words) step(word, mapping);
  }
}
