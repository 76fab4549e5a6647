// Checks the Japanese dictionary's readings and conjugation classes against an EDICT file, and copies nothing from it.
// Usage: npx tsx scripts/check-readings.ts PATH

import { join } from "node:path";
import { toHiragana } from "../src/analysis/kana.ts";
import { append, asList } from "../src/collections.ts";
import { readDataFile } from "../src/compile/data-file.ts";
import { type DictionaryFile, dictionarySchema } from "../src/compile/dictionary-schema.ts";
import { located, MadoError } from "../src/errors.ts";
import { readEdict, readingsOf } from "../src/importers/edict-lines.ts";
import { type Entry, parseEntry } from "../src/lexicon/word-records.ts";
import { FileData } from "../src/platform/file-data.ts";
import { readBytes } from "../src/platform/files.ts";
import { loadLanguages } from "../src/platform/load.ts";
import { decodeText } from "../src/readers/encoding.ts";

/** For each spelling, its readings with their parts of speech. */
type Reference = Map<string, { reading: string; parts: string[] }[]>;

/** The EDICT tags that agree with each class. The other godan classes are told by their endings alone. */
const TAGS: Record<string, string[]> = {
  "godan-r": ["v5r"],
  "godan-k": ["v5k"],
  "godan-w": ["v5u"],
  ichidan: ["v1"],
  iku: ["v5k-s"],
  tou: ["v5u-s"],
  honorific: ["v5aru"],
  aru: ["v5r-i"],
  kureru: ["v1-s", "v1"],
  suru: ["vs-i", "vs-s"],
  "su-suru": ["vs-s"],
  zuru: ["vz"],
  kuru: ["vk"],
  adjective: ["adj-i"],
  ii: ["adj-ix"],
};
const CLASS_TAGS = new Set([...Object.values(TAGS).flat(), "adj-na", "adj-no"]);

function readReference(file: string): Reference {
  const reference: Reference = new Map();
  located({ file }, () => {
    for (const [entry] of readEdict(decodeText(readBytes(file)).split("\n"))) {
      const parts = entry.senses.flatMap((sense) => sense.parts);
      for (const { text } of entry.spellings) {
        const readings = readingsOf(entry, text).map((reading) => reading.text);
        for (const reading of readings.length > 0 ? readings : [text]) {
          for (const key of new Set([text, reading])) append(reference, key, { reading: toHiragana(reading), parts });
        }
      }
    }
  });
  return reference;
}

/** What is wrong with a word: nothing if it agrees with the reference, undefined if that lacks it. */
function faultsOf({ lemma, reading, features }: Entry, reference: Reference): string[] | undefined {
  if (reading === undefined && /\p{sc=Han}/u.test(lemma)) return ["it has no reading"];
  const cut = !reference.has(lemma) && lemma.endsWith("する") ? -2 : undefined;
  const known = reference.get(lemma.slice(0, cut));
  if (!known) return undefined;
  const alike = known.filter((each) => each.reading === toHiragana(reading ?? lemma).slice(0, cut));
  if (alike.length === 0) {
    // A word with a particle or an ending may be spelled like another word, as 下に and 甘く are.
    const [, head = "", ending = ""] = /^(\p{sc=Han}+)([にがをく])/u.exec(lemma) ?? [];
    const phrase =
      ending === "く"
        ? reference.get(`${head}い`)?.some((each) => reading?.startsWith(`${each.reading.slice(0, -1)}く`))
        : reference.get(head)?.some((each) => reading?.startsWith(each.reading + ending));
    return phrase ? undefined : [`it is not read ${reading}`];
  }
  const tags = alike.flatMap(({ parts }) => parts).filter((part) => CLASS_TAGS.has(part));
  const expected = cut ? undefined : TAGS[String(features.class)];
  const agrees = !expected || tags.length === 0 || expected.some((tag) => tags.includes(tag));
  return agrees ? [] : [`its class is not ${features.class}`];
}

/** A word, and the partner verbs that it names. */
function withPartners(entry: Entry): Entry[] {
  const partners = [entry.features.transitive, entry.features.intransitive].filter((each) => typeof each === "string");
  return [entry, ...partners.map((partner) => parseEntry(`${partner.replaceAll("+", " ")} category=verb`))];
}

function check(file: string): number {
  const reference = readReference(file);
  const data = new FileData();
  const lexicon = loadLanguages({}, data).lexicon("ja");
  const counts = { checked: 0, absent: 0, faults: 0 };
  const sources = data.sources([join("dictionaries", "ja")], "").layers();
  for (const source of sources.flat()) {
    const { data: dictionary, place } = readDataFile<DictionaryFile>(source, dictionarySchema);
    for (const [sense, lines] of Object.entries(dictionary.words ?? {})) {
      const concept = lexicon.concepts.get(lexicon.concepts.expectId(sense));
      for (const entry of asList(lines).map(parseEntry).flatMap(withPartners)) {
        const features = { category: concept?.category ?? "noun", ...entry.features };
        const faults = faultsOf(lexicon.make({ ...entry, features }, "dictionary", concept), reference);
        counts[faults ? "checked" : "absent"]++;
        for (const fault of faults ?? []) {
          counts.faults++;
          console.log(`${source.name}:${place("words", sense).line}: ${sense} ${entry.lemma}: ${fault}`);
        }
      }
    }
  }
  console.log(`${counts.checked} words checked, ${counts.absent} not in the file, ${counts.faults} faults`);
  return counts.faults;
}

const [path] = process.argv.slice(2);
try {
  if (path === undefined) console.error("usage: npx tsx scripts/check-readings.ts EDICT-FILE");
  process.exitCode = path === undefined ? 2 : Math.min(check(path), 1);
} catch (error) {
  if (!(error instanceof MadoError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
