import { createReadStream, existsSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { located, MadoError, type Warning } from "../errors.ts";
import { fileError } from "../platform/files.ts";
import { decodeText } from "../readers/encoding.ts";
import type { InputRecord, ReaderContext } from "../readers/reader.ts";
import { recordsIn, type Segment, segmentsOf } from "../readers/segments.ts";
import type { InputFlags } from "./options.ts";
import { fail, report } from "./output.ts";

export interface InputSegment extends Segment {
  file: string;
}

const nameOf = (path: string): string => (path === "-" ? "<stdin>" : path);

async function* chunksOf(path: string, counted: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      counted(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw fileError(error, path);
  }
}

/** The size of the files together; nothing if that of one cannot be known. */
export function totalBytes(paths: string[]): number | undefined {
  const sizes = paths.map((path) => (path === "-" || !existsSync(path) ? undefined : statSync(path).size));
  return sizes.length > 0 && sizes.every((size) => size !== undefined) ? sizes.reduce((a, b) => a + b, 0) : undefined;
}

/** The segments of each file in turn. A file that cannot be read is reported, and the next one is read. */
export async function* inputSegments(
  paths: string[],
  { from, encoding }: InputFlags,
  counted: (bytes: number) => void = () => {},
): AsyncGenerator<InputSegment> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const file = nameOf(path);
    const warn = (message: string): void => report("warning", `${file}: ${message}`);
    try {
      for await (const segment of segmentsOf(chunksOf(path, counted), { from, encoding, file, warn }))
        yield { ...segment, file };
    } catch (error) {
      if (!(error instanceof MadoError) || error.code === "invalid-option") throw error;
      fail(error.at({ file }));
    }
  }
}

export async function* inputRecords(
  paths: string[],
  flags: InputFlags,
  context: ReaderContext,
): AsyncGenerator<{ record: InputRecord; file: string }> {
  for await (const segment of inputSegments(paths, flags)) {
    for (const record of await recordsIn(segment, context)) yield { record, file: segment.file };
  }
}

/** The whole text of an input that is of no use in parts, with the name that messages give it. */
export async function inputText(path: string, encoding?: string): Promise<{ text: string; file: string }> {
  const file = nameOf(path);
  const bytes = await buffer(chunksOf(path, () => {}));
  const warn = ({ message }: Warning): void => report("warning", `${file}: ${message}`);
  return { text: located({ file }, () => decodeText(bytes, encoding, warn)), file };
}
