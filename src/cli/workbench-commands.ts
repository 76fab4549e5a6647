import { type Command, InvalidArgumentError } from "commander";
import { repeatable, withDataFlags } from "./options.ts";

function percentage(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > 100) throw new InvalidArgumentError("It must be from 0 to 100.");
  return Number(text);
}

export function addWorkbenchCommands(program: Command): void {
  withDataFlags(program.command("test").description("run the examples and module tests in rule files, and case files"))
    .argument("[path...]", "files or folders (default: the shipped rules, or those of the packs)")
    .option("-n, --name <text>", "run only the tests whose name or module holds this text")
    .option("--to <language>", "run only this language's tests")
    .option("-w, --watch", "run again whenever a file changes")
    .option("--junit <file>", "write a JUnit report")
    .option("--coverage", "list the rules and rewrites that never fired")
    .option("--min-coverage <percent>", "also fail if a language's coverage is lower", percentage)
    .action(async (paths, flags) => (await import("./test.ts")).test(paths, flags));

  program
    .command("check")
    .description("validate and lint rules, dictionaries and concepts")
    .argument("[dir]", "a pack, or a folder in one (default: the packs, or else the shipped data)")
    .option("--pack <dir>", "a pack that lies under it (repeatable)", repeatable)
    .option("--strict", "fail on warnings too")
    .option("--json", "print one object for each finding")
    .action(async (dir, flags) => (await import("./check.ts")).check(dir, flags));
}
