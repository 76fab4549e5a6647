import { isAbsolute, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { asList } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { FileData } from "../platform/file-data.ts";
import { dataFolders, fileStamp } from "../platform/file-stamp.ts";
import { writeWhole } from "../platform/files.ts";
import { PACKAGE_ROOT } from "../platform/paths.ts";
import { findTests, runTest, type Test } from "../workbench/cases.ts";
import { Coverage } from "../workbench/coverage.ts";
import { junitReport, type TestOutcome } from "../workbench/junit.ts";
import { type DataFlags, openWorkspace } from "./options.ts";
import { EXIT, print, report } from "./output.ts";

export interface TestFlags extends DataFlags {
  name?: string;
  to?: string;
  watch?: boolean;
  junit?: string;
  coverage?: boolean;
  minCoverage?: number;
}

const WATCH_INTERVAL_MS = 300;

function select(tests: Test[], { name: part = "", to }: TestFlags): Test[] {
  const chosen = tests.filter(
    ({ name, language, given }) =>
      (to === undefined || language === to) &&
      `${name} ${given.module ?? ""}`.toLowerCase().includes(part.toLowerCase()),
  );
  if (chosen.length > 0) return chosen;
  const cause =
    tests.length > 0 ? `none of the ${tests.length} tests passes the filter` : "no examples or cases were found";
  throw new MadoError("no-tests", cause);
}

/** Lists what never fired, and says whether every language reached the minimum. With packs, only their rules count. */
async function reportCoverage(coverage: Coverage, data: FileData, tests: Test[], minimum = 0): Promise<boolean> {
  const reports = [...new Set(tests.map(({ language }) => language))]
    .map((language) => coverage.of(data, language, ({ file = "" }) => data.roots.length === 1 || isAbsolute(file)))
    .filter(({ total }) => total > 0);
  for (const { id, place } of reports.flatMap(({ unfired }) => unfired))
    await print(`never fired ${place.file}:${place.line} ${id}`);
  for (const { language, total, unfired, percent } of reports) {
    const shown = `${Math.floor(percent * 10) / 10}% (${total - unfired.length} of ${total} rules and rewrites)`;
    await print(`coverage ${language} ${shown}${percent < minimum ? `, below the minimum of ${minimum}%` : ""}`);
  }
  return reports.every(({ percent }) => percent >= minimum);
}

async function runOnce(paths: string[], flags: TestFlags): Promise<void> {
  const { data, languages } = openWorkspace(flags);
  if (flags.to !== undefined) languages.lexicon(flags.to);
  const roots = data.roots.length > 1 ? data.roots.slice(1) : data.roots;
  const found = findTests(paths.length > 0 ? paths : roots.map((root) => join(root, "rules")), data.languages);
  const tests = select(found, flags);
  const coverage = flags.coverage || flags.minCoverage !== undefined ? new Coverage() : undefined;
  const outcomes: TestOutcome[] = [];
  for (const test of tests) {
    const start = performance.now();
    const fault = runTest(test, languages, coverage?.watch);
    outcomes.push({ test, fault, seconds: (performance.now() - start) / 1000 });
    if (fault) await print(`FAIL ${test.place.file}:${test.place.line} ${test.name} [${test.language}]\n${fault}`);
  }
  if (flags.junit !== undefined) writeWhole(flags.junit, junitReport(outcomes));
  const covered = !coverage || (await reportCoverage(coverage, data, tests, flags.minCoverage));
  const failed = outcomes.filter(({ fault }) => fault).length;
  await print(`${tests.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || !covered ? EXIT.failed : EXIT.done;
}

async function watch(paths: string[], flags: TestFlags): Promise<never> {
  const watched = [...paths, ...asList(flags.glossary), ...dataFolders([PACKAGE_ROOT, ...(flags.pack ?? [])])];
  for (;;) {
    const stamp = fileStamp(watched);
    try {
      await runOnce(paths, flags);
    } catch (error) {
      // A half-written file is to be expected, and the next save may mend it.
      if (!(error instanceof MadoError)) throw error;
      report("error", error.message);
    }
    process.stderr.write("Waiting for changes. Ctrl+C ends.\n");
    while (fileStamp(watched) === stamp) await pause(WATCH_INTERVAL_MS);
  }
}

export function test(paths: string[], flags: TestFlags): Promise<void> {
  return flags.watch ? watch(paths, flags) : runOnce(paths, flags);
}
