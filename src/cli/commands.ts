// The commands and their flags. Each command's code is loaded only when it runs.

import { Argument, type Command, Option } from "commander";
import { wholeNumber, withDataFlags, withInputFlags, withWordingFlags } from "./options.ts";
import { addServeCommand } from "./serve-command.ts";
import { addTranslationCommands } from "./translation-commands.ts";
import { addWorkbenchCommands } from "./workbench-commands.ts";

export function addCommands(program: Command): void {
  withWordingFlags(program.command("generate").description("write one line of text for each document"))
    .option("--alternatives <n>", "give up to n other wordings, after tabs", wholeNumber)
    .option("--jobs <n>", "work on n threads; the output keeps the order of the input", wholeNumber)
    .option("--strict", "make warnings errors")
    .option("--json", "print one object a line, with warnings and word positions")
    .action(async (files, flags) => (await import("./generate.ts")).generate(files, flags));

  withInputFlags(program.command("convert").description("print any readable input as JSON Lines in the network form"))
    .addOption(new Option("--as <form>", "svg draws each network, one picture a line").choices(["json", "svg"]))
    .action(async (files, flags) => (await import("./convert.ts")).convert(files, flags));

  withWordingFlags(
    program.command("trace").description("show how each document is prepared and walked, step by step"),
  ).action(async (files, flags) => (await import("./trace.ts")).trace(files, flags));

  withDataFlags(
    program.command("lookup").description("show a word's senses, with glosses, parents and words in each language"),
  )
    .argument("<word...>", "a headword, a sense name, or a word of any language")
    .option("--json", "print one object for each sense")
    .action(async (words, flags) => (await import("./lookup.ts")).lookup(words.join(" "), flags));

  addTranslationCommands(program);
  addWorkbenchCommands(program);
  addServeCommand(program);

  program
    .command("lexicon")
    .description("manage imported words")
    .command("import")
    .description("widen the Japanese dictionary from an EDICT file")
    .addArgument(new Argument("<format>").choices(["edict"]))
    .argument("<path>", "the file")
    .option("--encoding <name>", "its encoding, where that cannot be told from its bytes")
    .action(async (_format, path, flags) => (await import("./import.ts")).importEdict(path, flags));
}
