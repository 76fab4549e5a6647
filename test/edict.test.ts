import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { linkEdict } from "../src/importers/edict.ts";
import { Concepts } from "../src/lexicon/concepts.ts";
import type { Entry } from "../src/lexicon/word-records.ts";
import { FileData } from "../src/platform/file-data.ts";
import { fileWith, folderWith, mado } from "./support/command.ts";

describe("linking entries to concepts", () => {
  const layers = new FileData().concepts();
  const concepts = new Concepts(layers);
  const wordFor = (sense: string, ...lines: string[]): Entry | undefined =>
    linkEdict([...lines, "象 [ぞう] /(n) aardvark/"], layers).table.get("words", concepts.expectId(sense))?.[0];

  it("tells a gloss's senses apart by the other glosses and by its note", () => {
    const lines = ["鶴 [つる] /(n) crane (wading bird)/", "起重機 [きじゅうき] /(n) crane (that lifts heavy objects)/"];
    expect(wordFor("crane.n.05", ...lines)).toMatchObject({ lemma: "鶴", reading: "つる" });
    expect(wordFor("crane.n.04", ...lines)?.lemma).toBe("起重機");
    expect(wordFor("spring.n.03", "泉 [いずみ] /(n) spring/fountain/")?.lemma).toBe("泉");
  });

  it("links nothing where the sense cannot be told", () => {
    for (const { name } of concepts.senses("crane.n")) expect(wordFor(name, "鶴 [つる] /(n) crane/")).toBeUndefined();
  });

  it("prefers the common word, and leaves out old words and spellings", () => {
    const lines = ["蝋燭台 [ろうそくだい] /(n) candlestick/", "燭台 [しょくだい] /(n) candlestick/(P)/"];
    expect(wordFor("candlestick.n.01", ...lines)?.lemma).toBe("燭台");
    const old = ["灯台 [とうだい] /(n) (arch) candlestick/", "燭臺 [しょくだい] /(oK) (n) candlestick/"];
    expect(wordFor("candlestick.n.01", ...old)).toBeUndefined();
  });

  it.each([
    ["scamper.v.01", "駆けずる [かけずる] /(v5r,vi) to scamper/", "駆けずる", { godan: true, vi: true }],
    ["embezzle.v.01", "くすねる /(v1,vt) to embezzle/", "くすねる", { ichidan: true }],
    ["pasteurize.v.01", "殺菌 [さっきん] /(n,vs) pasteurization/", "殺菌する", {}],
    ["garrulous.a.01", "多弁 [たべん] /(adj-na) garrulous/", "多弁", { na: true }],
    ["deciduous.a.01", "落葉性 [らくようせい] /(adj-no) deciduous (shedding foliage)/", "落葉性", { no: true }],
    ["walrus.n.01", "海象 [せいうち] /(n) (uk) walrus/", "せいうち", {}],
  ])("carries the grammar over for %s", (sense, line, lemma, features) => {
    const word = wordFor(sense, line);
    expect([word?.lemma, word?.features]).toEqual([lemma, features]);
  });

  it("reads EDICT2's spellings, limited readings and numbered senses", () => {
    const line =
      "燭臺(oK);燭台(P) [そくだい(燭臺);しょくだい(P)] /(n) (1) (See 蝋燭) candlestick/(2) {archit} candelabrum/(P)/EntL1000000X/";
    for (const sense of ["candlestick.n.01", "candelabrum.n.01"])
      expect(wordFor(sense, line)).toMatchObject({ lemma: "燭台", reading: "しょくだい" });
  });
});

describe("mado lexicon import edict", () => {
  const cache = folderWith();
  const store = join(cache, "imported", "ja.1.store");
  const run = (args: string[], input?: string) => mado(args, input, { MADO_CACHE_DIR: cache });
  const importText = (text: string) => run(["lexicon", "import", "edict", fileWith("words", text)]);

  it("puts its words under the core's, marks them, and keeps them when a later import fails", () => {
    expect(importText("土豚 [つちぶた] /(n) aardvark/\nワン公 [わんこう] /(n) dog/domestic dog/\n").status).toBe(0);
    expect(run(["lookup", "aardvark"]).stdout).toContain("土豚 [つちぶた] (imported)");
    const input = JSON.stringify({ concept: "chase", attributes: ["past"], agent: "dog", object: "aardvark" });
    expect(run(["generate", "--to", "ja"], input).stdout).toMatch(/^犬[はが]土豚を/);

    const before = readFileSync(store);
    const failed = importText("猫 [ねこ] /(n) cat/\nDear diary,\n");
    expect(failed.status).toBe(1);
    expect(failed.stderr).toMatch(/words:2: this is not an EDICT entry/);
    expect(readFileSync(store)).toEqual(before);
  });

  it.each([
    ["", /words:1: the file holds no Japanese entries/],
    ["猫 [ねこ] /Katze/\n", /words: no entry has a part of speech and an English gloss/],
  ])("refuses %j", (text, message) => {
    rmSync(store, { force: true });
    expect(importText(text).stderr).toMatch(message);
    expect(existsSync(store)).toBe(false);
  });
});
