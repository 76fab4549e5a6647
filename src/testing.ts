// `mado-nlg/testing`: runs rule modules and YAML tests from a test framework such as vitest.

import type { TestDictionary } from "./compile/case-schema.ts";
import type { GenerateOptions } from "./engine/generator.ts";
import type { Document } from "./network/document.ts";
import { type DataOptions, loadLanguages } from "./platform/load.ts";
import { findTests, runTest } from "./workbench/cases.ts";
import { Coverage, type LanguageCoverage } from "./workbench/coverage.ts";
import { languageWith, type ModuleResult, runSetup } from "./workbench/module-run.ts";

export type { LanguageCoverage, ModuleResult, TestDictionary };

export interface ModuleSetup extends Pick<GenerateOptions, "style" | "tense"> {
  language: string;
  input: Document;
  /** What the main node finds in its basket: `flag`, `key=value`, or `key=@id` for a node. */
  messages?: string | string[];
  /** Entries to lay over the language's dictionary. */
  dictionary?: TestDictionary;
}

export interface YamlTest {
  /** Its file, line, name and language. */
  title: string;
  /** Throws if the test fails. */
  run(): void;
}

export interface Bench {
  /** Runs one module alone on the input's main node. */
  runModule(module: string, setup: ModuleSetup): ModuleResult;
  /** The tests in some rule files, case files or folders. */
  tests(...paths: string[]): YamlTest[];
  /** What has fired in this bench's runs so far. */
  coverage(language: string): LanguageCoverage;
}

/** Opens the shipped data, with any packs over it, for testing. */
export function createBench(options: DataOptions = {}): Bench {
  const languages = loadLanguages(options);
  const coverage = new Coverage();
  return {
    runModule: (module, setup) =>
      runSetup({ ...setup, module }, languageWith(languages, setup.language, setup.dictionary), coverage.watch),
    tests: (...paths) =>
      findTests(paths, languages.data.languages).map((test) => {
        const title = `${test.place.file}:${test.place.line} ${test.name} [${test.language}]`;
        const run = (): void => {
          const fault = runTest(test, languages, coverage.watch);
          if (fault !== undefined) throw new Error(`${title}\n${fault}`);
        };
        return { title, run };
      }),
    coverage: (language) => coverage.of(languages.data, languages.get(language).name),
  };
}
