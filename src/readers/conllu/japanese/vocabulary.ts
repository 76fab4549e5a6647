// The node of a Japanese word: its concept where a dictionary has one, with the word pinned beside it.

import { toHiragana } from "../../../analysis/kana.ts";
import { asList, tokens } from "../../../collections.ts";
import type { Lexicon } from "../../../lexicon/lexicon.ts";
import type { Category } from "../../../network/vocabulary.ts";
import type { Draft, Graph, Meaning } from "../graph.ts";
import type { Mapping } from "../mapping.ts";
import { spelled, type Token } from "../tree.ts";
import { readAmount } from "./amounts.ts";

export const LANGUAGE = "ja";
/** A run of nouns that is longer than this is a phrase and no word. */
const LONGEST_WORD = 15;

const has = (unit: Token | undefined, flag: string): boolean => unit?.features.has(flag) === true;

function readingOf(units: Token[]): string | undefined {
  const readings = units.map(({ misc }) => misc.get("Reading"));
  if (readings.includes(undefined) || !/\p{sc=Han}/u.test(spelled(units))) return undefined;
  return toHiragana(readings.join(""));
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

export class Vocabulary {
  private readonly lexicon: Lexicon;
  private readonly mapping: Mapping;
  private readonly graph: Graph;

  constructor(lexicon: Lexicon, mapping: Mapping, graph: Graph) {
    this.lexicon = lexicon;
    this.mapping = mapping;
    this.graph = graph;
  }

  /** The first spelling is the one that is pinned. The others are only looked up. */
  meaning(spellings: string[], category: Category, reading?: string): Meaning {
    const [lemma = ""] = spellings;
    const kinds: (Category | undefined)[] = category === "noun" ? [category, "pronoun"] : [category];
    const [use] = [...spellings, ...this.lexicon.spellings(lemma)]
      .flatMap((each) => this.lexicon.uses(each))
      .filter(({ sense }) => kinds.includes(sense.concept.category))
      .sort((a, b) => Number(b.sense.usual) - Number(a.sense.usual) || b.sense.count - a.sense.count);
    const facts = [category, ...spellings.map((each) => `=${each}`)];
    if (!use)
      return { content: { word: { [LANGUAGE]: { lemma, pos: category, ...(reading && { reading }) } } }, facts };
    const { sense, entry } = use;
    const aspect = entry?.features.aspect ?? sense.concept.aspect;
    if (aspect && aspect !== "activity") facts.push("not-activity");
    return { content: { concept: sense.name, word: { [LANGUAGE]: lemma } }, facts, sense, frame: entry?.features };
  }

  /** A verb or adjective. `ending` is what the units lack of a dictionary form, such as する. */
  inflecting(units: Token[], category: Category, ending: string): Draft {
    const last = units.at(-1) as Token;
    const stem = spelled(units.slice(0, -1));
    const forms = [last.misc.get("Written"), last.misc.get("Standard"), last.lemma];
    const bases = ending || has(last, "uninflected") ? [last.form] : forms.flatMap((each) => each ?? []);
    const spellings = bases.map((base) => stem + base + ending);
    const [lemma = ""] = spellings;
    const row = this.mapping.find("word", spellings.at(-1) ?? "");
    const meaning = this.meaning(spellings, category, spelled(units) === lemma ? readingOf(units) : undefined);
    // The tag knows the conjugation where the dictionary does not, and the spelling may mislead.
    const pos = [...last.features].find((flag) => this.mapping.lists("conjugation", flag));
    if (!meaning.sense && pos && !ending && category === "verb")
      meaning.content = { word: { [LANGUAGE]: { lemma, pos } } };
    if (row?.concept)
      meaning.content = {
        concept: row.concept,
        word: { [LANGUAGE]: row.lemma ? { lemma, reading: row.lemma } : lemma },
      };
    return this.graph.add({ ...meaning, facts: [...(meaning.facts ?? []), ...tokens(row?.facts)] });
  }

  /** An adverb, or a word that only stands before a noun. */
  uninflected(text: string, category: Category): Draft {
    const meaning = this.meaning([text], category);
    if (category === "adjective") meaning.content.word = { [LANGUAGE]: { lemma: text, pos: "fixed" } };
    return this.graph.add(meaning);
  }

  noun(units: Token[]): Draft {
    const last = units.at(-1) as Token;
    const suffix = units.length > 1 ? this.mapping.find("suffix", last.form) : undefined;
    const text = spelled(units);
    const row = this.mapping.find("word", text);
    if (row?.concept) {
      const content = { concept: row.concept, ...(!row.attributes && { word: { [LANGUAGE]: text } }) };
      return this.graph.add({ content, facts: ["noun", ...tokens(row.facts)] }).mark(...asList(row.attributes));
    }
    const meaning = this.meaning(
      units.length === 1 ? [text, last.misc.get("Standard") ?? text] : [text],
      "noun",
      readingOf(units),
    );
    const stem = units.slice(0, -1);
    if (suffix?.attributes && !meaning.sense && this.meaning([spelled(stem)], "noun").sense) {
      return this.noun(stem).mark(...asList(suffix.attributes));
    }
    const node =
      readAmount(units, this.graph, this.mapping, this) ?? this.unlisted(units, meaning) ?? this.graph.add(meaning);
    for (const fact of [...tokens(suffix?.facts), ...last.features]) node.facts.add(fact);
    return node;
  }

  /** A name, or a compound that is better known by its parts. */
  private unlisted(units: Token[], whole: Meaning): Draft | undefined {
    if (whole.sense) return undefined;
    const text = spelled(units);
    const words = wordsOfCompound(units);
    const proper = units.filter((unit) => unit.upos === "PROPN");
    const known = (word: Token[]): boolean =>
      this.meaning([spelled(word)], "noun").sense !== undefined &&
      this.lexicon.make({ lemma: spelled(word), features: { category: "noun" } }, "input").features.compounds === true;
    const transparent = words.every(known);
    if (words.length > 1 && (transparent || (text.length > LONGEST_WORD && proper.length < units.length / 2))) {
      const head = this.noun(words.at(-1) as Token[]);
      const modifiers = words.slice(0, -1);
      for (const word of transparent ? modifiers : [modifiers.flat()]) head.link("modifier", this.noun(word));
      return head;
    }
    const last = units.at(-1) as Token;
    // The last word of a compound tells what kind of thing it is.
    const { sense } = this.meaning([spelled(words.at(-1) ?? []), last.form], "noun");
    if (proper.length === 0) return this.graph.add({ ...whole, sense });
    const flags = last.upos === "PROPN" || !sense ? [...(proper.at(-1)?.features ?? [])] : [];
    const concept = flags.map((flag) => this.mapping.find("name-class", flag)?.concept).find(Boolean);
    return this.graph.add({
      content: { name: { [LANGUAGE]: text }, ...(concept && { concept }) },
      facts: ["noun", ...flags],
      sense,
    });
  }
}
