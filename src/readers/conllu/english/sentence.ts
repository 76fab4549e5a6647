// Reads an English tree from its root down: coordinations, clauses and noun phrases.

import { asList, tokens } from "../../../collections.ts";
import type { Languages } from "../../../engine/language.ts";
import { ATTRIBUTE_GROUPS, type Attribute } from "../../../network/vocabulary.ts";
import type { Draft, Graph } from "../graph.ts";
import { connect, type Mapping } from "../mapping.ts";
import { byPosition, child, children, labelled, type Sentence, subtree, type Token } from "../tree.ts";
import { readDependent, subjectNode } from "./dependents.ts";
import { Joiner } from "./joining.ts";
import { normalise } from "./normalise.ts";
import { markNoun, raiseCount, raisePartitive, wordNode } from "./nouns.ts";
import { type Given, isCited, isClause, linkRow, markersOf, type Reading, subjectOf } from "./reading.ts";
import { foldSemiModal, markVerbGroup } from "./verb-group.ts";
import { Vocabulary } from "./vocabulary.ts";

const { tense, aspect, modality } = ATTRIBUTE_GROUPS;
const SHARED: readonly Attribute[] = [...tense, ...aspect, ...modality, "passive", "imperative"];
/** Read with the word that they hang on, and never as dependents. */
const FUNCTION_LABELS = ["punct", "case", "mark", "aux", "cop", "cc", "conj", "expl", "nsubj", "csubj", "reparandum"];
/** In a copular clause these belong to the predicate's noun, and the others to the clause. */
const NOUN_LABELS = ["det", "amod", "nummod", "compound", "nmod", "acl", "appos", "flat"];

function dependentsOf(token: Token, { mapping }: Reading): Token[] {
  const markers = markersOf(token, mapping);
  const found = token.children.filter((each) => !labelled(each, ...FUNCTION_LABELS) && !markers.includes(each));
  // Objects go first, since what a preposition or a complement means depends on them.
  return [
    ...found.filter((each) => labelled(each, "obj", "iobj")),
    ...found.filter((each) => !labelled(each, "obj", "iobj")),
  ];
}

function readSubject(token: Token, node: Draft, given: Given, reading: Reading): void {
  const own = subjectOf(token);
  const dummy = child(token, "expl");
  let subject = own ? reading.phrase(own) : dummy ? undefined : given.subject;
  // "Cutting steel is hard": somebody does it.
  const unsaid = !dummy && node.is("verb") && !node.is("passive") && !node.is("imperative") && child(token, "obj");
  if (!subject && unsaid) subject = reading.graph.add({ content: { empty: true } });
  if (!subject) return;
  // A main clause tells of its subject, and so does "the cat is on the mat"; "a cat came" and "there is" present it.
  const known = token.label === "root" && (!subject.is("indefinite") || subject.is("plural")) && !subject.is("asked");
  if (own && !dummy && (known || node.is("existence"))) subject.mark("topic");
  if (node.is("passive")) node.link(child(token, "obj") ? "recipient" : "object", subject);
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

/** "…how we live": the clause that a question word opens is the one that asks. */
function opensWithQuestionWord(token: Token, node: Draft, { mapping, bound }: Reading): boolean {
  const [first] = subtree(token)
    .filter((each) => !labelled(each, "punct", "cc", "case", "mark"))
    .sort(byPosition);
  if (
    !first ||
    bound.has(first) ||
    child(first, "acl:relcl", "advcl:relcl") ||
    markersOf(first.head ?? token, mapping).includes(first)
  )
    return false;
  const asks = asList(mapping.find("word", first.lemma)?.attributes).includes("asked");
  return asks && (token.label !== "root" || node.arcs.some(({ to }) => to.is("asked")));
}

function readClause(token: Token, given: Given, later: Token[], reading: Reading): Draft {
  const { predicate, noun } = predicateOf(token, reading);
  predicate.facts.add("clause");
  if (!predicate.is("verb")) predicate.facts.add("state");
  if (reading.mapping.lists("participant", subjectOf(token)?.lemma ?? "")) predicate.facts.add("addresses-us");
  markVerbGroup(token, predicate, given, reading.mapping);
  readSubject(token, predicate, given, reading);
  for (const each of dependentsOf(token, reading)) {
    if (!later.includes(each)) readDependent(each, noun && labelled(each, ...NOUN_LABELS) ? noun : predicate, reading);
  }
  markNoun(token, noun ?? predicate);
  if (opensWithQuestionWord(token, predicate, reading)) predicate.mark("question");
  // "The trouble is that it leaks": the clause is itself the predicate of an outer subject.
  const [outer] = children(token, "nsubj", "csubj").filter((each) => each !== subjectOf(token));
  if (!outer) return predicate;
  const be = reading.graph.concept("be.v", "verb", "clause", "finite");
  be.mark(child(token, "cop:outer")?.features.has("Tense=Past") ? "past" : "present");
  const row = linkRow(markersOf(token, reading.mapping), predicate, be, reading);
  const relation = row?.relation === "about" ? row.relation : "object";
  return be.link("agent", reading.phrase(outer)).link(relation, predicate);
}

/** One conjunct, without the dependents that are read `later`. */
function readSingle(token: Token, given: Given, later: Token[], reading: Reading): Draft {
  if (isClause(token) || given.attributes) return readClause(token, given, later, reading);
  const node = wordNode(token, reading);
  for (const each of dependentsOf(token, reading)) if (!later.includes(each)) readDependent(each, node, reading);
  if (reading.bound.has(token)) return node;
  markNoun(token, node);
  return isCited(token, reading) ? node.mark("quoted") : node;
}

function readCoordination(token: Token, given: Given, reading: Reading): Draft {
  const { graph, mapping } = reading;
  const conjuncts = children(token, "conj");
  const clauses = isClause(token)
    ? children(token, "parataxis").filter((each) => isClause(each) && !child(each, "mark"))
    : [];
  const end = conjuncts.at(-1)?.position ?? Number.POSITIVE_INFINITY;
  // What follows the last conjunct belongs to them all.
  const shared = dependentsOf(token, reading).filter((each) => each.position > end && !clauses.includes(each));
  const first = readSingle(token, given, [...shared, ...clauses], reading);
  const attributes = first.attributes.filter((each) => SHARED.includes(each));
  const rest = conjuncts.map((each) => {
    const predicative = first.is("clause") && (isClause(each) || (!first.is("verb") && !child(each, "case")));
    return reading.phrase(each, predicative ? { subject: subjectNode(first), attributes } : {});
  });
  const conjunction = conjuncts.flatMap((each) => children(each, "cc")).at(-1);
  const row = mapping.find("coordinator", conjunction?.lemma ?? "", { dependent: first });
  const whole = rest.length > 0 ? graph.coordinate(row?.coordinator ?? "and", [first, ...rest]) : first;
  for (const each of shared) readDependent(each, whole, reading);
  if (clauses.length === 0) return whole;
  return graph.coordinate("juxtapose", [
    whole,
    ...clauses.map((each) => reading.phrase(each, { subject: subjectNode(first) })),
  ]);
}

function readPhrase(token: Token, given: Given, reading: Reading): Draft {
  const node = readCoordination(token, given, reading);
  const opener = labelled(token, "conj") ? undefined : token.children.find(({ label }) => label === "cc");
  const coordinator = opener && reading.mapping.find("coordinator", opener.lemma)?.coordinator;
  return coordinator ? reading.graph.coordinate(coordinator, [node]) : node;
}

export function readEnglish(sentence: Sentence, graph: Graph, mapping: Mapping, languages: Languages): Draft[] {
  const vocabulary = new Vocabulary(languages);
  normalise(sentence, mapping);
  new Joiner(sentence, mapping, vocabulary).joinAll();
  for (const step of [foldSemiModal, raisePartitive, raiseCount])
    for (const token of subtree(sentence.top)) step(token, mapping);
  const { words } = sentence;
  const phrase = (token: Token, given: Given = {}): Draft => readPhrase(token, given, reading);
  const reading: Reading = { graph, mapping, vocabulary, words, bound: new Map(), phrase };
  const mains = sentence.top.children.filter((root) => root.label !== "punct").map((root) => phrase(root));
  const [final] = tokens(words.at(-1)?.form).map((form) => mapping.find("final-mark", form));
  for (const member of mains.at(-1)?.members().slice(-1) ?? []) member.mark(...asList(final?.attributes));
  return mains;
}
