import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MadoError } from "../src/errors.ts";
import { encodeBank } from "../src/patterns/bank/format.ts";
import { learnTrigrams, TrigramModel } from "../src/patterns/bank/trigram.ts";
import { learnBank } from "../src/patterns/learn/learn.ts";
import { type MemoryPair, readMemory } from "../src/patterns/learn/memory.ts";
import { learnedSentencePatterns } from "../src/patterns/notation/describe.ts";
import { compilePattern } from "../src/patterns/notation/pattern.ts";
import { writeBank } from "../src/platform/pattern-files.ts";
import { createTranslator } from "../src/translator.ts";
import { folderWith } from "./support/command.ts";
import { kit, saved } from "./support/translators.ts";

const memory = readMemory(readFileSync("examples/memory/library.tsv", "utf8"), "library.tsv") as MemoryPair[];
const bank = learnBank(memory, kit);
const path = join(folderWith(), "library.bank");
writeBank(path, bank);
const open = (patterns: string | string[], more = {}) => createTranslator({ from: "ja", to: "en", patterns, ...more });
const translator = await open(path);

describe("a learned bank", () => {
  test("gives back each sentence of its memory", () => {
    for (const { source, target } of memory)
      expect(translator.translate(source)).toEqual({ text: target, method: "word-pattern", warnings: [] });
  });

  test.each([
    ["先生は地図を借りました。", "The teacher borrowed a map.", "word-pattern"],
    ["傘を借りられますか。", "Can I borrow an umbrella?", "word-pattern"],
    ["窓を開けてください。", "Please open the window.", "word-pattern"],
    ["司書は古い地図を買わなかった。", /^The librarian did not buy (an|the) old map\.$/, "phrase-pattern"],
    [
      "司書は古い地図を探したが学生は新しい小説を読んだ。",
      "The librarian looked for an old map, but the student read a new novel.",
      "clause-pattern",
    ],
  ])("translates %s", (source, text, method) => {
    const result = translator.translate(source);
    expect(result.text).toMatch(text);
    expect(result.method).toBe(method);
  });

  test("takes a word that it lacks from the dictionary, and leaves an unfamiliar sentence to analysis", () => {
    expect(translator.translate("学生は自転車を借りた。").text).toMatch(/^The student borrowed (a |the )bicycle\.$/);
    expect(translator.translate("猫が魚を食べた。").method).toBe("analysis");
  });

  test("yields to a written pattern and to the glossary", async () => {
    const written = saved("patterns:\n  - { ja: N1を借りられますか, en: May I have N1? }\n");
    expect((await open([path, written])).translate("地図を借りられますか。").text).toMatch(
      /^May I have (a|the) map\?$/,
    );
    const glossary = saved("- { concept: map.n.01, ja: 地図, en: chart }\n");
    expect((await open(path, { glossary })).translate("司書は地図を買った。").text).toMatch(
      /^The librarian bought (a |the )chart\.$/,
    );
  });

  test("shows its patterns in the notation, with their clause relations", () => {
    const records = [...learnedSentencePatterns(bank, kit.table)];
    expect(new Set(records.map(({ level }) => level))).toEqual(new Set(["word", "phrase", "clause"]));
    expect(records).toContainEqual({
      level: "word",
      ja: "N1(学生) は N2(雑誌) を V3(借りる) .kako 。",
      en: "N1 V3^past N2 .",
    });
    expect(records).toContainEqual(
      expect.objectContaining({ level: "clause", relation: "contrast", connective: "が" }),
    );
    for (const record of records) expect(compilePattern(record, kit.table)).toHaveLength(1);
  });

  test("is the same on every run", () => {
    expect(Buffer.from(encodeBank(learnBank(memory, kit))).equals(encodeBank(bank))).toBe(true);
  });
});

describe("the bank's file", () => {
  const bytes = readFileSync(path);
  const edited = (from: string, to: string): Buffer =>
    gzipSync(Buffer.from(gunzipSync(bytes).toString("latin1").replace(from, to), "latin1"));

  test.each([
    ["cut short", bytes.subarray(0, bytes.length >> 1), "damaged"],
    ["with a byte changed", Buffer.from(bytes).fill(7, 900, 904), "damaged"],
    ["empty", Buffer.alloc(0), "damaged"],
    ["of something else", gzipSync("hello\n"), "not a pattern bank"],
    ["with a column missing", edited("phrases.count", "phrases.other"), "damaged"],
  ])("is refused when %s", async (_, content, message) => {
    await expect(open(saved(content, "bank"))).rejects.toThrow(message);
  });
});

describe("reading a memory", () => {
  const read = (text: string, file: string) =>
    readMemory(text, file).map((pair) => (pair instanceof MadoError ? pair.message : [pair.source, pair.target]));

  test("TSV: bad lines are reported and the rest are kept", () => {
    const text = '猫だ。\tA cat.\tcredit\n\n犬だ。\nA bird.\t鳥だ。\n魚だ。\t \n「本」だ。\t"A ""book""."\n';
    expect(read(text, "m.tsv")).toEqual([
      ["猫だ。", "A cat."],
      "m.tsv:3: it has no tab or other delimiter between two sentences",
      "m.tsv:4: its languages are the other way round from the rest",
      "m.tsv:5: it has no English sentence",
      ["「本」だ。", 'A "book".'],
    ]);
  });

  test.each([
    ["every cell quoted", '"はい。"\t"Yes, it is."\n"本だ。"\t"A book."\n'],
    ["English first", "Yes, it is.\tはい。\nA book.\t本だ。\n"],
    ["commas", 'はい。,"Yes, it is."\n本だ。,A book.\n'],
    ["semicolons", "はい。;Yes, it is.\n本だ。;A book.\n"],
  ])("a table with %s", (_, text) => {
    expect(read(text, "m")).toEqual([
      ["はい。", "Yes, it is."],
      ["本だ。", "A book."],
    ]);
  });

  test("a quotation keeps its marks, a quoted line break stays in its sentence, and a bare comma is refused", () => {
    expect(read('「はい」\t"Yes."\n', "m")).toEqual([["「はい」", '"Yes."']]);
    expect(read('本だ。\t"A\nbook."\n', "m")).toEqual([["本だ。", "A\nbook."]]);
    expect(() => read("本だ。,A book.\nはい。,Yes, it is.\n", "m.csv")).toThrow(
      "m.csv:2: the row has more than 2 cells",
    );
  });

  test("TMX: languages in any order, inline codes left out", () => {
    const text = `<?xml version="1.0"?><tmx version="1.4"><body>
      <tu><tuv xml:lang="EN-us"><seg>A <bpt i="1">&lt;b&gt;</bpt>cat<ept i="1">&lt;/b&gt;</ept> &amp; I.</seg></tuv>
        <tuv xml:lang="en-GB"><seg>Other.</seg></tuv><tuv lang="ja"><note>x</note><seg><![CDATA[猫と]]><hi>私</hi>。</seg></tuv></tu>
      <tu><tuv xml:lang="fr"><seg>Un chat.</seg></tuv></tu></body></tmx>`;
    expect(read(text, "m.xml")).toEqual([["猫と私。", "A cat & I."], "m.xml:4: it has no Japanese sentence"]);
    expect(() => read("<tmx>\n<body></tmx>", "m.tmx")).toThrow(/^m\.tmx:2:\d+: the TMX is not well-formed/);
  });
});

test("the trigram model's probabilities add up to one in every context", () => {
  const model = new TrigramModel(
    learnTrigrams([
      [1, 3, 4, 5, 2],
      [1, 3, 5, 2],
      [1, 4, 4, 3, 2],
      [1, 3, 4, 2],
    ]),
    6,
  );
  for (const [first, second] of [
    [-1, 1],
    [1, 3],
    [3, 4],
    [5, 5],
  ] as const) {
    const total = [2, 3, 4, 5].reduce((sum, word) => sum + Math.exp(model.score(first, second, word)), 0);
    expect(total).toBeCloseTo(1, 1);
  }
});
