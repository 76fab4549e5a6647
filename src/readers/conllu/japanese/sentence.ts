// Reads a Japanese tree from its root down: each phrase, what depends on it, and the conjuncts before it.

import { asList, tokens } from "../../../collections.ts";
import { RELATION_GROUPS } from "../../../network/vocabulary.ts";
import type { ReaderContext } from "../../reader.ts";
import type { Draft } from "../graph.ts";
import { connect, hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { spelled } from "../tree.ts";
import type { TreeReader } from "../tree-reader.ts";
import { absorbFunctionWords } from "./absorbing.ts";
import { countsNoun } from "./amounts.ts";
import { Dictionary, pinned } from "./dictionary.ts";
import { groupPhrases, isEnclosed, type Phrase } from "./phrases.ts";
import { isClause, markEndings, readHead } from "./predicates.ts";
import type { Reading } from "./reading.ts";
import { addUnsaidSubjects, attachRelative, shareAlongChain, subjectOf, subjectRelation } from "./subjects.ts";
import type { Tail } from "./tails.ts";
import { has, isInflected, isVerbal } from "./units.ts";
import { uninflectedWord } from "./words.ts";

/** A phrase that has been read. */
interface Part {
  /** What its governor links to. */
  node: Draft;
  /** Its predicates, in the order of their chain. */
  predicates: Draft[];
  tail: Tail;
}

function rowOf({ node, tail }: Part, governor: Draft, { mapping }: Reading): Row | undefined {
  const pair = { dependent: node, governor };
  return tail.known
    ? (mapping.find(tail.role, tail.marker, pair) ?? mapping.find("link", tail.marker, pair))
    : undefined;
}

function keepUnknownMarker({ tail }: Part, node: Draft, reading: Reading): void {
  if (!tail.known) node.link("undefined-near", uninflectedWord(tail.marker, "adverb", reading));
}

function attachPart(part: Part, row: Row | undefined, governor: Draft, reading: Reading): void {
  const { node, tail, predicates } = part;
  if (tail.focus.length === 0 && countsNoun(node, row, governor, reading.graph)) return;
  let target = node;
  if (hasFact(row, "relative")) attachRelative(node, predicates, governor, reading.mapping);
  else if (hasFact(row, "subject") && !subjectOf(governor)) governor.link(subjectRelation(governor), node);
  else target = connect(reading.graph, governor, node, row);
  if (hasFact(row, "finite")) for (const each of node.members()) each.mark("present");
  keepUnknownMarker(part, node, reading);
  for (const focus of tail.focus) target.mark(...asList(focus.attributes));
  // The negative after しか is a part of its "only".
  if (tail.focus.some((focus) => hasFact(focus, "with-negative"))) {
    governor.attributes = governor.attributes.filter((each) => each !== "negative");
  }
}

/** Joins a word with the conjuncts before it, from the right. A continuing form has the tense of what follows it. */
function coordinate(conjuncts: [Part, Row][], last: Draft, { graph }: Reading): Draft {
  let whole = last;
  let past = last.is("past");
  for (const [{ node, tail }, row] of conjuncts.toReversed()) {
    const { coordinator = "and" } = row;
    if (whole === last || whole.content.concept !== coordinator) whole = graph.coordinate(coordinator, [whole]);
    whole.arcs.unshift({ relation: "member", to: node });
    whole.mark(...asList(row.attributes));
    if (last.is("clause")) for (const focus of tail.focus) node.mark(...asList(focus.attributes));
    if (past && hasFact(row, "continuing")) for (const each of node.members()) each.mark("past");
    past = node.members().at(-1)?.is("past") === true;
  }
  return whole;
}

/** Reads the dependents that become attributes or a conjunction, and returns the others. */
function readFunctionPhrases(phrase: Phrase, word: Draft, { mapping }: Reading): { rest: Phrase[]; opener?: Row } {
  let opener: Row | undefined;
  const rest = phrase.children.filter((each) => {
    if (each.children.length > 0) return true;
    const text = spelled([...each.units, ...each.tail]);
    const determiner = mapping.find("determiner", text);
    const conjunction = each.label === "cc" && !opener && mapping.find("coordinator", text, { governor: word });
    word.mark(...asList(determiner?.attributes));
    if (conjunction) opener = { ...conjunction, lemma: text };
    return !determiner && !conjunction;
  });
  return { rest, opener };
}

function readPhrase(phrase: Phrase, reading: Reading): Part {
  const { graph, mapping } = reading;
  const { word, tail } = readHead(phrase, reading);
  if (isClause(phrase, word, tail, mapping)) word.facts.add("clause");
  if (phrase.children.some(({ label }) => label === "obj")) word.facts.add("keeps-object");
  if (!word.is("clause") && word.is("noun") && isEnclosed(phrase)) word.mark("quoted");
  const outer = markEndings(phrase, word, tail, reading);
  const { rest, opener } = readFunctionPhrases(phrase, word, reading);
  const parts = rest.map((each) => readPhrase(each, reading));
  const conjuncts = parts.flatMap((part): [Part, Row][] => {
    const row = rowOf(part, word, reading);
    return row?.coordinator ? [[part, row]] : [];
  });
  let node = coordinate(conjuncts, outer, reading);
  const firstConjunct = conjuncts[0] ? parts.indexOf(conjuncts[0][0]) : 0;
  let openingSubject: Draft | undefined;
  for (const [index, part] of parts.entries()) {
    if (conjuncts.some(([each]) => each === part)) continue;
    const row = rowOf(part, word, reading);
    // What stands before the first conjunct is said of them all.
    const participant = RELATION_GROUPS.participants.some((relation) => relation === row?.relation);
    attachPart(part, row, index < firstConjunct && !participant ? node : word, reading);
    if (index < firstConjunct) openingSubject = subjectOf(word);
  }
  const predicates = [...conjuncts.flatMap(([part]) => part.predicates), ...(word.is("clause") ? [word] : [])];
  shareAlongChain(predicates, openingSubject);
  if (opener && word.is("clause")) {
    node = graph.coordinate(opener.coordinator ?? "and", [node]);
    Object.assign(node.content, pinned(opener.lemma ?? ""));
  }
  const focus = tail.focus.flatMap(({ facts }) => tokens(facts));
  node.standing = new Set([phrase.label.split(":")[0] ?? "", ...phrase.marks, ...focus]);
  return { node, predicates, tail };
}

function readRoot(root: Phrase, reading: Reading): Draft {
  const { mapping } = reading;
  const part = readPhrase(absorbFunctionWords(root, mapping), reading);
  const last = part.node.members().at(-1) as Draft;
  keepUnknownMarker(part, last, reading);
  const ending = [...root.units, ...root.tail].findLast(isVerbal);
  if (ending && !isInflected(ending)) last.facts.add("dictionary-form");
  for (const row of [mapping.find("final", part.tail.marker, { governor: last }), ...part.tail.focus])
    last.mark(...asList(row?.attributes));
  for (const mark of ["question", "exclamation"] as const) if (root.marks.has(mark)) last.mark(mark);
  if (has(ending, "commanding")) last.mark("imperative");
  else if (last.is("clause")) last.mark("present");
  if (last.is("polite")) part.node.mark("polite");
  return part.node;
}

export function japaneseReader(mapping: Mapping, context: ReaderContext): TreeReader {
  const dictionary = new Dictionary(context);
  return (sentence, graph) => {
    const mains = groupPhrases(sentence, mapping).map((root) => readRoot(root, { graph, mapping, dictionary }));
    addUnsaidSubjects(
      graph,
      mains.flatMap((each) => each.members()),
    );
    return mains;
  };
}
