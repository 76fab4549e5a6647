// A clause on a noun: the noun's own node takes the place of the relative pronoun or the gap.

import type { Draft } from "../graph.ts";
import { connect } from "../mapping.ts";
import { attach, child, children, labelled, newToken, subtree, type Token } from "../tree.ts";
import { infinitiveMarkers, isSetOff, linkRow, markersOf, type Reading, subjectOf } from "./reading.ts";

function relativePronoun(clause: Token, { mapping }: Reading): Token | undefined {
  const own = clause.children.filter((each) => !labelled(each, "conj", "advcl", "ccomp", "punct"));
  return own
    .flatMap(subtree)
    .filter((each) => each.position < clause.position && mapping.lists("relative", each.lemma))
    .find((each) => !labelled(each, "mark") && (each.label !== "det" || each.features.has("Poss=Yes")));
}

/** Puts a token for the noun where the clause lacks a participant. */
function openGap(clause: Token, noun: Draft, reading: Reading): Token | undefined {
  const gap = newToken(clause.position + 0.1, { upos: "PRON" });
  let verb = clause;
  while (!child(verb, "obj") && child(verb, "xcomp", "ccomp")?.upos === "VERB")
    verb = child(verb, "xcomp", "ccomp") as Token;
  const stranded = verb.children.find(
    (each) => each.upos === "ADP" && labelled(each, "obl") && each.children.length === 0,
  );
  if (!subjectOf(clause)) attach(gap, clause, "nsubj");
  else if (stranded) {
    attach(gap, verb, "obl");
    attach(stranded, gap, "case");
  } else if (reading.mapping.find("gap", "", { dependent: noun })) attach(gap, clause, "obl:gap");
  else if (verb.upos === "VERB" && labelled(verb, "ccomp") && !subjectOf(verb)) attach(gap, verb, "nsubj");
  else if (verb.upos === "VERB" && !child(verb, "obj", "nsubj:pass")) attach(gap, verb, "obj");
  else return undefined;
  return gap;
}

export function readRelative(clause: Token, noun: Draft, reading: Reading): void {
  const pronoun = relativePronoun(clause, reading) ?? openGap(clause, noun, reading);
  if (pronoun) reading.bound.set(pronoun, noun);
  // "Who" tells that a name is a person's.
  const kind = reading.mapping.find("relative", pronoun?.lemma ?? "")?.concept;
  if (kind && noun.is("name")) noun.content.concept ??= kind;
  for (const conjunct of children(clause, "conj")) {
    const repeated = relativePronoun(conjunct, reading);
    if (repeated) reading.bound.set(repeated, noun);
  }
  const node = reading.phrase(clause);
  if (isSetOff(clause, reading)) node.mark("aside");
  if (!pronoun) noun.link("content", node);
}

/** A participle says something of the noun; an infinitive or a marked clause gives its content or purpose. */
export function readClauseOnNoun(clause: Token, noun: Draft, reading: Reading): void {
  const { mapping, graph } = reading;
  const markers = [...markersOf(clause, mapping), ...infinitiveMarkers(clause, mapping)];
  if (markers.length === 0 && !subjectOf(clause)) {
    const node = reading.phrase(clause, { subject: noun, ...(clause.upos === "ADJ" && { attributes: [] }) });
    if (isSetOff(clause, reading)) node.mark("aside");
    if (!node.members().some((each) => each.is("clause"))) noun.link("modifier", node);
    return;
  }
  const node = reading.phrase(clause);
  connect(graph, noun, node, linkRow(markers, node, noun, reading));
}
