// The word of a Japanese phrase, and what its endings add to it.

import { asList, tokens } from "../../../collections.ts";
import type { Draft } from "../graph.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import { spelled, type Token } from "../tree.ts";
import { pinned } from "./dictionary.ts";
import type { Phrase } from "./phrases.ts";
import type { Reading } from "./reading.ts";
import { type Ending, readTail, type Tail } from "./tails.ts";
import { has, writtenLemma } from "./units.ts";
import { inflectingWord, listedWord, nounWord, uninflectedWord } from "./words.ts";

const ADVERB_TAGS = ["ADV", "CCONJ", "SCONJ", "INTJ"];

/** A verbal noun with a verb's dependents is a verb whose する is left out. */
function lacksLightVerb({ units, tail, children }: Phrase, light: string, { dictionary }: Reading): boolean {
  const last = units.at(-1) as Token;
  // The tags of long units do not tell a verbal noun from any other.
  const verbal = has(last, "verbal") || (last.upos === "NOUN" && dictionary.has(last.form + light));
  if (!verbal) return false;
  const labels = tail.length === 0 ? ["obj", "obl", "advcl"] : ["obj"];
  return last.upos === "VERB" || children.some(({ label }) => labels.includes(label));
}

function isAdjective({ units, tail }: Phrase, mapping: Mapping): boolean {
  const [last, [ending]] = [units.at(-1), tail];
  if (!last || last.features.has("nominalising")) return false;
  const attributive = tail.length === 1 && ending?.upos === "AUX" && mapping.lists("adjective-ending", ending.form);
  return attributive || last.upos === "ADJ" || last.features.has("adjectival");
}

/** A phrase's word, and what is left of its tail. */
export interface Head {
  word: Draft;
  tail: Tail;
}

const noTail = (): Tail => ({ endings: [], role: "link", marker: "", focus: [], known: true });

/** 何も, どうして, ありがとうございます: the start of the tail is a part of the word. */
function setPhrase(phrase: Phrase, reading: Reading): Head | undefined {
  for (let length = phrase.tail.length; length >= 0; length--) {
    const text = spelled([...phrase.units, ...phrase.tail.slice(0, length)]);
    const row = reading.mapping.find("phrase", text);
    // The あっ of あった is no cry.
    if (!row || (length === 0 && phrase.units.at(-1)?.upos === "VERB")) continue;
    const rest = { ...phrase, units: [], tail: phrase.tail.slice(length) };
    return { word: listedWord(row, text, "noun", reading), tail: readTail(rest, reading.mapping) };
  }
  return undefined;
}

function verbOf(phrase: Phrase, tail: Tail, reading: Reading): Draft | undefined {
  const { mapping } = reading;
  const [first, last] = [phrase.units[0] as Token, phrase.units.at(-1) as Token];
  const ending = mapping.find("ending", tail.endings[0]?.word ?? "");
  const honorific = phrase.units.length > 1 && has(first, "prefix") && mapping.lists("honorific", first.form);
  if (hasFact(ending, "makes-verb") && (honorific || last.upos !== "VERB" || !has(last, "conjugating"))) {
    return inflectingWord(phrase.units, "verb", ending?.lemma ?? "", reading);
  }
  // In お待ちください and ご確認ください, the prefix is a part of the politeness that the ending has.
  const units = honorific && hasFact(ending, "respectful") ? phrase.units.slice(1) : phrase.units;
  const light = mapping.find("light-verb", "")?.lemma;
  if (light && (lacksLightVerb(phrase, light, reading) || (units !== phrase.units && has(last, "verbal")))) {
    return inflectingWord(units, "verb", light, reading);
  }
  return last.upos === "VERB" ? inflectingWord(units, "verb", "", reading) : undefined;
}

/** 何冊も, 誰にも: before such a particle a question word asks nothing. */
function unask(word: Draft, tail: Tail, { tail: units }: Phrase, mapping: Mapping): Tail {
  const asked = [word, word.target("quantity")].find((each) => each?.is("asked"));
  const row = tail.endings.length === 0 && mapping.find("unasking", units.at(-1)?.form ?? "", { dependent: asked });
  if (!asked || !row) return tail;
  [asked.content, asked.attributes] = [{ concept: row.concept }, []];
  return { ...tail, focus: [] };
}

export function readHead(phrase: Phrase, reading: Reading): Head {
  const { mapping } = reading;
  const listed = setPhrase(phrase, reading);
  if (listed) return listed;
  const { units } = phrase;
  const last = units.at(-1) as Token;
  const tail = readTail(phrase, mapping);
  const verb = verbOf(phrase, tail, reading);
  if (verb) return { word: verb, tail };
  if (has(last, "adnominal")) {
    // そのような: nothing else can follow such a word, so what does is a part of it.
    const category = phrase.label === "advcl" ? "adverb" : "adjective";
    return { word: uninflectedWord(spelled([...units, ...phrase.tail]), category, reading), tail: noTail() };
  }
  if (isAdjective(phrase, mapping)) return { word: inflectingWord(units, "adjective", "", reading), tail };
  if (!ADVERB_TAGS.includes(last.upos) && phrase.label !== "cc") {
    const word = nounWord(units, reading);
    return { word, tail: unask(word, tail, phrase, mapping) };
  }
  const particle = tail.endings.length === 0 && mapping.lists("adverb-ending", tail.marker) ? tail.marker : "";
  const word = uninflectedWord(spelled(units) + particle, "adverb", reading);
  return { word, tail: particle ? { ...tail, marker: "" } : tail };
}

/** Whether the word says something of a subject. An adjective with no subject and no tense only modifies. */
export function isClause({ label, children, tail: units }: Phrase, word: Draft, tail: Tail, mapping: Mapping): boolean {
  if (word.is("verb") || word.is("interjection")) return word.is("verb");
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
  const lemma = before.map(({ form }) => form).join("") + writtenLemma(last);
  node.content = { ...node.content, ...pinned(lemma, "verb") };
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
    if (row?.concept && hasFact(row, "modifies")) outer.link(row.relation ?? "degree", graph.concept(row.concept));
    else if (row?.concept) {
      const content = { concept: row.concept, ...(row.lemma && pinned(row.lemma)) };
      outer = graph.add({ content, facts: ["verb", "clause", "not-activity"] }).link(row.relation ?? "object", outer);
    }
    outer.mark(...asList(row?.attributes));
    for (const fact of tokens(row?.facts)) outer.facts.add(fact);
    bare &&= hasFact(row, "makes-verb") && !row?.attributes;
  }
  return outer;
}
