import { beforeAll, describe, expect, it } from "vitest";
import { compileConcepts } from "../src/compile/concepts.ts";
import { createGenerator, type Generator } from "../src/index.ts";
import type { Document, NestedValue } from "../src/network/document.ts";
import { FileData } from "../src/platform/file-data.ts";
import { folderWith } from "./support/command.ts";

const CONCEPTS = `
concepts:
  zib.n.90: { parent: artifact.n.01 }
  zib.n.91: { parent: artifact.n.01 }
`;
const WORDS = "words: { zib.n.90: ふつう, zib.n.91: とくべつ }";

async function withCues(cues: string): Promise<Generator> {
  const pack = folderWith({ "concepts/zib.yaml": `${CONCEPTS}cues: { ${cues} }`, "dictionaries/ja/zib.yaml": WORDS });
  return createGenerator({ language: "ja", packs: [pack] });
}

describe("a cue", () => {
  let generator: Generator;
  const isCued = (input: Document): boolean => generator.generate(input).text.includes("とくべつ");
  beforeAll(async () => {
    generator = await withCues(`
      zib.n.91: { object-of: =read, modifier: animal.n.01, near: music, attribute: plural, material: any },
      automobile.n.01: { modifier: =green }, car.n.02: { modifier: =blue }`);
  });

  it("leaves the usual sense when it is not met", () => {
    expect(generator.generate({ concept: "buy", agent: "I", object: "zib" }).text).toContain("ふつう");
  });

  it("goes by the governor's headword, in that relation alone", () => {
    expect(isCued({ concept: "read", agent: "I", object: "zib" })).toBe(true);
    expect(isCued({ concept: "read", agent: "I", object: "book", place: "zib" })).toBe(false);
  });

  it("reaches each member of a coordination", () => {
    expect(isCued({ concept: "read", agent: "I", object: { concept: "and", member: ["book", "zib"] } })).toBe(true);
  });

  it("goes by the class of a modifier or an owner", () => {
    expect(isCued({ concept: "zib", modifier: "poodle" })).toBe(true);
    expect(isCued({ concept: "zib", possessor: "poodle" })).toBe(true);
    expect(isCued({ concept: "zib", possessor: "village" })).toBe(false);
  });

  it("goes by a field of talk, but only close by", () => {
    const chain = (length: number): NestedValue =>
      length === 0 ? "violin" : { concept: "box", possessor: chain(length - 1) };
    expect(isCued({ concept: "buy", agent: "pianist", object: "zib" })).toBe(true);
    expect(isCued({ concept: "zib", place: chain(3) })).toBe(true);
    expect(isCued({ concept: "zib", place: chain(20) })).toBe(false);
  });

  it("goes by an attribute, or by any filler at all", () => {
    expect(isCued({ concept: "zib", attributes: ["plural"] })).toBe(true);
    expect(isCued({ concept: "zib", material: "wood" })).toBe(true);
  });

  it("does not reach a synonym", () => {
    const say = (concept: string): string => generator.generate({ concept, modifier: "blue" }).text;
    expect(say("car")).toBe(say("car.n.02"));
    expect(say("car")).not.toBe(say("car.n.01"));
    expect(generator.generate({ concept: "car", modifier: "green" }).text).toBe(
      generator.generate({ concept: "car.n.01", modifier: "green" }).text,
    );
  });

  it.each([
    ["near: =xyzzy", /zib\.yaml.*unknown headword "xyzzy"/],
    ["near: no-such-group", /zib\.yaml.*unknown concept "no-such-group"/],
    ["attribute: plurral", /zib\.yaml.*unknown attribute "plurral"/],
  ])("is refused with its place: %s", (cue, message) => {
    const source = { name: "zib.yaml", text: `${CONCEPTS}cues: { zib.n.91: { ${cue} } }` };
    expect(() => compileConcepts([source], new FileData().concepts())).toThrow(message);
  });
});

describe("a headword that is also a person's name", () => {
  it("is the common noun unless it has a capital", async () => {
    const generator = await createGenerator({ language: "en" });
    expect(generator.generate({ concept: "see", agent: "I", object: "wren" }).text).toBe("I see a wren.");
    expect(generator.generate({ concept: "see", agent: "I", object: "Wren" }).text).toBe("I see Wren.");
  });
});
