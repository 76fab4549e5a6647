// Auxiliaries and verb forms become tense, aspect, modality, voice and mood.

import { asList } from "../../../collections.ts";
import { ATTRIBUTE_GROUPS } from "../../../network/vocabulary.ts";
import type { Draft } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import { attach, child, children, detach, labelled, promote, type Token } from "../tree.ts";
import { auxiliariesOf, type Given, isGerund, isPastParticiple, isTensed, subjectOf } from "./reading.ts";

/** "Have to", "be able to" and their kin become auxiliaries of the verb that they govern. */
export function foldSemiModal(token: Token, mapping: Mapping): void {
  const verb = child(token, "xcomp");
  const marker = verb && children(verb, "mark", "aux").find(({ lemma }) => mapping.lists("infinitive", lemma));
  if (!verb || !marker || child(token, "obj", "conj", "aux:pass", "nsubj:pass")) return;
  if (!mapping.lists("semi-modal", token.form.toLowerCase())) return;
  detach(marker);
  for (const each of children(token, "cop")) attach(each, token, "aux:semi");
  promote(verb, "aux:semi");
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

function isCommand(token: Token): boolean {
  const verbs = [token, ...children(token, "cop", "aux")];
  if (verbs.some(({ features }) => features.has("Mood=Imp"))) return true;
  const bare = verbs.some(({ features }) => features.has("VerbForm=Inf"));
  const modal = children(token, "aux").some(({ xpos }) => xpos === "MD" || xpos === "TO");
  return bare && !modal && token.label === "root" && !subjectOf(token) && !child(token, "mark", "expl");
}

export function markVerbGroup(token: Token, node: Draft, given: Given, mapping: Mapping): void {
  if (isCommand(token)) node.mark("imperative");
  else markAuxiliaries(token, node, mapping);
  const auxiliaries = children(token, "aux");
  const shares = auxiliaries.length === 0 && !isTensed(token) && !subjectOf(token);
  const shared = shares ? (given.attributes ?? []) : [];
  node.mark(...shared.filter((each) => each !== "passive" && (each !== "progress" || isGerund(token))));
  const perfect = shared.some((each) => each === "result" || each === "experience") && !shared.includes("passive");
  const reduced = isPastParticiple(token) && auxiliaries.length === 0 && !perfect && !child(token, "obj", "cop");
  if (node.is("verb") && (reduced || token.children.some(({ label }) => label.endsWith(":pass")))) node.mark("passive");
  const modality: readonly string[] = ATTRIBUTE_GROUPS.modality;
  if (isTensed(token) || node.attributes.some((each) => modality.includes(each))) node.facts.add("finite");
  else node.facts.add(isGerund(token) || auxiliaries.some(isGerund) ? "gerund" : "untensed");
}
