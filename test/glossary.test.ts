import { describe, expect, it } from "vitest";
import { createGenerator, type Document, type GeneratorOptions, type Warning } from "../src/index.ts";
import { fileWith, mado } from "./support/command.ts";

async function both(glossary: GeneratorOptions["glossary"], input: Document) {
  const results = [];
  for (const language of ["en", "ja"]) results.push((await createGenerator({ language, glossary })).generate(input));
  return [...results.map(({ text }) => text), ...results.flatMap(({ warnings }) => warnings)];
}

const three = (concept: string) => ({ concept, quantity: 3 });
const FINCHES = ["three zebra finches", "3羽のキンカ"];

describe("a glossary", () => {
  it("adds a concept that takes its counter from its parent", async () => {
    expect(await both([{ concept: "zf", en: "zebra finch", ja: "キンカ", parent: "bird" }], three("zf"))).toEqual(
      FINCHES,
    );
  });

  it("infers a verb and its inflection", async () => {
    const input: Document = { concept: "reindex", attributes: ["past", "negative"], agent: "we", object: "it" };
    expect(await both([{ concept: "reindex", en: "re-index", ja: "再索引する" }], input)).toEqual([
      "We did not re-index it.",
      "私たちはそれを再索引しなかった。",
    ]);
  });

  it("replaces the word of a known headword, and leaves its synonyms and other categories alone", async () => {
    const glossary = [
      { concept: "customer", en: "guest", ja: "お客様" },
      { concept: "process", ja: "さばく" },
    ];
    expect(await both(glossary, three("customer"))).toEqual(["three guests", "3人のお客様"]);
    expect((await both(glossary, { concept: "client" }))[0]).toBe("a client");
    expect((await both(glossary, { concept: "process", attributes: ["past"], agent: "I", object: "it" }))[1]).toBe(
      "私はそれをさばいた。",
    );
    expect((await both(glossary, three("process")))[1]).not.toContain("さば");
  });

  it("lets one term be the parent of another, in any order", async () => {
    const glossary = [
      { concept: "zf", en: "zebra finch", ja: "キンカ", parent: "cage bird" },
      { concept: "cage bird", ja: "飼い鳥", parent: "bird" },
    ];
    expect(await both(glossary, three("zf"))).toEqual(FINCHES);
  });

  const shiftJis = Buffer.concat([
    Buffer.from("zf,zebra finch,"),
    Buffer.from([0x83, 0x4c, 0x83, 0x93, 0x83, 0x4a]),
    Buffer.from(",bird\r\n"),
  ]);
  it.each([
    ["list.yaml", "- { concept: zf, en: zebra finch, ja: キンカ, parent: bird }"],
    ["map.yaml", "zf: { English: zebra finch, Japanese: キンカ, parent: bird }"],
    ["bom.csv", "\ufeffconcept,en,ja,parent\r\nzf,zebra finch,キンカ,bird\r\n"],
    ["title.csv", 'Our terms;;;\n;;;\nJapanese;Concept;English;Parent;Notes\nキンカ;zf;"zebra finch";bird;a, b\n'],
    ["japanese-header.tsv", "概念\t英語\t日本語\t親\nzf\tzebra finch\tキンカ\tbird\n"],
    ["shift-jis.csv", shiftJis],
    ["utf-16.csv", Buffer.from("\ufeffzf\tzebra finch\tキンカ\tbird\r\n", "utf16le")],
  ])("is read from %s", async (name, content) => {
    expect(await both(fileWith(name, content), three("zf"))).toEqual(FINCHES);
  });

  it("says when EUC-JP is only a guess, once however many threads there are", async () => {
    const glossary = fileWith("terms.csv", Buffer.concat([Buffer.from("kt,Kyoto,"), Buffer.from("b5fec5d4", "hex")]));
    const warnings: Warning[] = [];
    await createGenerator({ language: "ja", glossary, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toMatchObject([{ code: "doubtful-encoding", message: expect.stringContaining("terms.csv") }]);
    const run = (...flags: string[]) =>
      mado(["generate", "--to", "ja", "--glossary", glossary, ...flags], "concept: kt");
    expect(run("--jobs", "2")).toMatchObject({
      stdout: "京都\n",
      stderr: expect.stringMatching(/^.*read as EUC-JP.*\n$/),
    });
    expect(run("--encoding", "euc-jp")).toMatchObject({ stdout: "京都\n", stderr: "" });
  });

  it("stays UTF-8 when --encoding names that of the input", () => {
    const flags = ["--glossary", fileWith("terms.csv", "zf,finch,キンカ"), "--encoding", "windows-1252"];
    expect(mado(["generate", "--to", "ja", ...flags], "concept: zf").stdout).toBe("キンカ\n");
  });

  it("may have a term for the concept named version", async () => {
    const glossary = fileWith("terms.yaml", "version: { en: release, ja: リリース }");
    expect(await both(glossary, { concept: "version" })).toEqual(["a release", "リリース"]);
  });

  it.each([
    ["concept,en,parent\nzf,finch,brid", /terms.csv:2: unknown parent "brid"/],
    ["concept,en\nzf,finch,extra", /terms.csv:2: the row has more than 2 cells/],
    ["concept,en\n,finch", /terms.csv:2: the row needs a concept and a term/],
    ["en,ja\nfinch,キンカ", /terms.csv:1: the header has no column named "concept"/],
    ['concept,en\nzf,"finch', /terms.csv:2: invalid CSV/],
  ])("reports a fault with its line", async (content, message) => {
    await expect(createGenerator({ language: "en", glossary: fileWith("terms.csv", content) })).rejects.toThrow(
      message,
    );
  });
});
