import { append } from "../collections.ts";
import type { Test } from "./cases.ts";
import { escapeXml } from "./xml.ts";

export interface TestOutcome {
  test: Test;
  /** What went wrong, if anything did. */
  fault: string | undefined;
  seconds: number;
}

function counts(outcomes: TestOutcome[]): string {
  return `tests="${outcomes.length}" failures="${outcomes.filter(({ fault }) => fault !== undefined).length}"`;
}

function testCase({ test: { name, language, place }, fault, seconds }: TestOutcome): string {
  const file = escapeXml(place.file ?? "");
  const head = `    <testcase name="${escapeXml(`${name} [${language}]`)}" classname="${file}" file="${file}" line="${place.line}" time="${seconds.toFixed(4)}"`;
  if (fault === undefined) return `${head}/>`;
  const summary = escapeXml(fault.trim().split("\n", 1).join(""));
  return `${head}>\n      <failure message="${summary}">${escapeXml(fault)}</failure>\n    </testcase>`;
}

/** A JUnit report, with a suite for each file. */
export function junitReport(outcomes: TestOutcome[]): string {
  const byFile = new Map<string, TestOutcome[]>();
  for (const outcome of outcomes) append(byFile, outcome.test.place.file ?? "", outcome);
  const suites = [...byFile].flatMap(([file, inFile]) => [
    `  <testsuite name="${escapeXml(file)}" ${counts(inFile)}>`,
    ...inFile.map(testCase),
    "  </testsuite>",
  ]);
  const root = `<testsuites name="mado" ${counts(outcomes)}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>", ""].join("\n");
}
