// The node of a single English word, and the attributes that its own form gives it.

import { asList, tokens } from "../../../collections.ts";
import type { Draft } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { child, children, detach, join, labelled, promote, type Token } from "../tree.ts";
import type { Reading } from "./reading.ts";
import { LANGUAGE } from "./vocabulary.ts";

/** The row of a word that is no open-class concept. */
function closedClassRow(token: Token, mapping: Mapping): Row | undefined {
  if (token.upos === "PROPN" || token.upos === "VERB" || token.content) return undefined;
  const utters = token.upos === "INTJ" || (token.label === "root" && !child(token, "det", "cop", "amod", "nmod:poss"));
  const roles = [
    // "What she said" is the thing that she said.
    ...(child(token, "acl:relcl", "advcl:relcl") ? ["free-relative"] : []),
    ...(utters ? ["interjection"] : []),
    "word",
  ];
  const spellings = [token.form.toLowerCase(), token.lemma];
  return roles.flatMap((role) => spellings.flatMap((each) => mapping.find(role, each) ?? []))[0];
}

export function wordNode(token: Token, { bound, graph, mapping, vocabulary }: Reading): Draft {
  const noun = bound.get(token);
  if (noun) return noun;
  const row = closedClassRow(token, mapping);
  const word = row?.lemma && { word: { [LANGUAGE]: row.lemma } };
  const node = graph.add(
    row?.concept ? { content: { concept: row.concept, ...word }, facts: tokens(row.facts) } : vocabulary.meaning(token),
  );
  if (token.position > (token.head?.position ?? 0)) node.facts.add("after-head");
  const rank = token.upos === "ADJ" && labelled(token, "amod") ? ordinalValue(token, mapping) : undefined;
  if (rank !== undefined) {
    node.content = { value: rank };
    node.facts.add("ordinal");
  }
  node.mark(...asList(row?.attributes));
  const owned = row && !labelled(token, "nmod:poss") && mapping.find("owned", token.form.toLowerCase())?.concept;
  if (owned) return graph.concept(owned, "pronoun").link("possessor", node);
  if (row || node.is("noun") || token.lemma === token.form.toLowerCase()) return node;
  if (token.features.has("Degree=Cmp")) node.mark("comparative");
  if (token.features.has("Degree=Sup")) node.mark("superlative");
  return node;
}

function ordinalValue({ lemma }: Token, mapping: Mapping): number | undefined {
  const digits = /^(\d{1,9})\p{L}{2}$/u.exec(lemma)?.[1];
  return digits === undefined ? mapping.find("ordinal", lemma)?.value : Number(digits);
}

/** Number, and what the lack of a determiner means. The determiners themselves have been read. */
export function markNoun(token: Token, node: Draft): void {
  if (!node.is("noun") || node.is("date") || node.is("proper") || (token.upos !== "NOUN" && token.upos !== "PROPN"))
    return;
  const plural = token.features.has("Number=Plur") && token.lemma !== token.form.toLowerCase();
  if (plural && !node.target("quantity")?.is("value")) node.mark("plural");
  if (!token.features.has("Number=Plur") && node.target("quantity")?.is("noun")) node.mark("uncounted");
  // "Room 4" needs no article, and its number is no determiner.
  const counted = children(token, "nummod").some(({ position }) => position < token.position);
  const determined = counted || child(token, "det", "nmod:poss") !== undefined;
  if (determined || labelled(token, "compound", "nmod:desc") || node.target("quantity")) return;
  // A later conjunct shares the determiner of the first.
  const shared = labelled(token, "conj") && token.head && child(token.head, "det", "nmod:poss");
  if (plural && !shared) node.mark("indefinite");
  else if (!token.features.has("Number=Plur") && token.upos === "NOUN") node.mark("uncounted");
}

/** The noun after "of", with that word. */
function wholeOf(token: Token, mapping: Mapping): { whole: Token; marker: Token } | undefined {
  for (const whole of children(token, "nmod", "obl")) {
    const marker = children(whole, "case").find(({ lemma }) => mapping.lists("partitive-marker", lemma));
    if (marker && whole.upos === "NOUN") return { whole, marker };
  }
  return undefined;
}

/** "Some of the books" is about the books. */
export function raisePartitive(token: Token, mapping: Mapping): void {
  const found = mapping.lists("partitive", token.lemma) && !child(token, "det", "cop") && wholeOf(token, mapping);
  if (!found || !child(found.whole, "det", "nmod:poss")) return;
  if (!found.whole.features.has("Number=Plur") && !mapping.lists("partitive-of-one", token.lemma)) return;
  detach(found.marker);
  promote(found.whole, "det", (each) => labelled(each, "advmod"));
}

/** So is "a lot of books". */
export function raiseMeasured(token: Token, mapping: Mapping): void {
  const found = mapping.lists("measuring", token.lemma) && !child(token, "amod") && wholeOf(token, mapping);
  if (!found || child(found.whole, "det", "nmod:poss")) return;
  detach(found.marker);
  promote(found.whole, "nummod", (each) => labelled(each, "det"));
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
