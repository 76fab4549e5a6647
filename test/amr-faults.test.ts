import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_EDGES } from "../src/readers/amr/interpret.ts";
import { MAX_NESTING } from "../src/readers/amr/parser.ts";
import type { AmrTable } from "../src/readers/amr/table-schema.ts";
import { context, generators, graphs, say } from "./support/amr.ts";
import { fuzzRuns } from "./support/fuzz.ts";

const GOOD = "(s / sleep-01 :ARG0 (c / cat))";

describe("a bad graph", () => {
  it.each([
    ["(a / and\n  :op1 (a / apple))", 2, 9, "declared twice"],
    ['(n / name\n  :op1 "Bo)', 2, 8, "string is not closed"],
    ["(a / apple\n  :mod (r / red)", 1, 1, "bracket is not closed"],
    ["(a / apple :mod x2)", 1, 17, '"x2" is not declared'],
    ["(a / apple :mod)", 1, 16, 'a value for ":mod"'],
    ["(a / )", 1, 6, "a concept"],
    ["(a :mod (r / red))", 1, 2, "has no concept"],
    ["(a / apple) :mod (r / red))", 1, 13, "after the graph's last bracket"],
    ["apple", 1, 1, "to start a graph"],
  ])("%j is located, and the next is read", (text, line, column, cause) => {
    for (const gap of ["\n\n", "\n", "\n# ::id 2\n"]) {
      const [bad, good, ...rest] = graphs(text + gap + GOOD);
      expect(bad?.error?.place).toEqual({ line, column });
      expect(bad?.error?.reason).toContain(cause);
      expect(good?.document).toEqual(graphs(GOOD)[0]?.document);
      expect(rest).toEqual([]);
    }
  });

  it("may not nest without end", () => {
    const nested = (depth: number): string =>
      `${Array.from({ length: depth }, (_, i) => `(b${i} / box :location `).join("")}(r / room)${")".repeat(depth)}`;
    expect(say(nested(MAX_NESTING - 1))).toContain("room");
    expect(graphs(nested(50_000)).map(({ error }) => error?.code)).toEqual(["too-deep"]);
  });

  it("may not grow without end", () => {
    const members = Array.from({ length: MAX_EDGES + 1 }, (_, i) => `:op${i + 1} ${i}`);
    expect(graphs(`(a / and ${members.join(" ")})`)[0]?.error?.code).toBe("too-large");
  });
});

describe("mutated graphs", () => {
  const table = context.table<AmrTable>("amr");
  const patterns = Object.values(table.rewrites).flatMap((rules) => rules.map(({ match }) => match));
  const named = (pattern: RegExp): string[] => [...new Set(patterns.join(" ").match(pattern))];
  const [roles, concepts] = [named(/:[\w-]+/g), named(/(?<=\/ |\|)[a-z][\w-]+/g)];
  const seeds = [
    '(s / say-01 :ARG0 (p / person :name (n / name :op1 "Bo")) :ARG1 (p2 / possible-01 :polarity - :ARG1 (g / go-02 :ARG0 p)))',
    "(h / have-degree-91 :ARG1 (c / cat :quant 2 :ARG0-of (e / eat-01)) :ARG2 (b / big) :ARG3 (m / more) :ARG4 (a / amr-unknown))",
    "(m / multi-sentence :snt1 (a / and :op1 (r / rain-01 :time (d / date-entity :year 2001 :month 2)) :op2 (c / cause-01 :ARG1 r)) :snt2 (y / yes))",
  ];

  /** Replaces a token by one of its own kind, which keeps the notation sound, or by anything. */
  function mutate(tokens: string[], [place, choice, wild]: [number, number, boolean]): string[] {
    const index = place % tokens.length;
    const token = tokens[index] as string;
    const alike = token[0] === ":" ? roles : tokens[index - 1] === "/" ? concepts : [token];
    const pool = wild ? [...tokens, "", '"', "\n", "\n\n", "#", "~", '""', "1e999", "constructor"] : alike;
    return tokens.with(index, pool[choice % pool.length] as string);
  }

  it("give a sentence in each language or a located error", () => {
    const wild = fc.nat(9).map((n) => n === 0);
    const mutations = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999)), wild), {
      minLength: 1,
      maxLength: 30,
      size: "max",
    });
    const property = fc.property(fc.constantFrom(...seeds), mutations, (seed, changes) => {
      const text = changes.reduce(mutate, seed.match(/[()]|[^\s()]+/g) as string[]).join(" ");
      for (const { error, document } of graphs(text)) {
        if (error) expect(error.place, text).toEqual({ line: expect.any(Number), column: expect.any(Number) });
        else
          for (const generator of Object.values(generators))
            expect(generator.generate(document as never).text, text).not.toBe("");
      }
    });
    fc.assert(property, { seed: 5, numRuns: fuzzRuns(300) });
  });
});
