import { describe, expect, it } from "vitest";
import { parseCondition } from "../src/conditions/syntax.ts";
import { parseHeadword } from "../src/lexicon/concept-records.ts";
import { ATTRIBUTES } from "../src/network/vocabulary.ts";
import { Frames } from "../src/readers/amr/frames.ts";
import { isRelation } from "../src/readers/amr/relations.ts";
import type { AmrTable } from "../src/readers/amr/table-schema.ts";
import { context, network, say } from "./support/amr.ts";

const conceptOf = (graph: string): string | undefined => network(graph).nodes[0]?.concept;

describe("the sense of a frame", () => {
  it("follows PropBank's number", () => {
    expect(say("(f / flush-03 :ARG1 (s / she))", "ja")).toBe("彼女は赤くなる。");
    expect(say("(f / flush-01 :ARG0 (s / she) :ARG1 (p / poison))", "ja")).toBe("彼女は毒を流す。");
    expect(say("(c / charge-03 :ARG0 (s / she) :ARG1 (t / telephone))", "ja")).toBe("彼女は電話を充電する。");
  });

  it("is the first whose condition holds", () => {
    expect(conceptOf("(l / live-01 :ARG0 (w / we) :location (t / town))")).toBe("live.v.01");
    expect(conceptOf("(l / live-01 :ARG0 (w / we))")).toBe("live.v.05");
  });

  it("brings its own slots", () => {
    expect(say("(c / commit-01 :ARG0 (s / she) :ARG1 (m / money) :ARG2 (p / plan))")).toBe(
      "She commits money to the plan.",
    );
    expect(say("(c / commit-01 :ARG1 (s / she) :ARG2 (p / plan))")).toBe("She is committed to the plan.");
  });

  it("goes by valency", () => {
    expect(conceptOf("(w / weaken-01 :ARG0 (r / rain) :ARG1 (w2 / wall))")).toBe("weaken.v.01");
    expect(conceptOf("(w / weaken-01 :ARG1 (w2 / wall))")).toBe("weaken.v.02");
  });

  it("goes by the typical participants, and not by valency against them", () => {
    expect(conceptOf("(h / hatch-01 :ARG0 (g / girl) :ARG1 (p / plan))")).toBe("hatch.v.02");
    expect(conceptOf("(h / hum-02 :ARG0 (g / girl))")).toBe("hum.v.01");
  });

  it("goes by the cues of a listed sense", () => {
    expect(conceptOf("(d / draw-02 :ARG0 (g / girl) :ARG1 (r / rope))")).toBe("draw.v.01");
    expect(conceptOf("(d / draw-02 :ARG0 (g / girl) :ARG1 (l / lesson))")).toBe("draw.v.02");
  });

  it("passes to the frame's noun", () => {
    expect(say("(f / fall-01 :mod (t / this))", "ja")).toBe("この下落");
    expect(say("(c / charge-05 :mod (t / this))", "ja")).toBe("この容疑");
    expect(say("(r / rate-01 :mod (t / this))")).toBe("this rating");
  });

  it("stays open for a frame with no row", () => {
    expect(conceptOf("(y / yodel-01 :ARG0 (g / girl))")).toBe("yodel.v");
  });
});

describe("the slots of a frame", () => {
  it.each([
    ["(d / deprive-01 :ARG0 (w / war) :ARG1 (s / sleep) :ARG2 (t / they))", "War deprives them of sleep."],
    ["(s / spend-01 :ARG0 (s2 / she) :ARG1 (h / house) :ARG3 (m / money))", "She spends money on the house."],
    ["(p / prohibit-01 :ARG0 (s / she) :ARG1 (g / go-02 :ARG0 h) :ARG2 (h / he))", "She prohibits him from going."],
    [
      "(s / suspect-01 :ARG0 (s2 / she) :ARG1 (l / steal-01 :ARG0 h :ARG1 (m / money)) :ARG2 (h / he))",
      "She suspects him of stealing money.",
    ],
    ["(s / sad-02 :ARG0 (s2 / song))", "The song is sad."],
    ["(s / sad-02 :ARG0 (s2 / song) :ARG1 (h / he))", "He is sad because of the song."],
  ])("%s", (graph, sentence) => expect(say(graph)).toBe(sentence));
});

describe("the table of frames", () => {
  const rows = context.table<AmrTable>("amr").frames;
  const frames = new Frames(rows);
  const senses = Object.keys(rows).flatMap((name) => frames.get(name)?.senses ?? []);
  const known = (headword: string): boolean => context.languages.concepts.senses(headword).length > 0;

  it("names only senses that the dictionary has", () => {
    expect(senses.length).toBeGreaterThan(0);
    expect(senses.map(({ headword }) => headword).filter((headword) => !known(headword))).toEqual([]);
  });

  it("has only relations, attributes and relators in its slots", () => {
    const valid = (option: string): boolean => {
      const [relation = "", attribute] = option.split("+");
      const named = relation === "-" || isRelation(relation) || (parseHeadword(relation).category && known(relation));
      return Boolean(named) && (attribute === undefined || ATTRIBUTES.some((each) => each === attribute));
    };
    const options = new Set(senses.flatMap(({ slots }) => slots.flatMap((slot) => slot.split(/[|/]/))));
    expect([...options].filter((option) => !valid(option))).toEqual([]);
  });

  it("has conditions that parse and name known kinds", () => {
    const conditions = senses.flatMap(({ condition }) => condition ?? []);
    for (const condition of conditions) parseCondition(condition);
    expect(conditions.flatMap((each) => each.match(/\w+\.n\.\d\d/g) ?? []).filter((kind) => !known(kind))).toEqual([]);
  });
});
