import { type ConceptRecord, type ConceptRecords, senseName } from "../lexicon/concept-records.ts";
import { MemoryTable } from "../lexicon/table.ts";
import type { Category } from "../network/vocabulary.ts";

const PARTS: { letter: string; file: string; category: Category }[] = [
  { letter: "n", file: "noun", category: "noun" },
  { letter: "v", file: "verb", category: "verb" },
  { letter: "a", file: "adj", category: "adjective" },
  { letter: "r", file: "adv", category: "adverb" },
];

/** WordNet's subject fields, by their numbers (lexnames(5WN)). */
const FIELDS = [
  ..."adj.all adj.pert adv.all noun.tops".split(" "),
  ..."act animal artifact attribute body cognition communication event feeling food group location motive object person phenomenon plant possession process quantity relation shape state substance time"
    .split(" ")
    .map((name) => `noun.${name}`),
  ..."body change cognition communication competition consumption contact creation emotion motion perception possession social stative weather"
    .split(" ")
    .map((name) => `verb.${name}`),
  "adj.ppl",
];

/** WordNet's sentence frames (wninput(5WN)), grouped by what they show of a verb. */
const FRAME_TRAITS: Record<string, number[]> = {
  intransitive: [1, 2, 3, 4, 22, 23],
  transitive: [5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31],
  oblique: [4, 12, 13, 22, 27],
  "thing-subject": [1, 4],
  "somebody-subject": [2, 7, 8, 9, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33],
  "somebody-object": [9, 10, 17, 18, 20, 24, 25, 30],
  "two-objects": [14, 15],
  impersonal: [3],
  "takes-clause": [24, 25, 26, 28, 29, 30, 32, 33, 34, 35],
  "takes-that": [26, 34],
  "takes-infinitive": [24, 28],
  "takes-gerund": [33],
  "takes-complement": [5, 6, 7, 14, 24, 25, 30],
};

export const WORDNET_TRAITS = [...FIELDS, "individual", "framed", ...Object.keys(FRAME_TRAITS)];

/** By the digit that opens a sense key's second part. 5 is a satellite adjective (senseidx(5WN)). */
const SENSE_KEY_LETTERS = " nvara";

interface Synset {
  key: string;
  record: ConceptRecord;
  pointers: { symbol: string; target: string; from: number; to: number }[];
}

const rows = (text: string): string[] => text.split("\n").filter((line) => line && !line.startsWith(" "));

/** `offset field part count (word id)… count (symbol offset part ends)… [count (+ frame word)…] | gloss` (wndb(5WN)) */
function parseSynset(line: string, letter: string, category: Category): Synset {
  const bar = line.indexOf("|");
  const fields = line.slice(0, bar).trim().split(" ");
  let at = 4;
  const take = (count: number, width: number): string[][] =>
    Array.from({ length: count }, () => {
      at += width;
      return fields.slice(at - width, at);
    });
  const lemmas = take(Number.parseInt(fields[3] ?? "0", 16), 2).map(([word = ""]) =>
    word.replace(/\(\w+\)$/, "").replaceAll("_", " "),
  );
  const pointers = take(Number(fields[at++]), 4).map(([symbol = "", offset, part = "", ends = ""]) => ({
    symbol,
    target: (part === "s" ? "a" : part) + offset,
    from: Number.parseInt(ends.slice(0, 2), 16) - 1,
    to: Number.parseInt(ends.slice(2), 16) - 1,
  }));
  const frames = take(Number(fields[at++] ?? 0), 3).map(([, number]) => Number(number));
  const traits = [
    FIELDS[Number(fields[1])] ?? "",
    ...(pointers.some(({ symbol }) => symbol === "@i") ? ["individual"] : []),
    ...(frames.length > 0 ? ["framed"] : []),
    ...Object.entries(FRAME_TRAITS).flatMap(([trait, numbers]) =>
      numbers.some((each) => frames.includes(each)) ? [trait] : [],
    ),
  ];
  const gloss =
    line
      .slice(bar + 1)
      .split(/;? +"/)[0]
      ?.trim() ?? "";
  return { key: letter + fields[0], record: { lemmas, category, gloss, parents: [], traits }, pointers };
}

/** Compiles WordNet's database files. A concept's id is the sense name of its first lemma. */
export function compileWordNet(read: (file: string) => string): MemoryTable<ConceptRecords> {
  const synsets = new Map<string, Synset>();
  const index: { lemma: string; name: string; key: string }[] = [];
  for (const { letter, file, category } of PARTS) {
    for (const line of rows(read(`data.${file}`))) {
      const synset = parseSynset(line, letter, category);
      synsets.set(synset.key, synset);
    }
    for (const line of rows(read(`index.${file}`))) {
      const fields = line.trim().split(" ");
      const lemma = (fields[0] ?? "").replaceAll("_", " ");
      fields.slice(-Number(fields[2])).forEach((offset, rank) => {
        index.push({ lemma, name: senseName(lemma, letter, rank + 1), key: letter + offset });
      });
    }
  }
  const ids = new Map<string, string>();
  for (const { lemma, name, key } of index) {
    if (!ids.has(key) || synsets.get(key)?.record.lemmas[0]?.toLowerCase() === lemma) ids.set(key, name);
  }
  const counts = new Map<string, number>();
  for (const line of rows(read("index.sense"))) {
    const [senseKey = "", offset, , count] = line.split(" ");
    const [lemma = "", part = ""] = senseKey.split("%");
    counts.set(`${lemma.replaceAll("_", " ")} ${SENSE_KEY_LETTERS[Number(part[0])]}${offset}`, Number(count));
  }

  const table = new MemoryTable<ConceptRecords>();
  for (const { lemma, name, key } of index) {
    table.ensure("senses", lemma, []).push([name, ids.get(key) ?? name, counts.get(`${lemma} ${key}`) ?? 0]);
  }
  for (const synset of synsets.values())
    table.set("concept", ids.get(synset.key) ?? synset.key, link(synset, synsets, ids));
  return table;
}

/** The subject fields of the nouns that name a verb's event or an adjective's quality, and not a doer or a tool. */
const ABSTRACT_FIELDS = /^noun\.(act|event|process|attribute|state|feeling|cognition|communication)$/;

/** Pointers: `@` broader, `@i` instance of, `~` narrower, `&` and `$` alike, `+` derived, `\` pertains to, `<` participle of. */
function link({ record, pointers }: Synset, synsets: Map<string, Synset>, ids: Map<string, string>): ConceptRecord {
  const targets = (...symbols: string[]): string[] =>
    pointers.filter(({ symbol }) => symbols.includes(symbol)).flatMap(({ target }) => ids.get(target) ?? []);
  const derived = pointers.flatMap(({ symbol, target, from, to }): [string, string, string][] => {
    const other = synsets.get(target)?.record;
    const [own, relative, id] = [record.lemmas[from], other?.lemmas[to], ids.get(target)];
    if (!other || !own || !relative || !id || other.category === record.category) return [];
    const noun = [record, other].find(({ category }) => category === "noun");
    const sameMeaning =
      symbol === "\\" || symbol === "<" || (symbol === "+" && ABSTRACT_FIELDS.test(noun?.traits?.[0] ?? ""));
    return sameMeaning ? [[own, relative, id]] : [];
  });
  const optional = { children: targets("~"), similar: targets("&", "$"), derived };
  return {
    ...record,
    parents: targets("@", "@i"),
    ...Object.fromEntries(Object.entries(optional).filter(([, list]) => list.length > 0)),
  };
}
