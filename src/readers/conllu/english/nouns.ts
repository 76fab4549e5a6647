// The node of a single English word, and the attributes that its own form gives it.

import { asList, tokens } from "../../../collections.ts";
import type { Draft } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import { child, children, detach, join, labelled, promote, type Token } from "../tree.ts";
import type { Reading } from "./reading.ts";

export function wordNode(token: Token, { bound, graph, mapping, vocabulary }: Reading): Draft {
  const noun = bound.get(token);
  if (noun) return noun;
  const closed = token.upos !== "PROPN" && token.upos !== "VERB" && !token.content;
  // "What she said" is the thing that she said.
  const role =
    child(token, "acl:relcl", "advcl:relcl") && mapping.lists("free-relative", token.lemma) ? "free-relative" : "word";
  const row = closed ? (mapping.find(role, token.form.toLowerCase()) ?? mapping.find(role, token.lemma)) : undefined;
  const node = graph.add(
    row?.concept ? { content: { concept: row.concept }, facts: tokens(row.facts) } : vocabulary.meaning(token),
  );
  if (token.position > (token.head?.position ?? 0)) node.facts.add("after-head");
  const rank = token.upos === "ADJ" && labelled(token, "amod") ? ordinalValue(token, mapping) : undefined;
  if (rank !== undefined) {
    node.content = { value: rank };
    node.facts.add("ordinal");
  }
  node.mark(...asList(row?.attributes));
  if (row || token.lemma === token.form.toLowerCase()) return node;
  if (token.features.has("Degree=Cmp")) node.mark("comparative");
  if (token.features.has("Degree=Sup")) node.mark("superlative");
  return node;
}

function ordinalValue({ lemma }: Token, mapping: Mapping): number | undefined {
  const digits = /^(\d{1,9})\p{L}{2}$/u.exec(lemma)?.[1] ?? mapping.find("ordinal", lemma)?.lemma;
  return digits === undefined ? undefined : Number(digits);
}

/** Number, and what the lack of a determiner means. The determiners themselves have been read. */
export function markNoun(token: Token, node: Draft): void {
  if (!node.is("noun") || node.is("date") || node.is("proper") || (token.upos !== "NOUN" && token.upos !== "PROPN"))
    return;
  const plural = token.features.has("Number=Plur") && token.lemma !== token.form.toLowerCase();
  if (plural && !node.target("quantity")?.is("value")) node.mark("plural");
  const determined = child(token, "det", "nmod:poss", "nummod") !== undefined;
  if (determined || labelled(token, "compound", "nmod:desc") || node.target("quantity")) return;
  // A later conjunct shares the determiner of the first.
  const shared = labelled(token, "conj") && token.head && child(token.head, "det", "nmod:poss");
  if (plural && !shared) node.mark("indefinite");
  else if (!token.features.has("Number=Plur") && token.upos === "NOUN") node.mark("uncounted");
}

/** "Some of the books" is about the books. */
export function raisePartitive(token: Token, mapping: Mapping): void {
  if (!mapping.lists("partitive", token.lemma) || child(token, "det", "cop")) return;
  for (const whole of children(token, "nmod", "obl")) {
    const marker = children(whole, "case").find(({ lemma }) => mapping.lists("partitive-marker", lemma));
    if (
      !marker ||
      whole.upos !== "NOUN" ||
      !(whole.features.has("Number=Plur") || mapping.lists("partitive-of-one", token.lemma)) ||
      whole.head !== token ||
      !child(whole, "det", "nmod:poss")
    )
      continue;
    detach(marker);
    promote(whole, "det", (each) => labelled(each, "advmod"));
    return;
  }
}

/** "Three times" is a number of occasions. */
export function raiseCount(token: Token, mapping: Mapping): void {
  const [number, ...more] = token.children;
  if (
    !mapping.lists("occasions", token.form) ||
    !labelled(token, "obl") ||
    number?.label !== "nummod" ||
    more.length > 0
  )
    return;
  join([number, token], { content: number.content, label: "obl:times" });
}
