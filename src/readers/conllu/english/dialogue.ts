// The shapes of speech and informal writing: what is left out, said twice, or wrapped round a clause.

import type { Mapping } from "../mapping.ts";
import { attach, child, children, detach, labelled, newToken, promote, type Token } from "../tree.ts";
import { auxiliariesOf, isGerund, isModal, isPastParticiple, isTensed, subjectOf } from "./reading.ts";

const spoken = (word: Token): Token[] => word.children.filter((each) => !labelled(each, "punct"));

/** "…, don't you?" only makes a question of its sentence. */
function dropTagQuestion(word: Token, mapping: Mapping): void {
  const subject = subjectOf(word);
  if (!labelled(word, "parataxis") || word.upos !== "AUX" || subject?.upos !== "PRON") return;
  const bare = spoken(word).every((each) => each === subject || mapping.lists("negation", each.lemma));
  if (!bare || subject.position < word.position) return;
  word.head?.features.add("Mood=Int");
  detach(word);
}

/** "I can't", "…or not": a verb is put in for the one that is left out. */
function restoreVerb(word: Token, mapping: Mapping): void {
  const modal = isModal(word, mapping) && !labelled(word, "aux", "reparandum") && subjectOf(word);
  const denial = labelled(word, "conj") && mapping.lists("negation", word.lemma) && word.head?.upos === "VERB";
  const lemma = mapping.find("pro-verb", "")?.lemma;
  if (!lemma || !(modal || denial)) return;
  const verb = newToken(word.position + 0.5, { form: lemma, lemma, upos: "VERB", elided: !modal });
  attach(verb, word);
  promote(verb, modal ? "aux" : "advmod");
}

/** "I tried to". */
function dropStrandedTo(word: Token, mapping: Mapping): void {
  if (labelled(word, "xcomp") && mapping.lists("infinitive", word.lemma) && spoken(word).length === 0) detach(word);
}

/** "Had I known" is "if I had known". */
function markInvertedCondition(word: Token, mapping: Mapping): void {
  const [[auxiliary], subject] = [auxiliariesOf(word), subjectOf(word)];
  if (word.label !== "advcl" || !auxiliary || !subject || spoken(word)[0] !== auxiliary) return;
  const lemma = mapping.find("inverted-condition", auxiliary.form.toLowerCase())?.lemma;
  if (lemma) attach(newToken(auxiliary.position - 0.5, { form: lemma, lemma, upos: "SCONJ" }), word, "mark");
}

/** "I've got a dog" is "I have a dog". */
function foldGot(word: Token, mapping: Mapping): void {
  const [have, ...others] = children(word, "aux");
  const lemma = mapping.find("perfect-as-present", word.form.toLowerCase())?.lemma;
  if (!have || have.lemma !== lemma || others.length > 0 || !child(word, "obj", "xcomp")) return;
  Object.assign(word, { form: lemma, lemma, features: have.features });
  detach(have);
}

/** "You had better go". */
function foldAdvice(word: Token, mapping: Mapping): void {
  const [auxiliary] = children(word, "aux");
  const adverb = children(word, "advmod").find(({ position }) => position === (auxiliary?.position ?? -1) + 1);
  const lemma = mapping.find("modal-adverb", adverb?.form.toLowerCase() ?? "")?.lemma;
  if (!auxiliary || !adverb || !lemma || isPastParticiple(word) || isGerund(word)) return;
  auxiliary.lemma = lemma;
  detach(adverb);
}

/** "Let's go". */
function foldInvitation(word: Token, mapping: Mapping): void {
  const [us, verb] = [child(word, "obj"), child(word, "xcomp")];
  if (!us || !verb || subjectOf(word) || child(word, "mark")) return;
  if (!mapping.lists("inviting", `${word.form} ${us.form}`.toLowerCase().replaceAll("’", "'"))) return;
  detach(us);
  promote(verb, "aux");
  detach(word);
  verb.features.add("Mood=Hort");
}

/** "It was Ann who called" is "Ann called", with Ann in focus. */
function foldCleft(word: Token, mapping: Mapping): void {
  const [dummy, copula] = [child(word, "expl"), child(word, "cop")];
  const clause = child(word, "advcl:relcl", "acl:relcl");
  if (!dummy || !copula || !clause || subjectOf(word)) return;
  const pronoun = spoken(clause).find((each) => mapping.lists("relative", each.lemma) && !labelled(each, "mark"));
  const role = child(word, "case") || !pronoun ? (subjectOf(clause) ? "obl" : "nsubj") : pronoun.label;
  const negation = spoken(word).filter((each) => mapping.lists("negation", each.lemma));
  if (negation.length > 0) return;
  for (const each of [dummy, copula, pronoun, child(clause, "mark")]) if (each) detach(each);
  promote(clause, role, (each) => !labelled(each, "punct", "cc", "mark", "advcl", "parataxis", "aux"));
  word.features.add("Focus=Yes");
}

/** "My sister, she hates fish": the noun takes the place of the pronoun that repeats it. */
function resume(word: Token, mapping: Mapping): void {
  if (!labelled(word, "dislocated") || !word.head) return;
  const repeats = (each: Token): boolean => mapping.lists("resumptive", each.form.toLowerCase());
  const pronoun = children(word.head, "nsubj", "obj").find((each) => repeats(each) && spoken(each).length === 0);
  if (!pronoun) return;
  word.label = pronoun.label;
  detach(pronoun);
}

/** The "2." or "b)" of a list stands before the sentence and is no part of it. */
function detachListMarker(word: Token): void {
  const top = word.head?.head;
  if (!word.features.has("List=Yes") || !top || top.head) return;
  word.content = { literal: word.form.replace(/(?<=.)[.)]$/, "") };
  attach(word, top, "root");
}

/** "…too" after its word means "also". */
function readTrailingAdverb(word: Token, mapping: Mapping): void {
  if (labelled(word, "advmod") && word.position > (word.head?.position ?? 0)) {
    word.lemma = mapping.find("trailing", word.lemma)?.lemma ?? word.lemma;
  }
}

/** "I wonder if he came" reports a question. */
function readIndirectQuestion(word: Token, mapping: Mapping): void {
  const { head } = word;
  if (!head || word.label !== "advcl" || word.position < head.position || child(head, "obj", "ccomp")) return;
  const asks = children(word, "mark").some(({ lemma }) => mapping.lists("asking", lemma));
  if (asks && isTensed(word) && mapping.lists("inquiring", head.lemma)) word.label = "ccomp";
}

export const DIALOGUE_STEPS = [
  dropTagQuestion,
  restoreVerb,
  dropStrandedTo,
  markInvertedCondition,
  foldGot,
  foldAdvice,
  foldInvitation,
  foldCleft,
  resume,
  detachListMarker,
  readTrailingAdverb,
  readIndirectQuestion,
];
