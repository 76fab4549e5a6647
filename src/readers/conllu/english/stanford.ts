// Turns round the dependencies in which Stanford's scheme, and spaCy's, make a function word the head.

import { own } from "../../../collections.ts";
import type { Mapping } from "../mapping.ts";
import { attach, byPosition, child, children, labelled, promote, subtree, type Token } from "../tree.ts";
import { isClause, isTensed, subjectOf } from "./reading.ts";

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
  else predicate.label = "xcomp";
}

/** "It is hard to find": the clause hangs on "be", and "it" is labelled as the subject. */
function relabelExtraposed(word: Token, mapping: Mapping): void {
  const [subject, predicate] = [subjectOf(word), child(word, "acomp", "attr")];
  if (!subject || !predicate || !mapping.lists("copula", word.lemma) || !mapping.lists("dummy", subject.lemma)) return;
  const clause = children(word, "xcomp", "ccomp", "advcl").find(
    (each) => each.position > predicate.position && (!labelled(each, "advcl") || (subjectOf(each) && !isTensed(each))),
  );
  if (clause) [subject.label, clause.label] = ["expl", "csubj"];
}

/** "Make me happy": the object is labelled as the subject of a clause with no verb. */
function raiseSmallClause(word: Token): void {
  const [{ head }, subject] = [word, subjectOf(word)];
  if (word.label !== "ccomp" || head?.upos !== "VERB" || !subject || subject.position < head.position) return;
  if ((word.upos !== "ADJ" && word.upos !== "NOUN") || child(word, "mark", "cop") || child(head, "obj")) return;
  attach(subject, head, "obj");
  word.label = "xcomp";
}

/** "I knocked; nobody came": the first of two clauses is labelled as the complement of the second. */
function relabelRunOn(word: Token, mapping: Mapping): void {
  const { head } = word;
  if (word.label !== "ccomp" || head?.label !== "root" || word.position > head.position) return;
  const subject = subjectOf(head);
  const complete = child(head, "obj", "acomp", "attr", "ccomp", "xcomp") !== undefined;
  const parted = children(head, "punct").some((each) => mapping.lists("break", each.form));
  const quotes = subtree(head).some(({ form }) => mapping.lists("quote", form));
  if (!subject || subject.position < word.position || quotes || mapping.lists("saying", head.lemma)) return;
  if (isClause(word) && (complete || parted)) promote(word, "parataxis", () => true);
}

/** "Tom, sit down": a name that is called is labelled as an adverbial. */
function relabelVocative(word: Token, words: Token[], mapping: Mapping): void {
  if (word.label !== "obl:unmarked" || word.upos !== "PROPN" || child(word, "nummod", "det", "amod")) return;
  const [before, after] = [words[word.position - 2], words[word.position]];
  const dates = mapping.lists("weekday", word.lemma) || own(mapping.table.months, word.lemma) !== undefined;
  if (!dates && (before?.form === "," || after?.form === ",")) word.label = "vocative";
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
  const ordered = words.toSorted(byPosition);
  for (const word of words) relabelVocative(word, ordered, mapping);
  const relabellings = [relabelExtraposed, raiseSmallClause, relabelRunOn];
  const turns = [demoteFunctionWord, demoteOuterPreposition, demoteCopula, promoteCurrency, relabelInfinitive];
  for (const step of [...relabellings, ...turns]) for (const word of words) step(word, mapping);
}
