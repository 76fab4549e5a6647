import { MadoError } from "../errors.ts";
import { REPLACEMENT } from "./detect-encoding.ts";
import { DOUBTFUL_ENCODING, StreamDecoder } from "./encoding.ts";
import { looksLikeLines } from "./json.ts";
import type { InputRecord, ReaderContext } from "./reader.ts";
import { checkSize, chooseFormat, chooseReader, JSON_LINES, readRecords } from "./registry.ts";

/** A run of whole records from one input. It can be read without the rest, on any thread. */
export interface Segment {
  text: string;
  format: string;
  /** How many lines stand before it. */
  offset: number;
  /** The input has bytes that are not valid in its encoding, and they stand as replacement characters. */
  damaged: boolean;
}

export interface SegmentOptions {
  from?: string;
  encoding?: string;
  file?: string;
  warn?(message: string): void;
}

/** How much text the format is told from, unless the input shows it sooner or ends. */
const HEAD_LENGTH = 16_384;

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count += 1;
  return count;
}

/** The format of an input that starts so; nothing if more of it is needed. */
function formatOf(head: string, ended: boolean, { from, file }: SegmentOptions): string | undefined {
  const format = chooseFormat(head, from, file);
  // A program at the other end of a pipe may be waiting for the answer to its first line.
  if (format.name === "json" && !ended && looksLikeLines(head, head.length < HEAD_LENGTH)) return JSON_LINES;
  return ended || head.length >= HEAD_LENGTH || (from !== undefined && format.cut) ? format.name : undefined;
}

/** Cuts an input into segments as it arrives, so that its size does not matter where its format has record boundaries. */
export async function* segmentsOf(chunks: AsyncIterable<Uint8Array>, options: SegmentOptions): AsyncGenerator<Segment> {
  const decoder = new StreamDecoder(options.encoding);
  let pending = "";
  let offset = 0;
  let format: string | undefined;
  for await (const chunk of chunks) {
    const added = decoder.push(chunk);
    pending += added;
    format ??= formatOf(pending, false, options);
    if (format === undefined) continue;
    const chosen = chooseFormat("", format);
    const end = (added.includes("\n") && chosen.cut?.(pending)) || 0;
    if (end > 0) {
      const text = pending.slice(0, end);
      pending = pending.slice(end);
      yield { text, format, offset, damaged: decoder.damaged };
      offset += countLines(text);
    }
    checkSize(chosen, pending.length, offset + 1);
  }
  pending += decoder.end();
  if (decoder.doubtful) options.warn?.(DOUBTFUL_ENCODING.message);
  if (pending.trim())
    yield {
      text: pending,
      format: format ?? (formatOf(pending, true, options) as string),
      offset,
      damaged: decoder.damaged,
    };
}

function shifted(record: InputRecord, offset: number): InputRecord {
  const { line, lineOf, error } = record;
  const at = error?.place.line;
  return {
    ...record,
    line: line && line + offset,
    lineOf: lineOf && ((pointer) => (lineOf(pointer) ?? 1) + offset),
    error: error && at ? new MadoError(error.code, error.reason, { ...error.place, line: at + offset }) : error,
  };
}

export function damagedRecord(): MadoError {
  const cause = "the record has bytes that are not valid in the file's encoding; name that with --encoding";
  return new MadoError("unknown-encoding", cause);
}

function checkBytes(record: InputRecord): InputRecord {
  if (record.error || !JSON.stringify(record.document).includes(REPLACEMENT)) return record;
  return { ...record, error: damagedRecord() };
}

/** A segment's records, with their lines counted from the start of the input. */
export async function recordsIn(
  { text, format, offset, damaged }: Segment,
  context: ReaderContext,
): Promise<Iterable<InputRecord>> {
  const reader = await chooseReader(text, format);
  return (function* () {
    for (const record of readRecords(text, reader, context)) {
      const checked = damaged ? checkBytes(record) : record;
      yield offset > 0 ? shifted(checked, offset) : checked;
    }
  })();
}
