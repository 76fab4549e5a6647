// Auxiliaries and verb forms become tense, aspect, modality, voice and mood.

import { asList } from "../../../collections.ts";
import { ATTRIBUTE_GROUPS } from "../../../network/vocabulary.ts";
import type { Draft } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import { child, children, detach, labelled, promote, type Token } from "../tree.ts";
import { auxiliariesOf, type Given, isGerund, isPastParticiple, isTensed, subjectOf } from "./reading.ts";
import { directiveOf } from "./speech-acts.ts";

const speechActs: readonly string[] = ATTRIBUTE_GROUPS.speechAct;
const modality: readonly string[] = ATTRIBUTE_GROUPS.modality;

/** "Have to", "be able to" and their kin become auxiliaries of the verb that they govern. */
export function foldSemiModal(token: Token, mapping: Mapping): void {
  const verb = child(token, "xcomp");
  const marker = verb && children(verb, "mark", "aux").find(({ lemma }) => mapping.lists("infinitive", lemma));
  // A conjunct with no subject of its own would come to share the modality.
  const shares = children(token, "conj").some((each) => !subjectOf(each));
  const row = mapping.find("semi-modal", token.form.toLowerCase());
  if (!verb || !marker || !row || shares || child(token, "obj")) return;
  // "It is used to cut" is a plain passive, and "it is supposed to cut" is not.
  if (child(token, "aux:pass", "nsubj:pass") && !hasFact(row, "passive")) return;
  detach(marker);
  for (const each of children(token, "cop", "aux:pass")) each.label = "aux:semi";
  for (const each of children(token, "nsubj:pass")) each.label = "nsubj";
  promote(verb, "aux:semi");
}

/** "I had the car repaired": the subject has it done by another. */
export function foldCausative(token: Token, mapping: Mapping): void {
  const verb = child(token, "xcomp");
  if (verb?.upos !== "VERB" || !isPastParticiple(verb) || child(verb, "obj", "aux", "mark")) return;
  if (!mapping.lists("causing", token.lemma) || !child(token, "obj") || !subjectOf(token)) return;
  verb.features = new Set([...token.features, "Voice=Cau"]);
  promote(verb, "aux");
  detach(token);
}

function markAuxiliaries(token: Token, node: Draft, mapping: Mapping): void {
  const chain = [...auxiliariesOf(token).filter(({ lemma }) => !mapping.lists("infinitive", lemma)), token];
  const rows = chain.map((each, index) => {
    if (each === token) return undefined;
    if (each.label === "aux:semi") return mapping.find("semi-modal", each.form.toLowerCase());
    const next = chain[index + 1] as Token;
    if (
      mapping.lists("copula", each.lemma) &&
      !(labelled(each, "aux") && isGerund(next) && next.label !== "aux:semi")
    ) {
      return undefined;
    }
    return mapping.find("auxiliary", each.lemma, { governor: node });
  });
  // Aspects compose from the verb outward.
  for (const row of rows.toReversed()) {
    const backdated = hasFact(row, "perfect") && (hasFact(rows[0], "modal") || child(token, "aux:semi"));
    node.mark(...(backdated ? (["past"] as const) : asList(row?.attributes)));
  }
  const [first = token] = chain;
  if (hasFact(rows[0], "modal")) return;
  if (first.features.has("VerbForm=Fin")) node.mark(first.features.has("Tense=Past") ? "past" : "present");
}

export function markVerbGroup(token: Token, node: Draft, given: Given, mapping: Mapping): void {
  const directive = directiveOf(token, mapping);
  if (directive) node.mark(directive).facts.add("directive");
  else markAuxiliaries(token, node, mapping);
  // "Looking forward to it" has lost its "I am".
  const auxiliaries = children(token, "aux");
  if (token.label === "root" && isGerund(token) && auxiliaries.length === 0 && !child(token, "mark"))
    node.mark("progress");
  const shares = auxiliaries.length === 0 && !isTensed(token) && !subjectOf(token);
  const shared = shares ? (given.attributes ?? []) : [];
  node.mark(...shared.filter((each) => each !== "passive" && (each !== "progress" || isGerund(token))));
  if (shared.some((each) => speechActs.includes(each))) node.facts.add("directive");
  const perfect = shared.some((each) => each === "result" || each === "experience") && !shared.includes("passive");
  const reduced = isPastParticiple(token) && auxiliaries.length === 0 && !perfect && !child(token, "obj", "cop");
  if (node.is("verb") && (reduced || token.children.some(({ label }) => label.endsWith(":pass")))) node.mark("passive");
  if (isTensed(token) || node.attributes.some((each) => modality.includes(each))) node.facts.add("finite");
  else node.facts.add(isGerund(token) || auxiliaries.some(isGerund) ? "gerund" : "untensed");
}
