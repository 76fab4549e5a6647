// The node of a Japanese word: its concept where a dictionary has one, with the word pinned beside it.

import { toHiragana } from "../../../analysis/kana.ts";
import { asList, tokens } from "../../../collections.ts";
import type { Category } from "../../../network/vocabulary.ts";
import type { Draft, Meaning } from "../graph.ts";
import { hasFact } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { spelled, type Token } from "../tree.ts";
import { readAmount } from "./amounts.ts";
import { LANGUAGE, pinned } from "./dictionary.ts";
import type { Reading } from "./reading.ts";
import { has, writtenLemma } from "./units.ts";

/** A run of nouns that is longer than this is a phrase and no word. */
const LONGEST_WORD = 15;

function readingOf(units: Token[]): string | undefined {
  const readings = units.map(({ misc }) => misc.get("Reading"));
  if (readings.includes(undefined) || !/\p{sc=Han}/u.test(spelled(units))) return undefined;
  return toHiragana(readings.join(""));
}

/** A word of the table. It is not pinned where its spelling holds an attribute or a particle. */
export function listedWord(row: Row, text: string, given: Category, { graph }: Reading): Draft {
  const { concept, category = given, attributes, lemma } = row;
  const word = concept ? pinned(text, undefined, lemma) : pinned(text, category);
  const content = { ...(concept && { concept }), ...(!attributes && !hasFact(row, "unpinned") && word) };
  return graph.add({ content, facts: [category, ...tokens(row.facts)] }).mark(...asList(attributes));
}

/** A verb or adjective. `ending` is what the units lack of a dictionary form, such as する. */
export function inflectingWord(units: Token[], category: Category, ending: string, reading: Reading): Draft {
  const { graph, mapping, dictionary } = reading;
  const last = units.at(-1) as Token;
  const stem = spelled(units.slice(0, -1));
  const forms = [writtenLemma(last), last.misc.get("Standard") ?? last.lemma, last.lemma];
  const spellings = (ending || has(last, "uninflected") ? [last.form] : forms).map((base) => stem + base + ending);
  const [lemma = ""] = spellings;
  const row = mapping.find("word", spellings.at(-1) ?? "");
  if (row?.concept) return listedWord(row, lemma, category, reading);
  // お持ちする means what 持つ does.
  const plain = ending && units.length === 2 && has(units[0], "prefix") && !has(last, "uninflected") ? forms : [];
  const meaning = dictionary.meaning(
    [...spellings, ...plain],
    category,
    spelled(units) === lemma ? readingOf(units) : undefined,
  );
  // The tag knows the conjugation where the dictionary does not, and the spelling may mislead.
  const pos = [...last.features].find((flag) => mapping.lists("conjugation", flag));
  if (pos && !ending && category === "verb" && !dictionary.has(lemma) && !meaning.facts?.includes("potential")) {
    Object.assign(meaning.content, pinned(lemma, pos));
  }
  const node = graph.add(meaning);
  return node.is("potential") ? node.mark("can") : node;
}

/** An adverb, or a word that only stands before a noun. */
export function uninflectedWord(text: string, category: Category, { graph, dictionary }: Reading): Draft {
  const meaning = dictionary.meaning([text], category);
  if (category === "adjective") Object.assign(meaning.content, pinned(text, "fixed"));
  return graph.add(meaning);
}

/** The words of a compound noun, each with its prefixes and suffixes. */
function wordsOfCompound(units: Token[]): Token[][] {
  const words: Token[][] = [];
  for (const [index, unit] of units.entries()) {
    const before = units[index - 1];
    const bound = has(unit, "suffix") || unit.form.length === 1 || has(before, "prefix") || before?.upos === "NUM";
    if (before && bound && !has(unit, "prefix")) words.at(-1)?.push(unit);
    else words.push([unit]);
  }
  return words;
}

/** A compound that is better known by its parts. */
function splitCompound(units: Token[], reading: Reading): Draft | undefined {
  const words = wordsOfCompound(units);
  if (words.length < 2) return undefined;
  const transparent = words.every((word) => reading.dictionary.compounds(spelled(word)));
  const proper = units.filter(({ upos }) => upos === "PROPN").length;
  if (!transparent && (spelled(units).length <= LONGEST_WORD || proper >= units.length / 2)) return undefined;
  const head = nounWord(words.at(-1) as Token[], reading);
  const modifiers = words.slice(0, -1);
  for (const word of transparent ? modifiers : [modifiers.flat()]) head.link("modifier", nounWord(word, reading));
  return head;
}

/** A name or a compound that no dictionary has. Its last word tells what kind of thing it is. */
function unlistedNoun(units: Token[], whole: Meaning, { graph, mapping, dictionary }: Reading): Draft {
  const last = units.at(-1) as Token;
  const { sense } = dictionary.meaning([spelled(wordsOfCompound(units).at(-1) ?? []), last.form], "noun");
  const proper = units.findLast(({ upos }) => upos === "PROPN");
  if (!proper) return graph.add({ ...whole, sense });
  const flags = last === proper || !sense ? [...proper.features] : [];
  const concept = flags.map((flag) => mapping.find("name-class", flag)?.concept).find(Boolean);
  const content = { name: { [LANGUAGE]: spelled(units) }, ...(concept && { concept }) };
  return graph.add({ content, facts: ["noun", ...flags], sense });
}

export function nounWord(units: Token[], reading: Reading): Draft {
  const { graph, mapping, dictionary } = reading;
  const [last, text] = [units.at(-1) as Token, spelled(units)];
  const row = mapping.find("word", text);
  if (row?.concept) return listedWord(row, text, "noun", reading);
  const spellings = units.length === 1 ? [text, last.misc.get("Standard") ?? text] : [text];
  const meaning = dictionary.meaning(spellings, "noun", readingOf(units));
  const suffix = units.length > 1 ? mapping.find("suffix", last.form) : undefined;
  const stem = units.slice(0, -1);
  if (suffix?.attributes && !meaning.sense && dictionary.meaning([spelled(stem)], "noun").sense) {
    return nounWord(stem, reading).mark(...asList(suffix.attributes));
  }
  const node =
    readAmount(units, reading) ??
    (meaning.sense ? graph.add(meaning) : (splitCompound(units, reading) ?? unlistedNoun(units, meaning, reading)));
  for (const fact of [...tokens(suffix?.facts), ...last.features]) node.facts.add(fact);
  return node;
}
