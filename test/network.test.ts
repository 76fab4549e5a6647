import { MultiDirectedGraph } from "graphology";
import { describe, expect, it } from "vitest";
import {
  createGenerator,
  type Document,
  type GeneratorOptions,
  MadoError,
  type NestedNode,
  type NetworkArc,
} from "../src/index.ts";
import { buildNetwork, toDocument } from "../src/network/network.ts";

const english = await createGenerator({ language: "en" });
const dog = { id: "d", concept: "dog" };

describe("the two spellings", () => {
  it("give one network, with one node for one entity at any level", () => {
    const nested = { concept: "say", agent: dog, object: { scope: { concept: "bark", agent: { ref: "d" } } } };
    const network = buildNetwork(nested);
    expect(network.order).toBe(4);
    expect(network.inDegree("d")).toBe(2);
    expect(toDocument(buildNetwork(toDocument(network)))).toEqual(toDocument(network));
  });

  it("turn an inverse relation round", () => {
    const { arcs } = toDocument(buildNetwork({ ...dog, "agent-of": { id: "b", concept: "bark" } }));
    expect(arcs).toEqual([{ from: "b", relation: "agent", to: "d" }]);
  });

  it("never give a node an id that the document uses later", () => {
    expect(buildNetwork({ concept: "see", agent: "he", object: { id: "n1", concept: "cat" } }).order).toBe(3);
  });

  it("accept a front end's graphology graph", () => {
    const graph = new MultiDirectedGraph();
    graph.addNode("v", { concept: "sleep", attributes: ["past"] });
    graph.addNode("s", { concept: "she" });
    graph.addEdge("v", "s", { relation: "agent" });
    graph.replaceAttributes({ main: "v", label: "g" });
    expect(english.generate(graph)).toMatchObject({ label: "g", text: "She slept." });
  });

  it("overlook stray spaces and capitals", () => {
    const untidy: unknown = { concept: " Read ", attributes: ["PAST "], " Agent": "He", object: "Book" };
    expect(english.generate(untidy as Document).text).toBe("He read a book.");
  });

  it("read full-width letters, and a number that has become a string", () => {
    expect(english.generate({ concept: "ｅｇｇ", quantity: "1200" })).toMatchObject({
      text: "1,200 eggs",
      warnings: [],
    });
  });

  it("take the names of JavaScript's own properties as ordinary names", () => {
    const nodes = [
      { id: "__proto__", concept: "see" },
      { id: "constructor", concept: "constructor" },
      { id: "toString", name: "__proto__" },
    ];
    const arcs: NetworkArc[] = [
      { from: "__proto__", relation: "agent", to: "constructor" },
      { from: "__proto__", relation: "object", to: "toString" },
    ];
    expect(english.generate({ main: "__proto__", nodes, arcs }).text).toBe("A constructor sees __proto__.");
  });
});

describe("bad input", () => {
  const circular: NestedNode = { concept: "see" };
  circular.object = circular;
  const deep = Array.from({ length: 5000 }).reduce((inner) => ({ concept: "book", possessor: inner }), "he");
  const chain = {
    main: "0",
    nodes: Array.from({ length: 5000 }, (_, index) => ({ id: `${index}`, concept: "book" })),
    arcs: Array.from({ length: 4999 }, (_, index) => ({ from: `${index}`, relation: "possessor", to: `${index + 1}` })),
  };

  it.each([
    ["unknown-key", { concept: "see", agnet: "he" }, '/agnet: unknown key "agnet"; did you mean "agent"?'],
    [
      "unknown-attribute",
      { concept: "see", agent: { concept: "dog", attributes: ["plurel"] } },
      '/agent/attributes/0: unknown attribute "plurel"; did you mean "plural"?',
    ],
    [
      "unknown-relation",
      { main: "d", nodes: [dog], arcs: [{ from: "d", relation: "objet", to: "d" }] },
      '/arcs/0/relation: unknown relation "objet"; did you mean "object"?',
    ],
    [
      "dangling-reference",
      { concept: "see", agent: dog, object: { ref: "dd" } },
      '/object/ref: no node has the id "dd"; did you mean "d"?',
    ],
    ["dangling-reference", { main: "x", nodes: [dog] }, '/main: no node has the id "x"'],
    ["duplicate-id", { concept: "see", agent: dog, object: [dog] }, '/object/0/id: the id "d" is used twice'],
    [
      "conflicting-attributes",
      { concept: "see", attributes: ["past", "future"] },
      "/attributes: the attributes past and future exclude each other",
    ],
    ["conflicting-keys", { concept: "dog", value: 2 }, "the keys concept and value exclude each other"],
    ["missing-key", { concept: "see", agent: { attributes: ["plural"] } }, "/agent: a node needs one of"],
    ["missing-key", { nodes: [dog] }, 'the key "main" is missing'],
    ["invalid-date", { date: "2031-02-29" }, '/date: "2031-02-29" is not a date'],
    [
      "invalid-value",
      { concept: "see", agent: null },
      "/agent: expected string or number or object or array, found null",
    ],
    ["invalid-value", { concept: " " }, "/concept: must not be blank"],
    ["invalid-value", { value: Number.NaN }, "/value: expected number, found NaN"],
    ["invalid-value", { version: 0, concept: "dog" }, "/version: expected 1, found 0"],
    ["invalid-value", 7, "expected object, found 7"],
    ["circular-scope", { main: "s", nodes: [{ id: "s", scope: "s" }] }, "/nodes/0/scope"],
    ["too-deep", circular, "contains itself"],
    ["too-deep", deep, "levels deep"],
    ["too-deep", chain, "levels deep"],
  ])("gets the error %s", (code, input, message) => {
    expect(() => english.generate(input as Document)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
    expect(() => english.generate(input as Document)).toThrow(MadoError);
  });

  it("that is valid gets a sentence and a warning, or under `strict` an error", () => {
    const input = { concept: "buy", agent: "he", object: { id: "x", concept: "bank.n.77" } };
    expect(english.generate(input)).toMatchObject({
      text: "He buys a bank.",
      warnings: [{ code: "unknown-concept", node: "x" }],
    });
    expect(() => english.generate(input, { strict: true })).toThrow(
      /unknown concept "bank.n.77"; did you mean "bank.n.07"/,
    );
  });

  it("that says nothing still gets text", () => {
    expect(english.generate({ concept: "juxtapose" })).toMatchObject({
      text: "*** <juxtapose>",
      warnings: [{ code: "unspoken-node" }],
    });
  });

  it("has a part that is cut off set in front", () => {
    const { text, warnings } = english.generate({ main: "r", nodes: [{ id: "r", concept: "rain.v" }, dog] });
    expect(text).toBe("*** A dog: it rains.");
    expect(warnings.map(({ code }) => code)).toContain("cut-off");
  });
});

describe("options", () => {
  it.each([
    [{ language: "jp" }, /unknown language "jp"/],
    [{ language: "ja", style: "polit" }, /unknown style "polit"; did you mean "polite"/],
    [{ language: "en", alternatives: -1 }, /whole number/],
    [{ language: "en", packs: ["no-such-folder"] }, /no-such-folder: no such folder/],
    [undefined, /needs a language/],
  ])("%j is refused", async (options, message) => {
    await expect(createGenerator(options as GeneratorOptions)).rejects.toThrow(message);
  });

  it("give the tense only to input that has none", () => {
    expect(english.generate({ concept: "sing", agent: "he" }, { tense: "past" }).text).toBe("He sang.");
    expect(english.generate({ concept: "sing", attributes: ["present"], agent: "he" }, { tense: "past" }).text).toBe(
      "He sings.",
    );
  });

  it("give other wordings, another construction first", () => {
    const input: Document = { concept: "sell", attributes: ["past"], agent: "he", recipient: "she", object: "car" };
    const { text, alternatives = [] } = english.generate(input, { alternatives: 2 });
    expect([text, ...alternatives]).toEqual([
      "He sold her a car.",
      "He sold a car to her.",
      expect.stringMatching(/^He sold her an auto/),
    ]);
  });
});
