import type { Command } from "commander";
import { withDataFlags } from "./options.ts";

export function addWorkbenchCommands(program: Command): void {
  withDataFlags(program.command("test").description("run the examples in rule files, and case files"))
    .argument("[path...]", "files or folders (default: the shipped rules, or those of the packs)")
    .action(async (paths, flags) => (await import("./test.ts")).test(paths, flags));
}
