import { describe, expect, it } from "vitest";
import { createGenerator, type Document } from "../src/index.ts";
import { DamagedStore, encodeStore, openStore } from "../src/lexicon/store.ts";
import { MemoryTable } from "../src/lexicon/table.ts";
import { toyLanguage } from "./support/toy-language.ts";

describe("a concept with no word", () => {
  const say = (concept: string, words: string) => {
    const { text, warnings } = toyLanguage("modules: { entry: [{ say: word }] }", `words: { ${words} }`)({ concept });
    return [text, ...warnings.map(({ code }) => code)];
  };

  it("takes a synonym's, or that of the same meaning in another category, with no warning", () => {
    expect(say("automobile.n.01", "car.n.01: vagn")).toEqual(["vagn"]);
    expect(say("quickly.r.01", "quick.a.01: rapid")).toEqual(["rapid"]);
  });

  it("takes a narrower concept's before a broader one's, and warns", () => {
    expect(say("pelican.n.01", "white_pelican.n.01: pelik, pelecaniform_seabird.n.01: marbird")).toEqual([
      "pelik",
      "approximate-word",
    ]);
    expect(say("pelican.n.01", "pelecaniform_seabird.n.01: marbird")).toEqual(["marbird", "approximate-word"]);
  });

  it("does not go far, nor from a named thing to its class", () => {
    expect(say("pelican.n.01", "animal.n.01: best")).toEqual(["pelican", "untranslated"]);
    expect(say("osaka.n.01", "city.n.01: urb")).toEqual(["osaka", "untranslated"]);
  });
});

describe("co-occurrence", () => {
  const verbFor = (object: string, pairs: string) =>
    toyLanguage(
      "modules: { entry: [{ say: word, omit: any }] }",
      `words: { see.v.01: [vid, spot collocate, watch] }\ngroups: { looking: spot watch }\ncooccurrence: { object: { ${pairs} } }`,
    )({ concept: "see.v.01", object }).text;

  it("is inherited, and the nearest entry wins", () => {
    expect(verbFor("poodle.n.01", "spot: animal.n.01")).toBe("spot");
    expect(verbFor("poodle.n.01", "spot: animal.n.01, watch: dog.n.01")).toBe("watch");
    expect(verbFor("bone.n.01", "spot: animal.n.01")).toBe("vid");
  });

  it("follows weights, word groups and headwords", () => {
    expect(verbFor("dog.n.01", "spot: animal.n.01*9, watch: dog.n.01")).toBe("spot");
    expect(verbFor("dog.n.01", '"#looking": dog.n.01')).toBe("spot");
    expect(verbFor("dog.n.01", "spot@notice: dog.n.01")).toBe("vid");
  });
});

describe("a pinned word", () => {
  it("is looked up for the other language, and else spoken as it is with a warning", async () => {
    const english = await createGenerator({ language: "en" });
    const japanese = await createGenerator({ language: "ja" });
    const sentence = (word: Record<string, string>): Document => ({
      concept: "buy",
      attributes: ["past"],
      agent: "I",
      object: { word },
    });
    expect(english.generate(sentence({ ja: "傘" }))).toMatchObject({ text: "I bought an umbrella.", warnings: [] });
    expect(japanese.generate(sentence({ en: "umbrella" }))).toMatchObject({ text: "私は傘を買った。", warnings: [] });
    expect(japanese.generate(sentence({ en: "zorb" }))).toMatchObject({
      text: "私はzorbを買った。",
      warnings: [{ code: "untranslated" }],
    });
    expect(english.generate(sentence({ en: "zorb" }))).toMatchObject({ text: "I bought a zorb.", warnings: [] });
  });
});

describe("a store", () => {
  type Records = { kind: { key: string } };
  const table = new MemoryTable<Records>();
  const keys = ["__proto__", "窓", ...Array.from({ length: 20 }, (_, index) => `k${index}`)];
  for (const key of keys) table.set("kind", key, { key });
  const readAll = (bytes: Uint8Array) => {
    const store = openStore<Records>((offset, length) => bytes.subarray(offset, offset + length));
    return [...keys, "missing"].map((key) => store.get("kind", key)?.key);
  };

  it("gives back each value by its key", () => {
    expect(readAll(encodeStore(table))).toEqual([...keys, undefined]);
  });

  it("never gives a wrong value, whichever byte is damaged", () => {
    const sound = encodeStore(table);
    sound.forEach((byte, index) => {
      try {
        expect(readAll(sound.with(index, byte ^ 1))).toEqual([...keys, undefined]);
      } catch (error) {
        expect(error).toBeInstanceOf(DamagedStore);
      }
    });
  });
});
