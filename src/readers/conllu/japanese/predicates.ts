// The word of a Japanese phrase, and what its endings add to it.

import { asList, tokens } from "../../../collections.ts";
import type { Draft, Graph } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import { spelled, type Token } from "../tree.ts";
import type { Phrase } from "./phrases.ts";
import type { Ending, Tail } from "./tails.ts";
import { LANGUAGE, type Vocabulary } from "./vocabulary.ts";

export interface Reading {
  graph: Graph;
  mapping: Mapping;
  vocabulary: Vocabulary;
}

export function wordNode(phrase: Phrase, tail: Tail, { mapping, vocabulary }: Reading): Draft {
  const { units } = phrase;
  const last = units.at(-1) as Token;
  const first = mapping.find("ending", tail.endings[0]?.word ?? "");
  if (hasFact(first, "makes-verb")) return vocabulary.inflecting(units, "verb", first?.lemma ?? "");
  // A verbal noun with an object is a verb whose する is left out.
  const governs = last.features.has("verbal") && phrase.children.some(({ label }) => label === "obj");
  const light = mapping.find("light-verb", "")?.lemma;
  if (light && (governs || (last.upos === "VERB" && last.features.has("verbal"))))
    return vocabulary.inflecting(units, "verb", light);
  if (last.features.has("adnominal")) return vocabulary.uninflected(spelled(units), "adjective");
  if (last.upos === "VERB") return vocabulary.inflecting(units, "verb", "");
  const attributive = mapping.lists("adjective-ending", phrase.tail[0]?.form ?? "") && phrase.tail[0]?.upos === "AUX";
  const nominal = last.features.has("nominalising");
  if (
    !nominal &&
    (last.upos === "ADJ" || last.features.has("adjectival") || (attributive && phrase.tail.length === 1))
  ) {
    return vocabulary.inflecting(units, "adjective", "");
  }
  if (["ADV", "CCONJ", "SCONJ", "INTJ"].includes(last.upos) || phrase.label === "cc") {
    const particle = tail.endings.length === 0 && mapping.lists("adverb-ending", tail.marker) ? tail.marker : "";
    if (particle) tail.marker = "";
    return vocabulary.uninflected(spelled(units) + particle, "adverb");
  }
  return vocabulary.noun(units);
}

/** 食べてしまう, 読みやすい: an auxiliary with no attribute of its own stays a part of the pinned word. */
function extendWord(node: Draft, phrase: Phrase, { units }: Ending): void {
  const last = units.at(-1) as Token;
  const before = [...phrase.units, ...phrase.tail.filter(({ position }) => position < last.position)];
  const lemma = before.map(({ form }) => form).join("") + (last.misc.get("Written") ?? last.lemma);
  node.content = { ...node.content, word: { [LANGUAGE]: { lemma, pos: "verb" } } };
}

/** Returns the outermost predicate: an ending such as ようだ governs the clause before it. */
export function markEndings(phrase: Phrase, node: Draft, tail: Tail, { graph, mapping }: Reading): Draft {
  let outer = node;
  let bare = true;
  for (const ending of tail.endings) {
    const row = mapping.find("ending", ending.word, { governor: outer });
    if (hasFact(row, "joins") && bare && node.is("verb")) {
      extendWord(node, phrase, ending);
      continue;
    }
    if (row?.concept) {
      const content = { concept: row.concept, ...(row.lemma && { word: { [LANGUAGE]: row.lemma } }) };
      outer = graph.add({ content, facts: ["verb", "clause", "not-activity"] }).link(row.relation ?? "object", outer);
    }
    outer.mark(...asList(row?.attributes));
    for (const fact of tokens(row?.facts)) outer.facts.add(fact);
    bare &&= hasFact(row, "makes-verb") && !row?.attributes;
  }
  return outer;
}
