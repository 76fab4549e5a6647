import { join } from "node:path";
import { MadoError } from "../errors.ts";
import { findTests, runTest } from "../workbench/cases.ts";
import { type DataFlags, openWorkspace } from "./options.ts";
import { EXIT, print } from "./output.ts";

export async function test(paths: string[], flags: DataFlags): Promise<void> {
  const { data, languages } = openWorkspace(flags);
  const roots = data.roots.length > 1 ? data.roots.slice(1) : data.roots;
  const tests = findTests(paths.length > 0 ? paths : roots.map((root) => join(root, "rules")), data.languages);
  if (tests.length === 0) throw new MadoError("no-tests", "no examples or cases were found");
  let failed = 0;
  for (const each of tests) {
    const fault = runTest(each, languages);
    if (fault === undefined) continue;
    failed += 1;
    await print(`FAIL ${each.place.file}:${each.place.line} ${each.name} [${each.language}]\n${fault}`);
  }
  await print(`${tests.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = EXIT.failed;
}
