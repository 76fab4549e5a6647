// Files that an earlier release wrote or read keep opening, and those of a later release are refused by name.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { convert, createGenerator, createTranslator, type Document } from "../src/index.ts";
import { createBench } from "../src/testing.ts";
import { fileWith, folderWith, mado } from "./support/command.ts";

const frozen = (name: string): string => resolve("test/frozen/1", name);
const translatorOf = (patterns: string) => createTranslator({ from: "ja", to: "en", patterns });

describe("version 1 opens", () => {
  it("of documents", () => {
    expect(mado(["generate", "--to", "en", frozen("network.json"), frozen("nested.yaml")])).toMatchObject({
      lines: ["Mika sold 12 books in 2031.", "She opened a.txt. She blinked."],
      stderr: "",
    });
  });

  it("of a pack", async () => {
    const packs = [frozen("pack")];
    const [example] = createBench({ packs }).tests(frozen("pack/rules"));
    expect(example?.title).toContain("futa miu ga toko ue zuzita");
    example?.run();
    const [converted] = await convert("2匹のねむねこ", { from: "ja", packs });
    const english = await createGenerator({ language: "en", packs });
    expect(english.generate(converted?.document as Document).text).toBe("two snorkitten");
  });

  it.each(["glossary.yaml", "glossary.csv"])("of %s", async (name) => {
    const japanese = await createGenerator({ language: "ja", glossary: frozen(name) });
    const { text, words } = japanese.generate({ concept: "zf", quantity: 3 });
    expect([text, words.at(-1)?.reading]).toEqual(["3羽の錦花鳥", "きんかちょう"]);
  });

  it("of a pattern bank", async () => {
    expect((await translatorOf(frozen("library.bank"))).translate("司書は地図を借りた。")).toMatchObject({
      text: "The librarian borrowed a map.",
      method: "word-pattern",
    });
  });

  it("of written patterns", async () => {
    const translator = await translatorOf(frozen("patterns.yaml"));
    expect(translator.translate("彼に地図をまた貸した。").text).toBe("I lent the chart to him again.");
    expect(translator.translate("窓を開ける前に地図を畳んでください。").text).toBe(
      "Please fold the chart before you open the window.",
    );
  });

  it("of imported words", () => {
    const { stdout } = mado(["lookup", "aardvark"], "", { MADO_CACHE_DIR: cacheWithImport("ja.1.store") });
    expect(stdout).toContain("土豚 [つちぶた] (imported)");
  });
});

function cacheWithImport(name: string): string {
  return folderWith({ [`imported/${name}`]: readFileSync(frozen("imported.store")) });
}

describe("version 2 is refused, whatever else it holds", () => {
  const REFUSAL = /is of version 2, and this release reads up to 1; update mado/;
  const later = "novelty: true\nversion: 2\n";

  it("of a document", async () => {
    const [result] = await convert(later);
    expect(result?.error).toMatchObject({
      code: "newer-version",
      place: { line: 2 },
      message: expect.stringMatching(REFUSAL),
    });
  });

  it("of a pack's file", () => {
    const pack = folderWith({ "rules/en/own.yaml": later });
    expect(mado(["generate", "--to", "en", "--pack", pack], "concept: dog").stderr).toMatch(REFUSAL);
    expect(mado(["check", pack]).lines).toEqual([expect.stringMatching(REFUSAL), "1 error, 0 warnings"]);
  });

  it("of a glossary", async () => {
    await expect(createGenerator({ language: "en", glossary: fileWith("terms.yaml", later) })).rejects.toThrow(REFUSAL);
  });

  it("of patterns, written or learned", async () => {
    const bytes = gunzipSync(readFileSync(frozen("library.bank")));
    bytes.write('"version":2', bytes.indexOf('"version":1'));
    await expect(translatorOf(fileWith("later.bank", gzipSync(bytes)))).rejects.toThrow(REFUSAL);
    await expect(translatorOf(fileWith("later.yaml", later))).rejects.toThrow(REFUSAL);
  });

  it("of imported words", () => {
    const { status, stderr } = mado(["lookup", "aardvark"], "", { MADO_CACHE_DIR: cacheWithImport("ja.2.store") });
    expect([status, stderr]).toEqual([1, expect.stringMatching(REFUSAL)]);
  });
});
