// Reads one English clause or noun phrase: its own node, its subject and its dependents.

import type { Draft } from "../graph.ts";
import { connect } from "../mapping.ts";
import { child, children, labelled, type Token } from "../tree.ts";
import { readDependent } from "./dependents.ts";
import { markNoun, wordNode } from "./nouns.ts";
import {
  auxiliariesOf,
  type Given,
  isCited,
  isClause,
  linkRow,
  markersOf,
  type Reading,
  subjectOf,
} from "./reading.ts";
import { isInverted, markedAs, opensWithQuestionWord } from "./speech-acts.ts";
import { markVerbGroup } from "./verb-group.ts";

/** Read with the word that they hang on, and never as dependents. */
const FUNCTION_LABELS = ["punct", "case", "mark", "aux", "cop", "cc", "conj", "expl", "nsubj", "csubj", "reparandum"];
/** In a copular clause these belong to the predicate's noun, and the others to the clause. */
const NOUN_LABELS = ["det", "amod", "nummod", "compound", "nmod", "acl", "appos", "flat"];

export function dependentsOf(token: Token, { mapping }: Reading): Token[] {
  const markers = markersOf(token, mapping);
  const found = token.children.filter((each) => !labelled(each, ...FUNCTION_LABELS) && !markers.includes(each));
  // Objects go first, since what a preposition or a complement means depends on them.
  return [
    ...found.filter((each) => labelled(each, "obj", "iobj")),
    ...found.filter((each) => !labelled(each, "obj", "iobj")),
  ];
}

/** "Sounds good" is said of a thing. In "will call you" and "cutting steel is hard", somebody does it. */
function unsaidSubject(token: Token, node: Draft, { graph, mapping }: Reading): Draft | undefined {
  if (node.is("passive") || node.is("directive")) return undefined;
  const main = token.label === "root" && !node.is("untensed") && !child(token, "mark");
  const thing = main && [token, ...auxiliariesOf(token)].some(({ features }) => features.has("Person=3"));
  const concept = thing && mapping.find("unsaid-subject", "")?.concept;
  if (concept) return graph.concept(concept, "pronoun");
  return node.is("verb") && (main || child(token, "obj")) ? graph.add({ content: { empty: true } }) : undefined;
}

function readSubject(token: Token, node: Draft, given: Given, reading: Reading): void {
  const own = subjectOf(token);
  const dummy = child(token, "expl");
  const subject = own ? reading.phrase(own) : !dummy && (given.subject ?? unsaidSubject(token, node, reading));
  if (!subject) return;
  // A main clause tells of its subject, and so does "the cat is on the mat"; "a cat came" and "there is" present it.
  const known = token.label === "root" && (!subject.is("indefinite") || subject.is("plural")) && !subject.is("asked");
  if (own && !dummy && !subject.is("focus") && (known || node.is("existence"))) subject.mark("topic");
  if (token.features.has("Voice=Cau")) node.link("causer", subject);
  else if (node.is("passive")) node.link(child(token, "obj") ? "recipient" : "object", subject);
  else if (node.is("existence")) node.link("object", subject);
  else node.link(node.is("verb") ? "agent" : "theme", subject);
}

/** The node that a clause is said of. "Be" has one only where no other word can be the predicate. */
function predicateOf(token: Token, reading: Reading): { predicate: Draft; noun?: Draft } {
  const { graph, mapping, bound } = reading;
  if (token.elided && labelled(token, "conj"))
    return { predicate: graph.add({ content: { temporary: true }, facts: ["verb"] }) };
  const existence = (): Draft => graph.concept("exist", "verb", "state", "existence");
  const there = children(token, "expl").some(({ lemma }) => mapping.lists("existential", lemma));
  if (mapping.lists("copula", token.lemma) && there) {
    return { predicate: existence() };
  }
  const word = wordNode(token, reading);
  const markers = markersOf(token, mapping, ["case"]);
  if (word.is("verb") || !child(token, "cop") || (markers.length === 0 && !bound.has(token)))
    return { predicate: word };
  const predicate = existence();
  const row = markers.length > 0 ? linkRow(markers, word, predicate, reading) : { relation: "complement" as const };
  if (row?.relator) {
    predicate.content = { concept: row.relator };
    for (const fact of ["verb", "existence"]) predicate.facts.delete(fact);
    return { predicate: predicate.link("object", word), noun: word };
  }
  if (row?.relation !== "place") {
    predicate.content = { concept: "be.v" };
    predicate.facts.delete("existence");
  }
  connect(graph, predicate, word, row);
  return { predicate, noun: word };
}

function readClause(token: Token, given: Given, later: Token[], reading: Reading): Draft {
  const { predicate, noun } = predicateOf(token, reading);
  predicate.facts.add("clause");
  if (!predicate.is("verb")) predicate.facts.add("state");
  if (reading.mapping.lists("participant", subjectOf(token)?.lemma ?? "")) predicate.facts.add("addresses-us");
  if (isInverted(token)) predicate.mark("question");
  markVerbGroup(token, predicate, given, reading.mapping);
  readSubject(token, predicate, given, reading);
  for (const each of dependentsOf(token, reading)) {
    if (!later.includes(each)) readDependent(each, noun && labelled(each, ...NOUN_LABELS) ? noun : predicate, reading);
  }
  markNoun(token, noun ?? predicate);
  if (opensWithQuestionWord(token, predicate, reading)) predicate.mark("question");
  if (labelled(token, "ccomp", "parataxis")) predicate.mark(...markedAs(children(token, "punct"), reading.mapping));
  const outer = children(token, "nsubj", "csubj").find((each) => each !== subjectOf(token));
  return outer ? underOuterSubject(token, predicate, outer, reading) : predicate;
}

/** "The trouble is that it leaks": the clause is itself the predicate of an outer subject. */
function underOuterSubject(token: Token, predicate: Draft, outer: Token, reading: Reading): Draft {
  const be = reading.graph.concept("be.v", "verb", "clause", "finite");
  be.mark(child(token, "cop:outer")?.features.has("Tense=Past") ? "past" : "present");
  const row = linkRow(markersOf(token, reading.mapping), predicate, be, reading);
  const relation = row?.relation === "about" ? row.relation : "object";
  return be.link("agent", reading.phrase(outer)).link(relation, predicate);
}

/** One conjunct, without the dependents that are read `later`. */
export function readSingle(token: Token, given: Given, later: Token[], reading: Reading): Draft {
  if (isClause(token) || given.attributes) return readClause(token, given, later, reading);
  const node = wordNode(token, reading);
  for (const each of dependentsOf(token, reading)) if (!later.includes(each)) readDependent(each, node, reading);
  if (reading.bound.has(token)) return node;
  markNoun(token, node);
  if (token.features.has("Focus=Yes")) node.mark("focus");
  return isCited(token, reading) ? node.mark("quoted") : node;
}
