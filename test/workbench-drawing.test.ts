import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { buildNetwork, toDocument } from "../src/network/network.ts";
import { loadDrawer } from "../src/workbench/drawing.ts";
import { scopeLevels } from "../src/workbench/scope-levels.ts";
import { mado } from "./support/command.ts";

const draw = await loadDrawer();
const documentOf = (input: unknown) => toDocument(buildNetwork(input));

/** Parses strictly, so that a picture that is not well-formed fails. */
function read(svg: string): { tags: Set<string>; texts: string[] } {
  const found = { tags: new Set<string>(), texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => found.tags.add(name));
  parser.on("text", (text) => text.trim() && found.texts.push(text.trim()));
  parser.write(svg).close();
  return found;
}

describe("drawing", () => {
  const nested = documentOf({
    id: "say",
    concept: "say",
    agent: { id: "she", concept: "she" },
    object: {
      id: "outer",
      scope: {
        id: "want",
        concept: "want",
        agent: { ref: "she" },
        object: { id: "inner", scope: { id: "cat", concept: "cat", "agent-of": { id: "sleep", concept: "sleep" } } },
      },
    },
  });

  it("puts into a scope what hangs from it, but not what is also reached from outside", () => {
    const levels = Object.fromEntries(scopeLevels(nested));
    expect(levels).toEqual({ want: "outer", inner: "outer", cat: "inner", sleep: "inner" });
    expect(draw(nested).match(/class="cluster"/g)).toHaveLength(2);
  });

  it.each(["<b>bold</b>", "a &amp; b &#60;", 'say "hi" -->', "C:\\New\\Games\\", "日本語"])(
    "keeps %s as text",
    (literal) => {
      expect(read(draw(documentOf({ id: literal, literal }))).texts).toEqual([literal]);
    },
  );

  it("gives well-formed shapes and text for any name", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", minLength: 1 }), (literal) => {
        const { tags } = read(draw(documentOf({ concept: "see", object: { literal } })));
        expect([...tags].sort()).toEqual(["g", "path", "polygon", "svg", "text"]);
      }),
    );
  });

  it("lays out scopes with arcs across them in any direction", () => {
    const nodes = Array.from({ length: 12 }, (_, at) => ({
      id: `a${at}`,
      ...(at % 3 === 0 ? { scope: `a${at + 1}` } : { concept: "cat" }),
    }));
    const id = fc.constantFrom(...nodes.map((node) => node.id));
    fc.assert(
      fc.property(
        fc.array(fc.record({ from: id, relation: fc.constant("agent"), to: id }), { maxLength: 25, size: "max" }),
        (arcs) => {
          expect(draw(documentOf({ main: "a0", nodes, arcs })).match(/class="node"/g)).toHaveLength(nodes.length);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it("refuses a network that is too large or too tangled to lay out", () => {
    const again = { concept: "and", member: [{ id: "c", concept: "cat" }, ...Array(70).fill({ ref: "c" })] };
    expect(() => draw(documentOf(again))).toThrow("at most 60 arcs");
    expect(() => draw(documentOf({ concept: "and", member: Array(400).fill("cat") }))).toThrow("at most 600");
  });

  it("is what convert --as svg prints, one picture a line", () => {
    const { status, stdout } = mado(
      ["convert", "--as", "svg"],
      '{"concept":"cat"}\n{"concept":3}\n{"concept":"dog"}\n',
    );
    const [cat = "", bad = "", dog = ""] = stdout.split("\n");
    expect([read(cat).texts, read(dog).texts]).toEqual([["cat"], ["dog"]]);
    expect(cat).toContain('xmlns="http://www.w3.org/2000/svg"');
    expect([JSON.parse(bad).error.code, status]).toEqual(["invalid-value", 1]);
  });
});
