// Reads an English tree from its root down, with the conjuncts and loose sentences beside each phrase.

import { ATTRIBUTE_GROUPS, type Attribute } from "../../../network/vocabulary.ts";
import type { ReaderContext } from "../../reader.ts";
import type { Draft, Graph } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import { child, children, labelled, type Sentence, subtree, type Token } from "../tree.ts";
import type { TreeReader } from "../tree-reader.ts";
import { dependentsOf, readSingle } from "./clauses.ts";
import { readDependent, subjectNode } from "./dependents.ts";
import { joinWords } from "./joining.ts";
import { normalise } from "./normalise.ts";
import { raiseCount, raiseMeasured, raisePartitive } from "./nouns.ts";
import { type Given, isClause, type Reading } from "./reading.ts";
import { markedAs } from "./speech-acts.ts";
import { foldCausative, foldSemiModal } from "./verb-group.ts";
import { Vocabulary } from "./vocabulary.ts";

const { tense, aspect, modality } = ATTRIBUTE_GROUPS;
const SHARED: readonly Attribute[] = [
  ...tense,
  ...aspect,
  ...modality,
  "passive",
  "imperative",
  "request",
  "invitation",
];

/** "The price, I guess, is fair", "I mean, it works". */
function isRemark(clause: Token, host: Token): boolean {
  const inside = children(host, "nsubj", "cop", "aux").some(({ position }) => position < clause.position);
  const bare = clause.children.every((each) => labelled(each, "nsubj", "punct"));
  return clause.position < host.position && (inside || bare);
}

/** Clauses side by side, or the pieces of a list or a review. A remark is a comment on its clause instead. */
function juxtaposed(token: Token): Token[] {
  return children(token, "parataxis", "list").filter((each) => {
    if (labelled(each, "list")) return true;
    const loose = token.label === "root" && each.position > token.position;
    return !child(each, "mark") && !isRemark(each, token) && (loose || (isClause(token) && isClause(each)));
  });
}

function readCoordination(token: Token, given: Given, reading: Reading): Draft {
  const { graph, mapping } = reading;
  const all = children(token, "conj");
  const conjuncts = all.filter(({ lemma }) => !mapping.lists("open-end", lemma));
  const beside = juxtaposed(token);
  const end = all.at(-1)?.position ?? Number.POSITIVE_INFINITY;
  // What follows the last conjunct belongs to them all.
  const shared = dependentsOf(token, reading).filter((each) => each.position > end && !beside.includes(each));
  const first = readSingle(token, given, [...shared, ...beside], reading);
  const attributes = first.attributes.filter((each) => SHARED.includes(each));
  const rest = conjuncts.map((each) => {
    const predicative = first.is("clause") && (isClause(each) || (!first.is("verb") && !child(each, "case")));
    return reading.phrase(each, predicative ? { subject: subjectNode(first), attributes } : {});
  });
  const conjunction = conjuncts.flatMap((each) => children(each, "cc")).at(-1);
  const row = mapping.find("coordinator", conjunction?.lemma ?? "", { dependent: first });
  const whole = rest.length > 0 ? graph.coordinate(row?.coordinator ?? "and", [first, ...rest]) : first;
  if (conjuncts.length < all.length) whole.mark("among-others");
  for (const each of shared) readDependent(each, whole, reading);
  const others = beside.map((each) => reading.phrase(each, { subject: subjectNode(first) }));
  return others.length > 0 ? graph.coordinate("juxtapose", [whole, ...others]) : whole;
}

function readPhrase(token: Token, given: Given, reading: Reading): Draft {
  const node = readCoordination(token, given, reading);
  const opener = labelled(token, "conj") ? undefined : token.children.find(({ label }) => label === "cc");
  const coordinator = opener && reading.mapping.find("coordinator", opener.lemma)?.coordinator;
  return coordinator ? reading.graph.coordinate(coordinator, [node]) : node;
}

function readSentence(sentence: Sentence, graph: Graph, mapping: Mapping, vocabulary: Vocabulary): Draft[] {
  normalise(sentence, mapping);
  joinWords(sentence, mapping, vocabulary);
  for (const step of [foldSemiModal, foldCausative, raisePartitive, raiseMeasured, raiseCount]) {
    for (const token of subtree(sentence.top)) step(token, mapping);
  }
  const { words } = sentence;
  const phrase = (token: Token, given: Given = {}): Draft => readPhrase(token, given, reading);
  const reading: Reading = { graph, mapping, vocabulary, words, bound: new Map(), phrase };
  const mains = sentence.top.children
    .filter(({ upos }) => upos !== "PUNCT" && upos !== "SPACE")
    .map((root) => phrase(root));
  const ending = words.slice(words.findLastIndex(({ upos }) => upos !== "PUNCT" && upos !== "SYM") + 1);
  const marks = ending.filter(({ head }) => !head || !labelled(head, "ccomp"));
  mains
    .at(-1)
    ?.members()
    .at(-1)
    ?.mark(...markedAs(marks, mapping));
  return mains;
}

export function englishReader(mapping: Mapping, { languages }: ReaderContext): TreeReader {
  const vocabulary = new Vocabulary(languages);
  return (sentence, graph) => readSentence(sentence, graph, mapping, vocabulary);
}
