// Reads a Japanese tree from its root down: clause chains, participants, and clauses on nouns.

import { asList, tokens } from "../../../collections.ts";
import type { Languages } from "../../../engine/language.ts";
import type { Relation } from "../../../network/vocabulary.ts";
import type { Draft, Graph } from "../graph.ts";
import { connect, hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { type Sentence, spelled } from "../tree.ts";
import { groupPhrases, type Phrase } from "./phrases.ts";
import { markEndings, type Reading, wordNode } from "./predicates.ts";
import { absorbFormalNouns, readTail, type Tail } from "./tails.ts";
import { LANGUAGE, Vocabulary } from "./vocabulary.ts";

/** A phrase that has been read. */
interface Part {
  /** What its governor links to. */
  node: Draft;
  /** Its predicates, in the order of the chain. Those that lack a subject get one from above. */
  predicates: Draft[];
  tail: Tail;
}

const SUBJECT_LABELS = /^[nc]subj/;

function subjectRelation(predicate: Draft): Relation {
  if (predicate.is("causative") && !predicate.is("passive")) return "causer";
  if (predicate.is("existence") || (predicate.is("passive") && !predicate.is("causative"))) return "object";
  return predicate.is("verb") ? "agent" : "theme";
}

const subjectOf = (predicate: Draft): Draft | undefined => predicate.target(subjectRelation(predicate));

function share(subject: Draft, predicates: Draft[]): void {
  for (const each of predicates) if (!subjectOf(each)) each.link(subjectRelation(each), subject);
}

/** The noun fills the role that its clause lacks. Where it lacks none, the clause is the noun's content. */
function attachRelative({ node, predicates }: Part, noun: Draft, { mapping }: Reading): void {
  const last = predicates.at(-1);
  const row = mapping.find("gap", "", { dependent: noun, governor: last });
  if (!last) noun.link("modifier", node);
  else if (row?.relation === "content") noun.link("content", node);
  else if (row?.relation) last.link(row.relation, noun);
  else if (!subjectOf(last)) share(noun, predicates);
  else if (
    last.is("verb") &&
    !last.target("object") &&
    last.sense?.concept.traits.includes("transitive") &&
    !last.frame.vi
  ) {
    last.link("object", noun);
  } else noun.link("content", node);
}

function rowOf({ node, tail }: Part, governor: Draft, { mapping }: Reading): Row | undefined {
  return tail.known ? mapping.find(tail.role, tail.marker, { dependent: node, governor }) : undefined;
}

function attachPart(part: Part, row: Row | undefined, governor: Draft, reading: Reading): void {
  const { node, tail } = part;
  const { graph, vocabulary } = reading;
  let target = node;
  if (hasFact(row, "relative")) attachRelative(part, governor, reading);
  else if (hasFact(row, "subject") && !subjectOf(governor)) governor.link(subjectRelation(governor), node);
  else target = connect(graph, governor, node, row);
  if (!tail.known) node.link("undefined-near", vocabulary.uninflected(tail.marker, "adverb"));
  if (target !== node && row?.lemma) target.content = { ...target.content, word: { [LANGUAGE]: row.lemma } };
  for (const focus of tail.focus) target.mark(...asList(focus.attributes));
}

/** Joins a word with the conjuncts before it, from the right. */
function coordinate(conjuncts: [Part, Row][], last: Draft, { graph }: Reading): Draft {
  let whole = last;
  for (const [{ node }, { coordinator = "and" }] of conjuncts.toReversed()) {
    if (whole === last || whole.content.concept !== coordinator) whole = graph.coordinate(coordinator, [whole]);
    whole.arcs.unshift({ relation: "member", to: node });
  }
  return whole;
}

function readPhrase(phrase: Phrase, reading: Reading): Part {
  const { mapping, graph } = reading;
  const tail = readTail(phrase, mapping);
  const word = wordNode(phrase, tail, reading);
  const hasSubject = phrase.children.some(({ label }) => SUBJECT_LABELS.test(label));
  const copular = tail.role === "clause-link" || tail.endings.length > 0 || (hasSubject && phrase.tail.length === 0);
  const plainModifier =
    phrase.label !== "root" &&
    word.is("adjective") &&
    !hasSubject &&
    !tail.endings.some(({ word }) => mapping.find("ending", word)?.attributes);
  if (word.is("verb") || (copular && !plainModifier)) word.facts.add("clause");
  const outer = markEndings(phrase, word, tail, reading);
  const conjuncts: [Part, Row][] = [];
  const opening: [Part, Row | undefined][] = [];
  let opener: Row | undefined;
  for (const each of phrase.children) {
    const text = spelled([...each.units, ...each.tail]);
    const determiner = each.children.length === 0 ? mapping.find("determiner", text) : undefined;
    const conjunction = each.label === "cc" ? mapping.find("coordinator", text, { governor: word }) : undefined;
    if (determiner) word.mark(...asList(determiner.attributes));
    else if (conjunction) opener = { ...conjunction, lemma: text };
    else {
      const part = readPhrase(each, reading);
      const row = rowOf(part, word, reading);
      if (row?.coordinator) conjuncts.push([part, row]);
      else if (conjuncts.length === 0 && hasFact(row, "setting")) opening.push([part, row]);
      else attachPart(part, row, word, reading);
    }
  }
  let node = coordinate(conjuncts, outer, reading);
  for (const [part, row] of opening) attachPart(part, row, conjuncts.length > 0 ? node : word, reading);
  const predicates = [...conjuncts.flatMap(([part]) => part.predicates), ...(word.is("clause") ? [word] : [])];
  shareWithinChain(predicates, outer, conjuncts);
  if (opener && word.is("clause")) {
    node = graph.coordinate(opener.coordinator ?? "and", [node]);
    node.content.word = { [LANGUAGE]: opener.lemma ?? "" };
  }
  const facts = [
    phrase.label.split(":")[0] ?? "",
    ...phrase.marks,
    ...tail.focus.flatMap(({ facts }) => tokens(facts)),
  ];
  for (const fact of facts) node.facts.add(fact);
  return { node, predicates, tail };
}

/** A topic is the subject of the later clauses that have none, and a continuing form has the last clause's tense. */
function shareWithinChain(predicates: Draft[], last: Draft, conjuncts: [Part, Row][]): void {
  for (const [part, row] of conjuncts) {
    if (hasFact(row, "continuing") && last.is("past")) for (const each of part.node.members()) each.mark("past");
  }
  const topic = predicates.map(subjectOf).findLast((subject) => subject?.is("topic"));
  if (topic) share(topic, predicates);
}

export function readJapanese(sentence: Sentence, graph: Graph, mapping: Mapping, languages: Languages): Draft[] {
  const reading = { graph, mapping, vocabulary: new Vocabulary(languages.lexicon(LANGUAGE), mapping, graph) };
  const mains = groupPhrases(sentence, mapping).map((root) => {
    const { node, tail } = readPhrase(absorbFormalNouns(root, mapping), reading);
    const last = node.members().at(-1) as Draft;
    if (!tail.known) last.link("undefined-near", reading.vocabulary.uninflected(tail.marker, "adverb"));
    last.mark(...asList(mapping.find("final", tail.marker)?.attributes));
    for (const mark of ["question", "exclamation"] as const) if (root.marks.has(mark)) last.mark(mark);
    if (last.is("polite")) node.mark("polite");
    return node;
  });
  for (const each of graph.all()) {
    if (each.is("clause") && each.is("verb") && each.target("object") && !each.is("passive")) {
      if (!subjectOf(each)) share(graph.add({ content: { empty: true } }), [each]);
    }
    if (each.is("clause") && !each.is("verb") && !subjectOf(each))
      share(graph.add({ content: { empty: true } }), [each]);
  }
  return mains;
}
