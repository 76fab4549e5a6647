#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { MadoError } from "../errors.ts";
import { PACKAGE_ROOT } from "../platform/paths.ts";
import { addCommands } from "./commands.ts";
import { EXIT, report } from "./output.ts";

const USAGE_FAULTS = ["invalid-option", "unknown-language", "invalid-pack"];

// A reader such as `head` may close the pipe before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const program = new Command("mado")
  .description("Writes English or Japanese from meaning.")
  .version(JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version)
  .exitOverride();
addCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else if (error instanceof MadoError) {
    report("error", error.message);
    process.exitCode = USAGE_FAULTS.includes(error.code) ? EXIT.usage : EXIT.failed;
  } else throw error;
}
