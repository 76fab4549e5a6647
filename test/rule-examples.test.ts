import { describe, expect, it } from "vitest";
import { Languages } from "../src/engine/language.ts";
import { FileData } from "../src/platform/file-data.ts";
import { findTests, runTest } from "../src/workbench/cases.ts";

const data = new FileData();
const languages = new Languages(data);
const tests = findTests(["rules", "test/cases"], data.languages);

describe.each([...new Set(tests.map(({ place }) => place.file))])("%s", (file) => {
  for (const test of tests.filter(({ place }) => place.file === file)) {
    it(`${test.name} [${test.language}]`, () => {
      expect(runTest(test, languages)).toBeUndefined();
    });
  }
});
