import { type Command, Option } from "commander";
import { LEVELS } from "../patterns/table.ts";
import { repeatable, wholeNumber, withDataFlags } from "./options.ts";

export function addTranslationCommands(program: Command): void {
  withDataFlags(program.command("translate").description("translate Japanese text into English, a line for a line"))
    .argument("[file...]", "input files; none, or -, is standard input")
    .option("--from <language>", "the language of the text", "ja")
    .option("--to <language>", "the language of the translation", "en")
    .option(
      "--patterns <path>",
      "a bank that learn wrote, a pattern file, or a folder of them (repeatable)",
      repeatable,
    )
    .option(
      "--distance <steps>",
      "how far in the concept hierarchy a word may be from its variable's attribute",
      wholeNumber,
    )
    .option("--explain", "show the patterns that each translation was made from")
    .option("--strict", "make warnings errors")
    .option("--json", "print one object a line, with the method and warnings")
    .action(async (files, flags) => (await import("./translate.ts")).translate(files, flags));

  withDataFlags(program.command("learn").description("learn sentence patterns from a translation memory"))
    .argument("[memory...]", "Japanese and English pairs as TSV, CSV or TMX; none, or -, is standard input")
    .requiredOption("--out <path>", "the pattern bank to write")
    .action(async (files, flags) => (await import("./learn.ts")).learn(files, flags));

  withDataFlags(program.command("patterns").description("list sentence patterns, or search them"))
    .argument("<path...>", "a bank that learn wrote, pattern files, or folders of them")
    .option("--relation <name>", "only those whose clauses have this relation, such as time or time/after")
    .option("--connective <text>", "only those whose clauses are joined by this, such as てから")
    .addOption(new Option("--level <level>", "only those of this level").choices(LEVELS))
    .option("--limit <n>", "print at most n", wholeNumber)
    .option("--json", "print one object a line")
    .action(async (paths, flags) => (await import("./patterns.ts")).patterns(paths, flags));
}
