import { isRecord } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import { MAX_TEXT, MAX_YAML_TEXT, tooLarge } from "../network/limits.ts";
import { jsonReader, readJsonLines } from "./json.ts";
import type { InputRecord, Reader, ReaderContext } from "./reader.ts";
import { yamlReader } from "./yaml.ts";

/** A format whose reader is loaded only when a text needs it. */
interface Format extends Omit<Reader, "read"> {
  load(): Promise<Reader["read"]>;
  /** Where the last whole record of a text ends. A format without this is read all at once. */
  cut?(text: string): number;
  /** The most characters that are read at once, where that is not `MAX_TEXT`. */
  limit?: number;
}

/** What a JSON input is taken as once its lines are seen to be records. */
export const JSON_LINES = "jsonl";

const afterLine = (text: string): number => text.lastIndexOf("\n") + 1;

/** After a blank line that is followed by the start of another record. */
const beforeBlock =
  (start: RegExp) =>
  (text: string): number => {
    let at = text.lastIndexOf("\n\n");
    while (at > 0 && !start.test(text.slice(at + 2, at + 6))) at = text.lastIndexOf("\n\n", at - 1);
    return at > 0 ? at + 2 : 0;
  };

const ready = (reader: Reader): Format => ({ ...reader, load: async () => reader.read.bind(reader) });

/** In the order in which they are asked whether they know a text. */
const formats: Format[] = [
  {
    name: "conllu",
    extensions: [".conllu", ".conll"],
    detect: (text) => /^\d+(\t[^\t\n]*){9}/m.test(text),
    load: async () => (await import("./conllu/reader.ts")).readConllu,
    cut: beforeBlock(/^(#|1[\t-])/),
  },
  {
    name: "amr",
    extensions: [".amr", ".penman"],
    detect: (text) => /^\s*\(/.test(text.replace(/^\s*#.*$/gm, "")),
    load: async () => (await import("./amr/reader.ts")).readAmr,
    cut: beforeBlock(/^(# ::|\()/),
  },
  ready(jsonReader),
  { name: JSON_LINES, extensions: [], load: async () => readJsonLines, cut: afterLine },
  {
    name: "unl",
    extensions: [".unl"],
    detect: (text) => /^\s*(\[[SDW][\]: ]|\{unl|[a-z]{2,3}(:\w+)?\()/m.test(text),
    load: async () => (await import("./unl/reader.ts")).readUnl,
  },
  {
    name: "ja",
    extensions: [],
    load: async () => (await import("../analysis/reader.ts")).loadJapaneseReader(),
    cut: afterLine,
  },
  { ...ready(yamlReader), limit: MAX_YAML_TEXT },
];

/** Adds an input format, or replaces the one of the same name. */
export function registerReader(reader: Reader<unknown>): void {
  formats.unshift(ready(reader));
}

export function formatNames(): string[] {
  return [...new Set(formats.map(({ name }) => name))];
}

/** The format that is named, else the one for the file's extension, else the one that knows the text. */
export function chooseFormat(text: string, from: string | undefined, file = ""): Format {
  const format =
    from === undefined
      ? (formats.find(({ extensions }) => extensions.some((extension) => file.toLowerCase().endsWith(extension))) ??
        formats.find((each) => each.detect?.(text)) ??
        formats.at(-1))
      : formats.find(({ name }) => name === from);
  if (!format) throw new MadoError("invalid-option", `unknown format "${from}"${suggest(String(from), formatNames())}`);
  return format;
}

/** Refuses more text at once than the format's reader can hold in a modest heap. */
export function checkSize({ name, cut, limit = MAX_TEXT }: Format, length: number, line?: number): void {
  if (length <= limit) return;
  const advice = cut ? "" : "; for a larger batch, use JSON Lines";
  throw tooLarge(`${cut ? "a record" : `${name} input`} may have at most ${limit} characters${advice}`).at({ line });
}

export async function chooseReader(text: string, from: string | undefined, file = ""): Promise<Reader> {
  const format = chooseFormat(text, from, file);
  if (!format.cut) checkSize(format, text.length);
  return { ...format, read: await format.load() };
}

/** The records of a text, each labelled if its format gives labels. */
export function* readRecords(text: string, reader: Reader, context: ReaderContext): Iterable<InputRecord> {
  for (const record of reader.read(text, context)) {
    const { document, label } = record;
    const unlabelled = label !== undefined && isRecord(document) && document.label === undefined;
    yield unlabelled ? { ...record, document: { label, ...document } } : record;
  }
}

/** Does something with a record's document, and gives any fault its place in the file. */
export function withRecord<T>(
  record: InputRecord,
  file: string | undefined,
  work: (document: unknown) => T,
): T | MadoError {
  try {
    if (record.error) throw record.error;
    return work(record.document);
  } catch (error) {
    if (!(error instanceof MadoError)) throw error;
    const { code, reason, place } = error;
    if (place.file !== undefined) return error;
    const pointer = (record.pointer ?? "") + (place.pointer ?? "");
    const line = place.line ?? record.lineOf?.(pointer) ?? record.line;
    return new MadoError(code, reason, { ...place, file, line, pointer: pointer || undefined });
  }
}
