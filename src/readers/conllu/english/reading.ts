// What the parts of the English reader share while they read one sentence.

import type { Attribute } from "../../../network/vocabulary.ts";
import type { Draft, Graph } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { child, children, labelled, subtree, type Token } from "../tree.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** What a phrase takes from the construction around it. */
export interface Given {
  /** The subject, for a clause that has none of its own. */
  subject?: Draft;
  /** The tense, modality and voice of an earlier conjunct whose auxiliaries it shares. */
  attributes?: Attribute[];
}

export interface Reading {
  graph: Graph;
  mapping: Mapping;
  vocabulary: Vocabulary;
  words: Token[];
  /** Relative pronouns and gaps, each with the noun that it stands for. */
  bound: Map<Token, Draft>;
  /** The node of a token with all that depends on it. */
  phrase(token: Token, given?: Given): Draft;
}

export const subjectOf = (token: Token): Token | undefined =>
  children(token, "nsubj", "csubj").find(({ label }) => !label.endsWith(":outer"));

export function isClause(token: Token): boolean {
  if (child(token, "cop", "nsubj", "csubj")) return true;
  return (token.upos === "VERB" || token.upos === "AUX") && !labelled(token, "amod", "compound");
}

export const auxiliariesOf = (token: Token): Token[] =>
  children(token, "aux", "cop").filter(({ label }) => label !== "cop:outer");

export const isModal = ({ upos, lemma }: Token, mapping: Mapping): boolean =>
  upos === "AUX" && hasFact(mapping.find("auxiliary", lemma), "modal");

export const isTensed = (token: Token): boolean =>
  [token, ...auxiliariesOf(token)].some(({ features }) => features.has("VerbForm=Fin"));

/** Whether a comma, dash or bracket stands before the phrase. */
export function isSetOff(token: Token, { words, mapping }: Reading): boolean {
  return mapping.lists("pause", words[startOf(token) - 2]?.form ?? "");
}

/** Whether the word ends a stretch of its own phrase that stands between quotation marks. */
export function isCited(token: Token, { words, mapping }: Reading): boolean {
  const isQuote = (each: Token | undefined): boolean => mapping.lists("quote", each?.form ?? "");
  const next = words
    .slice(Math.floor(token.position))
    .find((each) => !each.joinedTo && !mapping.lists("stop", each.form));
  const opening = words.slice(Math.max(0, startOf(token) - 2), token.position).find(isQuote);
  return token.label !== "root" && isQuote(next) && next?.spaceAfter === true && opening?.spaceAfter === false;
}

/** The position of a phrase's first word. */
export function startOf(token: Token): number {
  return Math.ceil(
    subtree(token).reduce(
      (first, each) => (labelled(each, "punct") ? first : Math.min(first, each.position)),
      token.position,
    ),
  );
}

export const isPastParticiple = ({ features }: Token): boolean =>
  features.has("VerbForm=Part") && features.has("Tense=Past");

export const isGerund = ({ features }: Token): boolean =>
  features.has("VerbForm=Ger") || (features.has("VerbForm=Part") && !features.has("Tense=Past"));

/** The prepositions and conjunctions that tie a phrase to its governor. */
export function markersOf(token: Token, mapping: Mapping, labels = ["case", "mark"]): Token[] {
  const conjunctions = labelled(token, "advcl") && labels.includes("mark") ? children(token, "advmod") : [];
  const leading = conjunctions.filter(
    (each) => each.position < token.position && mapping.lists("conjunction", each.lemma),
  );
  return token.children.filter((each) => labelled(each, ...labels) || leading.includes(each));
}

/** The "to" of an infinitive, where a parser has made it an auxiliary. */
export const infinitiveMarkers = (token: Token, mapping: Mapping): Token[] =>
  children(token, "aux").filter(({ lemma }) => mapping.lists("infinitive", lemma));

/** The row for a phrase's markers: for all of them together ("out of"), or else for the first that has one. */
export function linkRow(markers: Token[], dependent: Draft, governor: Draft, { mapping }: Reading): Row | undefined {
  const role = dependent.members()[0]?.is("clause") ? "clause-link" : "link";
  const words = markers.map(({ form, lemma, upos }) => (upos === "VERB" ? form.toLowerCase() : lemma));
  const known = (word: string): boolean => mapping.lists(role, word) || mapping.lists("link", word);
  const marker = [words.join(" "), ...words].find(known) ?? words.join(" ");
  return mapping.find(role, marker, { dependent, governor }) ?? mapping.find("link", marker, { dependent, governor });
}
