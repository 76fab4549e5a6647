// Each dependent of an English word becomes an attribute of its node, or an arc from it.

import { asList, own } from "../../../collections.ts";
import type { Relation } from "../../../network/vocabulary.ts";
import type { Draft } from "../graph.ts";
import { connect, hasFact } from "../mapping.ts";
import { child, labelled, subtree, type Token } from "../tree.ts";
import {
  infinitiveMarkers,
  isClause,
  isPastParticiple,
  isSetOff,
  isTensed,
  linkRow,
  markersOf,
  type Reading,
  startOf,
  subjectOf,
} from "./reading.ts";
import { readClauseOnNoun, readRelative } from "./relatives.ts";

type Handler = (token: Token, governor: Draft, reading: Reading) => void;

export const subjectNode = (clause: Draft): Draft | undefined =>
  clause.is("passive") || clause.is("existence")
    ? clause.target("object", "recipient")
    : clause.target("causer", "agent", "theme");

/** What is set before the subject is what the sentence is about, or its setting. */
function isFronted(token: Token): boolean {
  const subject = token.head && (child(token.head, "expl") ?? subjectOf(token.head));
  return subject !== undefined && token.position < subject.position && token.position < (token.head?.position ?? 0);
}

const oblique: Handler = (token, governor, reading) => {
  const { mapping, graph, bound } = reading;
  const markers = markersOf(token, mapping);
  const node = reading.phrase(token, labelled(token, "advcl") ? { subject: subjectNode(governor) } : {});
  const row =
    token.label === "obl:gap"
      ? mapping.find("gap", "", { dependent: node })
      : linkRow([...markers, ...infinitiveMarkers(token, mapping)], node, governor, reading);
  const target = connect(graph, governor, node, row);
  // A preposition with no row is kept beside its phrase.
  if (!row) for (const marker of markers) node.link("undefined-near", graph.add(reading.vocabulary.meaning(marker)));
  const relative = subtree(token).some((each) => bound.has(each) && each.position < (token.head?.position ?? 0));
  if (isFronted(token) && !relative && !node.is("asked")) target.mark("topic");
};

/** A word that the table's role may turn into an attribute. Any other gets a node, and the row's relation. */
const byRole =
  (role: string): Handler =>
  (token, governor, reading) => {
    const { mapping, graph, bound } = reading;
    const relative = bound.get(token);
    if (relative) return void governor.link(mapping.find("relative", token.lemma)?.relation ?? "modifier", relative);
    const alone = token.children.every((each) => labelled(each, "punct"));
    const plain = alone ? mapping.find(role, token.lemma, { governor }) : undefined;
    if (plain && !plain.relation && !plain.concept) return void governor.mark(...asList(plain.attributes));
    if (plain?.concept && plain.relation) {
      return void connect(graph, governor, graph.concept(plain.concept, "quantifier"), plain);
    }
    const node = reading.phrase(token);
    if (isFronted(token) && !node.is("asked") && !node.target("degree")?.is("asked")) node.facts.add("fronted");
    const row = mapping.find(role, token.lemma, { dependent: node, governor });
    const usable = row?.relation ? row : mapping.find(role, "", { dependent: node, governor });
    connect(graph, governor, node, usable && { relation: usable.relation });
    if (hasFact(usable, "setting") && isFronted(token)) node.mark("topic");
  };

const as =
  (relation: Relation): Handler =>
  (token, governor, reading) => {
    governor.link(relation, reading.phrase(token));
  };

function isQuoted(token: Token, { words, mapping }: Reading): boolean {
  const opening = words[startOf(token) - 2];
  return (
    opening !== undefined &&
    mapping.lists("quote", opening.form) &&
    !child(token, "mark") &&
    (opening.position === 1 || words[opening.position - 2]?.spaceAfter === true)
  );
}

const clausalObject: Handler = (token, governor, reading) => {
  const node = reading.phrase(token, isTensed(token) ? {} : { subject: governor.target("object") });
  if (isQuoted(token, reading)) node.mark("quoted");
  const asks = markersOf(token, reading.mapping).some(({ lemma }) => reading.mapping.lists("asking", lemma));
  if (asks) node.mark("question");
  // "So rude that we left".
  const outcome = reading.mapping.find("clause-complement", "", { dependent: governor.target("degree"), governor });
  if (outcome) return void connect(reading.graph, governor, node, outcome);
  const object = governor.arcs.find(({ relation }) => relation === "object");
  // "Tell her that …", "she was told that …": the person is the one who receives it.
  if (object && !governor.target("recipient")) object.relation = "recipient";
  governor.link(governor.is("noun") ? "content" : "object", node);
};

const openComplement: Handler = (token, governor, reading) => {
  if (!isClause(token)) return as("complement")(token, governor, reading);
  const object = governor.target("object", "recipient");
  const node = reading.phrase(token, { subject: object ?? subjectNode(governor) });
  governor.link(governor.is("noun") ? "content" : object ? "complement" : "object", node);
};

const apposition: Handler = (token, governor, reading) => {
  const node = reading.phrase(token);
  governor.link("apposition", isSetOff(token, reading) ? node.mark("aside") : node);
};

const determiner = byRole("determiner");
const adverb = byRole("adverb");
const modifier = byRole("modifier");

/** "A stolen car": a participle that is no adjective in its own right is a clause on the noun. */
const adjective: Handler = (token, governor, reading) => {
  const verbal = isPastParticiple(token) && !reading.vocabulary.knows(token.form.toLowerCase(), "adjective");
  if (verbal && token.upos === "VERB") token.label = "acl";
  (token.label === "acl" ? readClauseOnNoun : modifier)(token, governor, reading);
};

const HANDLERS: Record<string, Handler> = {
  "obl:emphatic": byRole("emphatic"),
  "obl:times": as("frequency"),
  "nmod:poss": as("possessor"),
  "nmod:desc": as("apposition"),
  "acl:relcl": readRelative,
  "advcl:relcl": readRelative,
  "compound:prt": adverb,
  "det:predet": (token, governor, reading) => {
    if (reading.mapping.lists("exclaiming", token.lemma)) governor.mark("exclamation");
    else determiner(token, governor, reading);
  },
  obj: as("object"),
  iobj: (token, governor, reading) => (child(token, "case") ? oblique : as("recipient"))(token, governor, reading),
  ccomp: clausalObject,
  xcomp: openComplement,
  obl: oblique,
  nmod: oblique,
  advcl: oblique,
  acl: readClauseOnNoun,
  advmod: adverb,
  det: determiner,
  amod: adjective,
  nummod: byRole("number"),
  compound: modifier,
  flat: as("apposition"),
  appos: apposition,
  vocative: as("addressee"),
  discourse: byRole("discourse"),
  dislocated: (token, governor, reading) => void governor.link("about", reading.phrase(token).mark("topic")),
  parataxis: as("comment"),
};

/** "I fixed it myself": with no preposition, a reflexive only stresses. */
const isEmphatic = (token: Token): boolean => labelled(token, "obl", "advmod") && !child(token, "case");

export function readDependent(token: Token, governor: Draft, reading: Reading): void {
  const subject = subjectNode(governor);
  const reflexive = reading.mapping.lists("reflexive", token.form);
  if (reflexive && isEmphatic(token)) token.label = "obl:emphatic";
  else if (reflexive && subject && labelled(token, "obj", "iobj", "obl")) reading.bound.set(token, subject);
  const handler = own(HANDLERS, token.label) ?? own(HANDLERS, token.label.split(":")[0] ?? "");
  (handler ?? as(governor.is("clause") ? "undefined-far" : "undefined-near"))(token, governor, reading);
}
