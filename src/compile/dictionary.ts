import { asList, tokens } from "../collections.ts";
import { located, MadoError } from "../errors.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { MemoryTable } from "../lexicon/table.ts";
import {
  type ConceptEntry,
  type Entry,
  type Morphology,
  parseEntry,
  parseFeatures,
  unescapeText,
  type WordRecords,
} from "../lexicon/word-records.ts";
import { regExpOf } from "../text-patterns.ts";
import { type DataFile, readDataFile, type SourceFile } from "./data-file.ts";
import { type DictionaryFile, dictionarySchema } from "./dictionary-schema.ts";
import { addPronunciations } from "./pronunciations.ts";

type File = DataFile<DictionaryFile>;
type Words = MemoryTable<WordRecords>;

/** Lists a word under its concept and under its lemma. */
export function addWord(table: Words, sense: string, id: string, entry: Entry, exclusive?: true): void {
  const listed: ConceptEntry = { ...entry, headword: parseHeadword(sense).lemma, exclusive };
  const entries = table.ensure("words", id, []);
  const twin = entries.find(({ lemma, headword }) => lemma === listed.lemma && headword === listed.headword);
  if (twin) {
    Object.assign(twin.features, { ...entry.features, ...twin.features });
    return;
  }
  entries.push(listed);
  table.ensure("uses", entry.lemma, []).push({ sense, entry });
  const spellings = entry.reading ? table.ensure("spellings", entry.reading, []) : undefined;
  if (spellings && !spellings.includes(entry.lemma)) spellings.push(entry.lemma);
}

/** Compiles one language's dictionary files. `layers` runs from the shipped files to the topmost pack. */
export function compileDictionary(layers: SourceFile[][], concepts: Concepts, pronunciations: () => string): Words {
  const table: Words = new MemoryTable();
  const parsed = layers.map((sources) =>
    sources.map((source) => readDataFile<DictionaryFile>(source, dictionarySchema)),
  );
  const files = parsed.flat();
  // The topmost layer's words and shape rules come first, since the first that fits is used.
  const topFirst = parsed.toReversed().flat();
  const morphology = table.set("morphology", "", gatherMorphology(files, topFirst));
  if (morphology.settings.pronunciations) addPronunciations(pronunciations(), table);
  for (const { data, place } of topFirst) {
    for (const [sense, lines] of Object.entries(data.words ?? {})) {
      const id = located(place("words", sense), () => concepts.expectId(sense));
      for (const line of asList(lines)) addWord(table, sense, id, parseEntry(line));
    }
  }
  for (const file of files) {
    addFacts(file, table, concepts);
    for (const [name, lines] of Object.entries(file.data.morphemes ?? {}))
      table.set("morpheme", name, asList(lines).map(parseEntry));
    for (const [name, members] of Object.entries(file.data.groups ?? {}))
      table.ensure("group", name, []).push(...tokens(members));
  }
  for (const file of files) addCooccurrence(file, table, concepts);
  return table;
}

/** For each left edge, the right edges that the files let it follow, as they are written. */
export function adjacencyOf(files: readonly File[]): Map<string, string[]> {
  const rows = new Map<string, string[]>();
  for (const [left, rights] of files.flatMap(({ data }) => Object.entries(data.adjacency ?? {})))
    rows.set(left, [...(rows.get(left) ?? []), ...tokens(rights)]);
  return rows;
}

function gatherMorphology(files: File[], topFirst: File[]): Morphology {
  const merged = <Key extends "language" | "paradigms" | "numerals">(key: Key): NonNullable<DictionaryFile[Key]> =>
    Object.assign({}, ...files.map(({ data }) => data[key]));
  for (const { data, place } of files) {
    data.shapes?.forEach(({ lemma, reading }, index) => {
      located(place("shapes", index), () => checkPatterns([lemma ?? "", reading ?? ""]));
    });
    for (const [name, { ending = "", forms }] of Object.entries(data.paradigms ?? {})) {
      const patterns = Object.values(forms).flatMap((form) => (typeof form === "string" ? [] : Object.keys(form)));
      located(place("paradigms", name), () => checkPatterns([ending, ...patterns]));
    }
  }
  const shapes = topFirst.flatMap(({ data }) => data.shapes ?? []);
  return {
    settings: merged("language"),
    paradigms: merged("paradigms"),
    numerals: merged("numerals"),
    shapes,
    adjacency: Object.fromEntries(adjacencyOf(files)),
  };
}

function checkPatterns(patterns: string[]): void {
  for (const pattern of patterns) regExpOf(pattern);
}

/** An item of a co-occurrence row: `partner`, or `partner*weight`. */
export function readPartner(item: string): { partner: string; weight: number } {
  const [partner = "", weight = "1"] = item.split("*");
  if (Number(weight) > 0) return { partner, weight: Number(weight) };
  throw new MadoError("invalid-data", `the weight in "${item}" is not a positive number`);
}

function addFacts({ data, place }: File, table: Words, concepts: Concepts): void {
  const add = (name: string, line: string, ...path: string[]): void => {
    const { lemma, category = "", sense } = parseHeadword(name);
    const scope = sense ? located(place(...path), () => concepts.expectId(sense)) : category;
    Object.assign(table.ensure("facts", `${lemma}@${scope}`, {}), parseFeatures(tokens(line)));
  };
  for (const [line, names] of Object.entries(data.classes ?? {}))
    for (const name of tokens(names)) add(name, line, "classes", line);
  for (const [name, line] of Object.entries(data.lemmas ?? {})) add(name, line, "lemmas", name);
}

function addCooccurrence({ data, place }: File, table: Words, concepts: Concepts): void {
  const lemmasOf = (name: string): string[] => {
    if (!name.startsWith("#")) return [unescapeText(name)];
    const members = table.get("group", name.slice(1));
    if (!members) throw new MadoError("invalid-data", `unknown word group "${name}"`);
    return members.map(unescapeText);
  };
  const keysOf = (partner: string): string[] => {
    if (/^[=#]/.test(partner)) return lemmasOf(partner.replace(/^=/, "")).map((lemma) => `=${lemma}`);
    return [concepts.isGroup(partner) ? partner : concepts.expectId(partner)];
  };
  for (const [relation, rows] of Object.entries(data.cooccurrence ?? {})) {
    for (const [word, partners] of Object.entries(rows)) {
      located(place("cooccurrence", relation, word), () => {
        for (const lemma of lemmasOf(word)) table.set("collocates", lemma.replace(/@.*/, ""), true);
        for (const item of tokens(partners)) {
          const { partner, weight } = readPartner(item);
          for (const key of keysOf(partner)) {
            const pairs = table.ensure("cooccurrence", `${relation} ${key}`, []);
            for (const lemma of lemmasOf(word)) pairs.push([lemma, weight]);
          }
        }
      });
    }
  }
}
