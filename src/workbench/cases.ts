import { relative, resolve } from "node:path";
import { asList, tokens } from "../collections.ts";
import { caseFileSchema, type TestCase } from "../compile/case-schema.ts";
import { readDataFile } from "../compile/data-file.ts";
import { type RuleFile, ruleSchema } from "../compile/rule-schema.ts";
import type { Languages } from "../engine/language.ts";
import type { RealiseOptions } from "../engine/realise.ts";
import { located, MadoError, type Place } from "../errors.ts";
import { filesBelow, isFolder, readBytes } from "../platform/files.ts";
import { READERS_FOLDER } from "../platform/reader-context.ts";
import { decodeText } from "../readers/encoding.ts";
import { parseYaml } from "../readers/yaml-source.ts";
import { languageWith, type ModuleResult, runSetup } from "./module-run.ts";
import { accepts, difference } from "./wordings.ts";

/** One case in one language. */
export interface Test {
  name: string;
  place: Place;
  language: string;
  wordings: string[];
  given: TestCase;
}

function testsIn(path: string, languages: readonly string[]): Test[] {
  const name = relative(".", path).startsWith("..") ? path : relative(".", path);
  const source = { name, text: located({ file: name }, () => decodeText(readBytes(path))) };
  const isCaseFile = Array.isArray(parseYaml(source.text)[0]?.value);
  const { data, place } = readDataFile<RuleFile | TestCase[]>(source, isCaseFile ? caseFileSchema : ruleSchema);
  const ownLanguage = resolve(path)
    .split(/[\\/]/)
    .findLast((folder) => languages.includes(folder));
  return (Array.isArray(data) ? data : (data.examples ?? [])).flatMap((given, index) => {
    const here = isCaseFile ? place(index) : place("examples", index);
    const home = given.language ?? ownLanguage;
    const wordless = given.replies !== undefined || given.backtracks !== undefined;
    const tests = languages.flatMap((language) => {
      const wordings = asList(
        (given[language] ?? (language === home ? given.text : undefined)) as string | string[] | undefined,
      );
      if (wordings.length === 0 && !(wordless && language === home)) return [];
      const label = given.name ?? [given.module, wordings[0]].filter(Boolean).join(": ");
      return [{ name: String(label) || `case ${index + 1}`, place: here, language, wordings, given }];
    });
    if (tests.length === 0)
      throw new MadoError("invalid-case", `the case gives no wording in ${languages.join(" or ")}`, here);
    return tests;
  });
}

/** The examples of the rule files, and the cases of the case files, at or below some paths. */
export function findTests(paths: readonly string[], languages: readonly string[]): Test[] {
  const holdsTests = (path: string): boolean =>
    !new RegExp(`(^|[\\\\/])(${READERS_FOLDER}|dictionaries|concepts)[\\\\/]`).test(path);
  const filesAt = (path: string): string[] =>
    isFolder(path) ? filesBelow(path).filter((file) => holdsTests(relative(path, file))) : [path];
  return paths.flatMap(filesAt).flatMap((path) => testsIn(path, languages));
}

function faultsOf({ wordings, given }: Test, { text, replies, backtracked, warnings }: ModuleResult): string[] {
  const got = `got  ${backtracked ? "a backtrack" : text}${warnings.map(({ message }) => `  [${message}]`).join("")}`;
  if (given.backtracks) return backtracked ? [] : ["want a backtrack", got];
  const faults: string[] = [];
  const misworded = wordings.length > 0 && !accepts(wordings, text);
  if (backtracked || misworded || warnings.length > 0 !== (given.warns ?? false)) {
    faults.push(`want ${wordings.join("  or  ") || "any text"}${given.warns ? "  [a warning]" : ""}`, got);
    if (misworded && !backtracked) faults.push(`diff ${difference(wordings, text)}`);
  }
  const replied = (item: string): boolean => replies.some((reply) => reply === item || reply.startsWith(`${item}=`));
  const wanted = tokens(given.replies);
  if (!wanted.every((item) => (item.startsWith("-") ? !replied(item.slice(1)) : replied(item))))
    faults.push(`want the replies {${wanted.join(" ")}}`, `got  the replies {${replies.join(" ")}}`);
  return faults;
}

/** What went wrong, or nothing if the test passes. */
export function runTest(test: Test, languages: Languages, watch?: RealiseOptions): string | undefined {
  const { language, given } = test;
  // A fault in the data stops the run, since it would fail every test alike.
  languages.get(language);
  let faults: string[];
  try {
    faults = faultsOf(test, runSetup(given, languageWith(languages, language, given.dictionary), watch));
  } catch (error) {
    if (!(error instanceof MadoError)) throw error;
    faults = [`want ${test.wordings.join("  or  ") || "no error"}`, `got  the error ${error.message}`];
  }
  return faults.length > 0 ? faults.map((line) => `  ${line}`).join("\n") : undefined;
}
