import { isRecord } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { InputRecord, Reader } from "./reader.ts";
import { parseYaml } from "./yaml-source.ts";

/** The records of one parsed value: itself, or each item if it is a list. */
export function recordsOf(value: unknown, lineOf: (pointer: string) => number): InputRecord[] {
  const record = (document: unknown, pointer: string): InputRecord => ({
    document,
    pointer,
    label: isRecord(document) && typeof document.label === "string" ? document.label : undefined,
    lineOf,
  });
  return Array.isArray(value) ? value.map((item, index) => record(item, `/${index}`)) : [record(value, "")];
}

function syntaxError(error: unknown, text: string, firstLine: number): MadoError {
  const { message } = error as SyntaxError;
  // For an unexpected token V8 gives no position, but it quotes the ten characters before it.
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"(\.\.\.)? is not valid JSON$/s.exec(message);
  const excerptAt = quoted ? text.indexOf(quoted[3] ?? "") : -1;
  const tokenAt = quoted?.[2] ? excerptAt + 10 : text.indexOf(quoted?.[1] ?? "\0");
  const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? (tokenAt < 0 ? text.trimEnd().length : tokenAt));
  const before = text.slice(0, offset).split("\n");
  const cause = quoted ? `Unexpected token '${quoted[1]}'` : message.replace(/ (in JSON )?at position.*/s, "");
  return new MadoError("syntax-error", `invalid JSON: ${cause}`, {
    line: firstLine + before.length - 1,
    column: (before.at(-1)?.length ?? 0) + 1,
  });
}

function parse(text: string, line: number, lineOf: (pointer: string) => number): InputRecord[] {
  try {
    return recordsOf(JSON.parse(text), lineOf);
  } catch (error) {
    return [{ error: syntaxError(error, text, line), label: /^\s*\{\s*"label"\s*:\s*"([^"\\]*)"/.exec(text)?.[1] }];
  }
}

/** JSON Lines has a whole object on a line of its own, at the margin, where a spread-out document has none. */
function isLines(lines: string[]): boolean {
  const filled = lines.filter((line) => line.trim());
  if (filled.length < 2 || /^\s*\[(?!.*\]\s*$)/.test(filled[0] ?? "")) return false;
  const whole = filled.slice(0, 50).filter((line) => /^\s*[{[].*[}\]]\s*$/.test(line)).length;
  return 2 * whole >= Math.min(filled.length, 50) || /^\s*\{.*\}\s*$/.test(filled[0] ?? "");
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
      source ??= parseYaml(text);
      return source[0]?.lineOf(pointer) ?? 1;
    });
    const lines = whole[0]?.error ? text.split("\n") : [];
    if (!isLines(lines)) yield* whole;
    else for (const [index, line] of lines.entries()) if (line.trim()) yield* parse(line, index + 1, () => index + 1);
  },
};
