// A pack that calls a shipped module, or a document that names a shipped concept, must open in every later release.

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { Concepts } from "../src/lexicon/concepts.ts";
import { FileData } from "../src/platform/file-data.ts";

const released = parse(readFileSync("test/frozen/1/names.yaml", "utf8"));
const data = new FileData();
const lost = (names: string, exists: (name: string) => unknown) => names.split(" ").filter((name) => !exists(name));

it.each(Object.keys(released.grammars))("the %s grammar keeps each released module and term", (language) => {
  const grammar = data.grammar(language);
  const { modules, terms } = released.grammars[language];
  const present = grammar.get("header", "")?.terms ?? {};
  expect(lost(modules, (name) => grammar.get("module", name))).toEqual([]);
  expect(lost(terms, (name) => Object.hasOwn(present, name))).toEqual([]);
});

it("the concept dictionary keeps each released concept and group", () => {
  const concepts = new Concepts(data.concepts());
  expect(lost(released.concepts, (name) => concepts.idOf(name))).toEqual([]);
  expect(lost(released.groups, (name) => concepts.isGroup(name))).toEqual([]);
});
