import { isMainThread } from "node:worker_threads";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type GenerateOptions, STYLES, TENSES } from "../engine/generator.ts";
import type { Languages } from "../engine/language.ts";
import { FileData } from "../platform/file-data.ts";
import { type DataOptions, loadLanguages } from "../platform/load.ts";
import { readerContext } from "../platform/reader-context.ts";
import type { ReaderContext } from "../readers/reader.ts";
import { formatNames } from "../readers/registry.ts";
import { report } from "./output.ts";

export interface DataFlags {
  pack?: string[];
  glossary?: string;
  encoding?: string;
}

export interface InputFlags extends DataFlags {
  from?: string;
  dialect?: string;
}

export interface WordingFlags extends InputFlags, GenerateOptions {
  to: string;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

/** Gathers the values of a repeatable flag. */
export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function withDataFlags(command: Command): Command {
  return command
    .option(
      "--pack <dir>",
      "lay a folder of rules, dictionaries and concepts over the shipped ones (repeatable)",
      repeatable,
    )
    .option("--glossary <file>", "your own terms, as YAML or CSV")
    .option("--encoding <name>", "the encoding of the files, where it cannot be told from their bytes");
}

export function withInputFlags(command: Command): Command {
  return withDataFlags(command)
    .argument("[file...]", "input files; none, or -, is standard input")
    .option("--dialect <name>", "classic or 2010 for UNL, en or ja for CoNLL-U (default: by content)")
    .addOption(
      new Option("--from <format>", "the input format (default: by extension, then by content)").choices(formatNames()),
    );
}

export function withWordingFlags(command: Command): Command {
  return withInputFlags(command.requiredOption("--to <language>", "en, ja, or a language that a pack adds"))
    .addOption(new Option("--style <style>", "polite is です・ます").choices(STYLES))
    .addOption(new Option("--tense <tense>", "the tense of a main clause that has none").choices(TENSES));
}

export interface Workspace {
  data: FileData;
  languages: Languages;
  context: ReaderContext;
}

/** The library's options for the data that the flags name. */
export function dataOptions({ pack, glossary, encoding }: DataFlags): DataOptions & { glossary?: string } {
  // Workers open the files that the main thread has already reported on.
  const onWarning: DataOptions["onWarning"] = ({ message }) => isMainThread && report("warning", message);
  return { packs: pack, glossary, encoding, onWarning };
}

export function openWorkspace(flags: InputFlags): Workspace {
  const data = new FileData(flags.pack);
  const languages = loadLanguages(dataOptions(flags), data);
  return { data, languages, context: readerContext(data, languages, flags.dialect) };
}
