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

const ADVERB_TAGS = ["ADV", "CCONJ", "SCONJ", "INTJ"];

/** A verbal noun with a verb's dependents is a verb whose する is left out. */
function lacksLightVerb({ units, tail, children }: Phrase): boolean {
  const last = units.at(-1);
  if (!last?.features.has("verbal")) return false;
  const labels = tail.length === 0 ? ["obj", "obl", "advcl"] : ["obj"];
  return last.upos === "VERB" || children.some(({ label }) => labels.includes(label));
}

function isAdjective({ units, tail }: Phrase, mapping: Mapping): boolean {
  const [last, [ending]] = [units.at(-1), tail];
  if (!last || last.features.has("nominalising")) return false;
  const attributive = tail.length === 1 && ending?.upos === "AUX" && mapping.lists("adjective-ending", ending.form);
  return attributive || last.upos === "ADJ" || last.features.has("adjectival");
}

export function wordNode(phrase: Phrase, tail: Tail, { mapping, vocabulary }: Reading): Draft {
  const { units } = phrase;
  const last = units.at(-1) as Token;
  const first = mapping.find("ending", tail.endings[0]?.word ?? "");
  if (hasFact(first, "makes-verb")) return vocabulary.inflecting(units, "verb", first?.lemma ?? "");
  const light = mapping.find("light-verb", "")?.lemma;
  if (light && lacksLightVerb(phrase)) return vocabulary.inflecting(units, "verb", light);
  if (last.features.has("adnominal")) {
    // そのような: nothing else can follow such a word, so what does is a part of it.
    const text = spelled([...units, ...phrase.tail]);
    Object.assign(tail, { endings: [], role: "link", marker: "", known: true });
    return vocabulary.uninflected(text, phrase.label === "advcl" ? "adverb" : "adjective");
  }
  if (last.upos === "VERB") return vocabulary.inflecting(units, "verb", "");
  if (isAdjective(phrase, mapping)) return vocabulary.inflecting(units, "adjective", "");
  if (ADVERB_TAGS.includes(last.upos) || phrase.label === "cc") {
    const particle = tail.endings.length === 0 && mapping.lists("adverb-ending", tail.marker) ? tail.marker : "";
    if (particle) tail.marker = "";
    return vocabulary.uninflected(spelled(units) + particle, "adverb");
  }
  return vocabulary.noun(units);
}

/** Whether the word says something of a subject. An adjective with no subject and no tense only modifies. */
export function isClause({ label, children, tail: units }: Phrase, word: Draft, tail: Tail, mapping: Mapping): boolean {
  if (word.is("verb")) return true;
  const subject = children.some((each) => /^[nc]subj/.test(each.label));
  if (word.is("adjective") && label !== "root" && !subject) {
    const inflected = tail.endings.some((ending) => mapping.find("ending", ending.word)?.attributes);
    return inflected || (label === "advcl" && !mapping.lists("adverb-ending", tail.marker));
  }
  return tail.role === "clause-link" || tail.endings.length > 0 || (subject && units.length === 0);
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
