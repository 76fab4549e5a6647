import { describe, expect, it } from "vitest";
import { Languages } from "../src/engine/language.ts";
import { FileData } from "../src/platform/file-data.ts";
import { filesBelow } from "../src/platform/files.ts";
import { findTests, runTest } from "../src/workbench/cases.ts";
import { mado } from "./support/command.ts";

const PACK = "examples/packs/german";
const data = new FileData([PACK]);
const languages = new Languages(data);
const tests = findTests([`${PACK}/rules`], data.languages);

describe("the German pack", () => {
  for (const test of tests) {
    it(test.name, () => {
      expect(runTest(test, languages)).toBeUndefined();
    });
  }

  it("has examples in every rule file", () => {
    expect(new Set(tests.map(({ place }) => place.file)).size).toBe(filesBelow(`${PACK}/rules`).length);
  });

  it("is clean, and adds its language to the command", () => {
    expect(mado(["check", "--pack", PACK]).status).toBe(0);
    const input = "{concept: call, attributes: [result], agent: she, object: we}";
    expect(mado(["generate", "--pack", PACK, "--to", "de"], input).lines).toEqual(["Sie hat uns angerufen."]);
  });
});
