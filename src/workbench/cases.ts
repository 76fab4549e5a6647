import { relative } from "node:path";
import { asList } from "../collections.ts";
import { caseFileSchema, type TestCase } from "../compile/case-schema.ts";
import { readDataFile } from "../compile/data-file.ts";
import { type RuleFile, ruleSchema } from "../compile/rule-schema.ts";
import { realiseOptions } from "../engine/generator.ts";
import type { Languages } from "../engine/language.ts";
import { type RealiseOptions, realise } from "../engine/realise.ts";
import { located, MadoError, type Place } from "../errors.ts";
import { buildNetwork } from "../network/network.ts";
import { filesBelow, isFolder, readBytes } from "../platform/files.ts";
import { READERS_FOLDER } from "../platform/reader-context.ts";
import { decodeText } from "../readers/encoding.ts";
import { parseYaml } from "../readers/yaml-source.ts";

/** One case in one language. */
export interface Test {
  name: string;
  place: Place;
  language: string;
  wordings: string[];
  given: TestCase;
}

/** "a{b|c}" accepts "ab" and "ac"; braces nest. */
export function accepts(wordings: readonly string[], text: string): boolean {
  const operators: Record<string, string> = { "{": "(?:", "}": ")", "|": "|" };
  const source = (wording: string): string =>
    wording.replace(/[{}|.*+?^$()[\]\\]/g, (sign) => operators[sign] ?? `\\${sign}`);
  return wordings.some((wording) => new RegExp(`^(?:${source(wording)})$`, "u").test(text));
}

function testsIn(path: string, languages: readonly string[]): Test[] {
  const name = relative(".", path).startsWith("..") ? path : relative(".", path);
  const source = { name, text: located({ file: name }, () => decodeText(readBytes(path))) };
  const isCaseFile = Array.isArray(parseYaml(source.text)[0]?.value);
  const { data, place } = readDataFile<RuleFile | TestCase[]>(source, isCaseFile ? caseFileSchema : ruleSchema);
  const ownLanguage = path.split(/[\\/]/).findLast((folder) => languages.includes(folder));
  return (Array.isArray(data) ? data : (data.examples ?? [])).flatMap((given, index) => {
    const here = isCaseFile ? place(index) : place("examples", index);
    const tests = languages.flatMap((language) => {
      const wordings = asList(
        (given[language] ?? (language === ownLanguage ? given.text : undefined)) as string | string[] | undefined,
      );
      return wordings.length > 0
        ? [{ name: String(given.name ?? wordings[0]), place: here, language, wordings, given }]
        : [];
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

/** What went wrong, or nothing if the test passes. */
export function runTest(
  { language, wordings, given }: Test,
  languages: Languages,
  watch?: RealiseOptions,
): string | undefined {
  const want = `  want ${wordings.join("  or  ")}${given.warns ? "  [a warning]" : ""}`;
  // A fault in the data stops the run, since it would fail every test alike.
  const loaded = languages.get(language);
  try {
    const { text, warnings } = realise(buildNetwork(given.input), loaded, { ...realiseOptions(given), ...watch });
    if (accepts(wordings, text) && warnings.length > 0 === (given.warns ?? false)) return undefined;
    return `${want}\n  got  ${text}${warnings.map(({ message }) => `  [${message}]`).join("")}`;
  } catch (error) {
    if (!(error instanceof MadoError)) throw error;
    return `${want}\n  got  the error ${error.message}`;
  }
}
