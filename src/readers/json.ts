import { isRecord } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { InputRecord, Reader } from "./reader.ts";
import { parseYaml } from "./yaml-source.ts";

/** The records of one parsed value: itself, or each item if it is a list. */
export function recordsOf(value: unknown, lineOf: InputRecord["lineOf"]): InputRecord[] {
  const record = (document: unknown, pointer: string): InputRecord => ({
    document,
    pointer,
    label: isRecord(document) && typeof document.label === "string" ? document.label : undefined,
    lineOf,
  });
  return Array.isArray(value) ? value.map((item, index) => record(item, `/${index}`)) : [record(value, "")];
}

/** For an unexpected token V8 gives no position, but it quotes this many characters before it. */
const QUOTED_BEFORE = 10;

function syntaxError(error: unknown, text: string, firstLine: number): MadoError {
  const { message } = error as SyntaxError;
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"(\.\.\.)? is not valid JSON$/s.exec(message);
  const excerptAt = quoted ? text.indexOf(quoted[3] ?? "") : -1;
  const tokenAt = quoted?.[2] ? excerptAt + QUOTED_BEFORE : text.indexOf(quoted?.[1] ?? "\0");
  const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? (tokenAt < 0 ? text.trimEnd().length : tokenAt));
  const before = text.slice(0, offset).split("\n");
  const cause = quoted ? `Unexpected token '${quoted[1]}'` : message.replace(/ (in JSON )?at position.*/s, "");
  return new MadoError("syntax-error", `invalid JSON: ${cause}`, {
    line: firstLine + before.length - 1,
    column: (before.at(-1)?.length ?? 0) + 1,
  });
}

function parse(text: string, line: number, lineOf: InputRecord["lineOf"]): InputRecord[] {
  try {
    return recordsOf(JSON.parse(text), lineOf);
  } catch (error) {
    return [{ error: syntaxError(error, text, line), label: /^\s*\{\s*"label"\s*:\s*"([^"\\]*)"/.exec(text)?.[1] }];
  }
}

/** In a longer text, finding a line would cost more than it is worth; the pointer still gives the place. */
const MOST_LOCATED = 1 << 19;

/** How much of a text is searched for the marks of JSON Lines. */
const SAMPLE = { characters: 1 << 20, lines: 50 };
const WHOLE_OBJECT = /^\s*\{.*\}\s*$/;

/**
 * JSON Lines has a whole object on each line, where a spread-out document starts with half of one.
 * With `surely`, only the first line counts, and it must have ended.
 */
export function looksLikeLines(text: string, surely = false): boolean {
  const [first = "", ...rest] = text.slice(0, SAMPLE.characters).trimStart().split("\n", SAMPLE.lines);
  if (rest.length === 0 || /^\[(?!.*\]\s*$)/.test(first)) return false;
  if (WHOLE_OBJECT.test(first)) return true;
  // The first line may be the bad one, so most of the others decide.
  const filled = rest.filter((line) => line.trim());
  const whole = filled.filter((line) => /^[{[].*[}\]]\s*$/.test(line));
  return !surely && filled.length > 0 && 2 * whole.length >= filled.length;
}

export function* readJsonLines(text: string): Iterable<InputRecord> {
  let line = 0;
  for (const row of text.split("\n")) {
    line += 1;
    if (!row.trim()) continue;
    for (const record of parse(row, line, undefined)) {
      record.line = line;
      yield record;
    }
  }
}

/** One document, an array of documents, or JSON Lines. */
export const jsonReader: Reader<unknown> = {
  name: "json",
  extensions: [".json", ".jsonl", ".ndjson"],
  detect: (text) => /^\s*(\[\s*)*(\{\s*["}]|\]\s*$)/.test(text),
  *read(text) {
    if (!text.trim()) return;
    // JSON is YAML, whose parser keeps positions; it is loaded only when a fault needs its line.
    let source: ReturnType<typeof parseYaml> | undefined;
    const whole = parse(text, 1, (pointer) => {
      source ??= text.length <= MOST_LOCATED ? parseYaml(text) : [];
      return source[0]?.lineOf(pointer);
    });
    yield* whole[0]?.error && looksLikeLines(text) ? readJsonLines(text) : whole;
  },
};
