import { buffer } from "node:stream/consumers";
import { located, MadoError } from "../errors.ts";
import { readBytes } from "../platform/files.ts";
import { decodeText } from "../readers/encoding.ts";
import type { InputRecord, ReaderContext } from "../readers/reader.ts";
import { chooseReader, readRecords } from "../readers/registry.ts";
import type { InputFlags } from "./options.ts";
import { fail } from "./output.ts";

/** The records of each file in turn. A file that cannot be read is reported, and the next one is read. */
export async function* inputRecords(
  paths: string[],
  { from, encoding }: InputFlags,
  context: ReaderContext,
): AsyncGenerator<{ record: InputRecord; file: string }> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const file = path === "-" ? "<stdin>" : path;
    let text: string;
    try {
      const bytes = path === "-" ? await buffer(process.stdin) : readBytes(path);
      text = located({ file }, () => decodeText(bytes, encoding));
    } catch (error) {
      if (!(error instanceof MadoError) || error.code === "invalid-option") throw error;
      fail(error);
      continue;
    }
    for (const record of readRecords(text, await chooseReader(text, from, path), context)) yield { record, file };
  }
}
