import { describe, expect, it } from "vitest";
import { createGenerator, type Document } from "../src/index.ts";
import { toyLanguage } from "./support/toy-language.ts";

describe("the adjacency decoder", () => {
  const dictionary = `
words: { see.v.01: vid class=verb, dog.n.01: und left=vowel }
paradigms: { verb: { ending: d, forms: { short: t } } }
morphemes:
  past: te left=short attach=left
  the: [le right=before-consonant, "l' right=before-vowel attach=right"]
adjacency: { word: before-consonant, vowel: before-vowel final }`;
  const say = (rule: string, concept: string) => toyLanguage(`modules: { entry: [${rule}] }`, dictionary)({ concept });

  it("picks the form that the next morpheme may follow", () => {
    expect(say("{ say: word }", "see.v.01").text).toBe("vid");
    expect(say("{ say: word, emit: past }", "see.v.01").text).toBe("vitte");
  });

  it("picks the variant that the next word may follow", () => {
    expect(say("{ emit: the, say: word }", "cat.n.01").text).toBe("le kat");
    expect(say("{ emit: the, say: word }", "dog.n.01").text).toBe("l'und");
  });

  it("still gives text, and warns, when the table allows no chain", () => {
    const { text, warnings } = say("{ say: word, emit: past }", "cat.n.01");
    expect(text).toBe("katte");
    expect(warnings[0]).toMatchObject({ code: "no-adjacency", message: expect.stringContaining('"te" follow "kat"') });
  });
});

describe("words", async () => {
  const english = await createGenerator({ language: "en" });
  const japanese = await createGenerator({ language: "ja" });
  const reading = (input: Document) =>
    japanese
      .generate(input)
      .words.map((word) => word.reading)
      .join("");

  it("carry their place, node and rule", () => {
    const { text, words } = english.generate({
      id: "r",
      concept: "read",
      attributes: ["past"],
      agent: "he",
      object: "book",
    });
    expect(words.map(({ start, end }) => text.slice(start, end))).toEqual(["He", "read", "a", "book", "."]);
    expect(words[1]).toMatchObject({
      text: "read",
      start: 3,
      end: 7,
      node: "r",
      rule: expect.stringMatching(/^en\/.*#verb$/),
    });
  });

  it.each([
    ["cat", 1, "いっぴきのねこ"],
    ["cat", 2, "にひきのねこ"],
    ["cat", 3, "さんびきのねこ"],
    ["cat", 300, "さんびゃっぴきのねこ"],
    ["pencil", 10, "じゅっぽんのえんぴつ"],
    ["book", 8, "はっさつのほん"],
    ["book", 6, "ろくさつのほん"],
    ["student", 2, "ふたりのがくせい"],
    ["student", 4, "よにんのがくせい"],
    ["student", 12, "じゅうににんのがくせい"],
    ["reason", 3, "みっつのりゆう"],
    ["reason", 20, "にじゅっこのりゆう"],
    ["minute", 4, "よんぷん"],
    ["day", 8, "ようか"],
    ["yen", 84000, "はちまんよんせんえん"],
  ])("read %s × %d as %s", (concept, quantity, expected) => {
    expect(reading({ concept, quantity })).toBe(expected);
  });

  it("read dates and inflected forms", () => {
    expect(reading({ date: "2024-04-01" })).toBe("にせんにじゅうよねんしがつついたち");
    expect(reading({ date: "--09-20" })).toBe("くがつはつか");
    expect(reading({ concept: "come", attributes: ["negative"], agent: "he" })).toBe("かれはこない。");
  });

  it("never write a number in exponent form", () => {
    expect(english.generate({ value: 1e21 }).text).toBe("1,000,000,000,000,000,000,000");
    expect(english.generate({ value: -1.5e-7 }).text).toBe("-0.00000015");
  });
});
