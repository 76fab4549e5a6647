// What a released version promises. A name may be added to these lists, and none may be taken away.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { openApiDocument } from "../src/server/openapi.ts";
import { mado } from "./support/command.ts";

const words = (text: string) => text.trim().split(/\s+/).sort();
const schema = (name: string) => JSON.parse(readFileSync(`schemas/${name}.schema.json`, "utf8"));
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

describe("the package", () => {
  it.each([
    [".", "MadoError convert createGenerator createTranslator registerReader"],
    ["./browser", "MadoError createGenerator"],
    ["./testing", "createBench"],
  ])("exports from %s", async (entry, names) => {
    expect(Object.keys(await import(resolve(manifest.exports[entry].default))).sort()).toEqual(words(names));
  });

  const data = "--pack --glossary --encoding";
  it.each([
    ["generate", `${data} --to --from --dialect --style --tense --alternatives --jobs --strict --json`],
    ["convert", `${data} --from --dialect --as`],
    ["trace", `${data} --to --from --dialect --style --tense`],
    ["lookup", `${data} --json`],
    ["test", `${data} --name --to --watch --junit --coverage --min-coverage`],
    ["check", "--pack --strict --json"],
    ["translate", `${data} --from --to --patterns --distance --explain --strict --json`],
    ["learn", `${data} --out`],
    ["patterns", `${data} --relation --connective --level --limit --json`],
    ["serve", `${data} --host --port --max-body --patterns`],
    ["lexicon import", "--encoding"],
  ])("has the command %s", (command, flags) => {
    const { stdout } = mado([...command.split(" "), "--help"]);
    expect([...stdout.matchAll(/^ {2}(?:-\w, )?(--[a-z-]+)/gm)].map(([, flag]) => flag).sort()).toEqual(
      words(`${flags} --help`),
    );
  });
});

it("the server has its routes, and takes these keys", () => {
  const { paths } = JSON.parse(JSON.stringify(openApiDocument("")));
  const keysOf = (route: string): string[] =>
    Object.keys(paths[route].post?.requestBody.content["application/json"].schema.properties ?? {}).sort();
  expect(Object.fromEntries(Object.keys(paths).map((route) => [route, keysOf(route)]))).toEqual({
    "/api/generate": words("input from dialect to style tense strict alternatives"),
    "/api/convert": words("input from dialect as"),
    "/api/trace": words("input from dialect to style tense"),
    "/api/translate": words("text from to"),
    "/api/lookup": [],
    "/api/info": [],
  });
});

describe("the file formats", () => {
  const { nodes, arcs } = schema("interlingua").definitions.network.properties;

  it("keep the interlingua's names", () => {
    expect(Object.keys(nodes.items.properties).sort()).toEqual(
      words("id concept name word value date literal scope empty temporary attributes"),
    );
    expect(arcs.items.properties.relation.enum.toSorted()).toEqual(
      words(`agent object theme recipient partner beneficiary causer complement instrument means material manner degree basis about
        circumstance place source goal path time time-from time-to duration frequency cause purpose result condition concession after
        before while modifier possessor quantity ordinal apposition content comment addressee member undefined-near undefined-far`),
    );
    expect(nodes.items.properties.attributes.items.enum.toSorted()).toEqual(
      words(`past present future about-to begin progress continue finish result experience habit negative question imperative request
        invitation exclamation can may must should want might need would topic focus passive also only even quoted among-others aside
        definite indefinite generic uncounted plural this that asked comparative superlative equative on under above inside near beside
        behind in-front between polite formal`),
    );
  });

  it("keep the keys of a pack's files", () => {
    const keys = (object: { properties: object }) => Object.keys(object.properties).sort();
    expect(keys(schema("concepts"))).toEqual(
      words("$schema version concepts parents everyday fillers categories aspect calculus evidence cues"),
    );
    expect(keys(schema("dictionary"))).toEqual(
      words(
        "$schema version language words lemmas classes morphemes groups cooccurrence shapes paradigms adjacency numerals",
      ),
    );
    expect(keys(schema("patterns"))).toEqual(words("$schema version patterns parts words"));
    expect(keys(schema("rules"))).toEqual(words("$schema version terms inherited modules rewrites transfers examples"));
    expect(keys(schema("rules").definitions.rule)).toEqual(
      words(`name if alternative define reply remember walk pick omit type where through as once send cooccur say emit by numeral format
        call each reverse reword warn because degrade return backtrack then first else`),
    );
  });

  it("publish a schema that accepts and refuses what the generator does", () => {
    const validate = new Ajv({ strict: false }).compile(schema("interlingua"));
    expect(validate(JSON.parse(readFileSync("examples/reading.json", "utf8")))).toBe(true);
    expect(validate({ concept: "read", agent: { concpet: "he" } })).toBe(false);
  });
});
