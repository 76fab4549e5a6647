// Whether an English clause commands, invites, asks or exclaims.

import { asList } from "../../../collections.ts";
import type { Attribute } from "../../../network/vocabulary.ts";
import type { Draft } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import { byPosition, child, children, labelled, subtree, type Token } from "../tree.ts";
import { auxiliariesOf, isModal, markersOf, type Reading, subjectOf } from "./reading.ts";

function isCommand(token: Token, mapping: Mapping): boolean {
  const verbs = [token, ...children(token, "cop", "aux")];
  if (verbs.some(({ features }) => features.has("Mood=Imp"))) return true;
  const bare = verbs.some(({ features }) => features.has("VerbForm=Inf"));
  const governed = children(token, "aux").some(
    (each) => isModal(each, mapping) || mapping.lists("infinitive", each.lemma),
  );
  return bare && !governed && token.label === "root" && !subjectOf(token) && !child(token, "mark", "expl");
}

/** The speech act of a clause that has no tense because it asks for something to be done. */
export function directiveOf(token: Token, mapping: Mapping): Attribute | undefined {
  if (token.features.has("Mood=Hort")) return "invitation";
  if (!isCommand(token, mapping)) return undefined;
  return token.children.some(({ lemma }) => mapping.lists("entreating", lemma)) ? "request" : "imperative";
}

/** What a mark such as "?" or "!!!" makes of the sentence that it ends. */
export function markedAs(marks: Token[], mapping: Mapping): Attribute[] {
  const characters = marks.flatMap(({ form }) => [...form]);
  return characters.flatMap((each) => asList(mapping.find("final-mark", each)?.attributes));
}

function firstWord(token: Token, ...passed: string[]): Token | undefined {
  return subtree(token)
    .filter((each) => !labelled(each, "punct", "cc", ...passed))
    .sort(byPosition)[0];
}

/** "Does anyone know": an auxiliary that opens a main clause asks, with or without a question mark. */
export function isInverted(token: Token): boolean {
  const [auxiliary] = auxiliariesOf(token);
  if (token.features.has("Mood=Int")) return true;
  if (!auxiliary || !labelled(token, "root", "conj", "ccomp", "parataxis")) return false;
  if (children(token, "punct").some(({ form }) => form === "!")) return false;
  const subject = subjectOf(token);
  return subject !== undefined && subject.position < token.position && firstWord(token, "discourse") === auxiliary;
}

/** "…how we live": the clause that a question word opens is the one that asks. */
export function opensWithQuestionWord(token: Token, node: Draft, { mapping, bound }: Reading): boolean {
  const first = firstWord(token, "case", "mark");
  if (!first || bound.has(first) || child(first, "acl:relcl", "advcl:relcl")) return false;
  if (first.label === "det:predet" || markersOf(first.head ?? token, mapping).includes(first)) return false;
  const asks = asList(mapping.find("word", first.lemma)?.attributes).includes("asked");
  return asks && (token.label !== "root" || node.arcs.some(({ to }) => to.is("asked")));
}
