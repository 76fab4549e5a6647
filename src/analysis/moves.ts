// Changes to the tree of phrases, for what the interlingua says in another shape than the text does.

import type { Attribute } from "../network/vocabulary.ts";
import { Phrase } from "./phrase.ts";

/** Dependents that belong to the whole clause, whichever word heads it. */
const OF_THE_CLAUSE = ["member", "comment", "addressee"];

/** `carried` names the features and attributes that belong to the place and not to the word. */
function takePlace(newer: Phrase, older: Phrase, carried: string[]): void {
  newer.leave();
  const { head } = older;
  if (head) head.dependents = head.dependents.map((each) => (each === older ? newer : each));
  newer.head = head;
  newer.relation = older.relation;
  older.head = undefined;
  for (const name of carried) {
    const value = older.features.get(name);
    if (value === undefined) newer.features.delete(name);
    else newer.features.set(name, value);
    older.features.delete(name);
  }
  const isCarried = (attribute: Attribute): boolean => carried.includes(attribute);
  for (const attribute of older.attributes.filter(isCarried)) newer.mark(attribute);
  older.attributes = older.attributes.filter((attribute) => !isCarried(attribute));
  for (const each of older.dependents.toReversed()) if (OF_THE_CLAUSE.includes(each.relation ?? "")) newer.govern(each);
  newer.govern(older);
}

/** The phrase becomes a dependent of its head's head. */
export function moveUp(phrase: Phrase): void {
  phrase.head?.head?.govern(phrase);
}

/** The phrase and its head change places, and the arc between them keeps its relation. */
export function moveOver(phrase: Phrase, carried: string[]): void {
  const { head, relation } = phrase;
  if (!head) return;
  takePlace(phrase, head, carried);
  head.relation = relation;
}

/** A new predicate takes the phrase's place, and has it as its object. */
export function addGovernor(phrase: Phrase, carried: string[]): Phrase {
  const governor = new Phrase();
  governor.text = phrase.text;
  takePlace(governor, phrase, carried);
  governor.features.set("predicate", true).set("role", "agent");
  phrase.relation = "object";
  return governor;
}

/** Every phrase of the text under this one, dependents before their heads. */
export function bottomUp(phrase: Phrase): Phrase[] {
  return [...phrase.dependents.filter((each) => !each.features.has("implied")).flatMap(bottomUp), phrase];
}

export const topOf = (phrase: Phrase): Phrase => (phrase.head ? topOf(phrase.head) : phrase);
