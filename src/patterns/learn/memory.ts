// Translation memories: tables of pairs, and TMX.

import { SaxesParser } from "saxes";
import { countJapanese } from "../../analysis/tokens.ts";
import { located, MadoError, type Place } from "../../errors.ts";
import { parseRows, type Row, readRows } from "../../readers/spreadsheet.ts";
import { LANGUAGES } from "../kit.ts";

export interface MemoryPair {
  source: string;
  target: string;
  place: Place;
}

/** These TMX elements hold the formatting codes of the original document, and none of its text. */
const CODES = new Set(["bpt", "ept", "it", "ph", "ut"]);

function pairOf(source: string, target: string, place: Place): MemoryPair | MadoError {
  const skip = (cause: string): MadoError => new MadoError("skipped-pair", cause, place);
  if (!source.trim()) return skip("it has no Japanese sentence");
  if (countJapanese(target) > countJapanese(source)) return skip("its languages are the other way round from the rest");
  if (countJapanese(source) === 0) return skip("it has no Japanese sentence");
  if (!target.trim() || countJapanese(target) * 2 > target.length) return skip("it has no English sentence");
  return { source, target, place };
}

/** Spreadsheets put a field that holds quotation marks in quotation marks, and double those inside. */
function unquoted(field: string): string {
  return /^"(?:[^"]|"")*"$/.test(field) && field.includes('""') ? field.slice(1, -1).replaceAll('""', '"') : field;
}

/** Plain TSV has no quoting, and a sentence may well be a quotation. So marks count as quoting only on a sign of it. */
function tabbedRows(text: string): Row[] {
  const hasQuoting = /^"|""|\t"[^"\t\n]*[\t\n]/m.test(text);
  const parsed = hasQuoting && parseRows(text, "\t", true);
  if (Array.isArray(parsed)) return parsed;
  return text
    .split("\n")
    .flatMap((row, index) => (row.trim() ? [{ cells: row.split("\t").map(unquoted), line: index + 1 }] : []));
}

/** An English comma that no one quoted would cut its sentence short in silence, so the rows must be of one width. */
function csvRows(text: string, file: string): Row[] {
  const rows = located({ file }, () => readRows(text));
  const full = rows.filter(({ cells }) => cells.length > 1);
  const width = full.reduce((least, { cells }) => Math.min(least, cells.length), Number.POSITIVE_INFINITY);
  const wider = full.find(({ cells }) => cells.length > width);
  if (!wider) return rows;
  const cause = `the row has more than ${width} cells; quote a sentence that holds the delimiter, or use tabs`;
  throw new MadoError("syntax-error", cause, { file, line: wider.line });
}

function readTable(text: string, file: string): (MemoryPair | MadoError)[] {
  const rows = /\.csv$/i.test(file) || !text.includes("\t") ? csvRows(text, file) : tabbedRows(text);
  const turned = rows.filter(({ cells: [first = "", second = ""] }) => countJapanese(second) > countJapanese(first));
  const englishFirst = 2 * turned.length > rows.length;
  return rows.map(({ cells: [first = "", second], line }) => {
    const place = { file, line };
    if (second === undefined)
      return new MadoError("skipped-pair", "it has no tab or other delimiter between two sentences", place);
    return englishFirst ? pairOf(second, first, place) : pairOf(first, second, place);
  });
}

function readTmx(text: string, file: string): (MemoryPair | MadoError)[] {
  const pairs: (MemoryPair | MadoError)[] = [];
  const parser = new SaxesParser();
  const open: string[] = [];
  let segments = new Map<string, string>();
  let [language, line] = ["", 1];
  const append = (piece: string): void => {
    if (open.includes("seg") && !open.some((name) => CODES.has(name))) {
      segments.set(language, (segments.get(language) ?? "") + piece);
    }
  };
  parser.on("opentag", ({ name, attributes }) => {
    open.push(name);
    if (name === "tu") [segments, line] = [new Map(), parser.line];
    if (name !== "tuv") return;
    const [code = ""] = (attributes["xml:lang"] ?? attributes.lang ?? "").toLowerCase().split(/[-_]/);
    // Of two variants in one language, such as en-US and en-GB, the first is used.
    language = segments.has(code) ? "" : code;
  });
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("closetag", ({ name }) => {
    open.pop();
    if (name !== "tu") return;
    pairs.push(pairOf(segments.get(LANGUAGES.from) ?? "", segments.get(LANGUAGES.to) ?? "", { file, line }));
  });
  parser.on("error", ({ message }) => {
    const cause = `the TMX is not well-formed: ${message.replace(/^\d+:\d+: /, "")}`;
    throw new MadoError("syntax-error", cause, { file, line: parser.line, column: parser.column });
  });
  parser.write(text).close();
  return pairs;
}

/** Each pair of a memory, or the reason why it is skipped. XML that is not well-formed is an error. */
export function readMemory(text: string, file: string): (MemoryPair | MadoError)[] {
  const isTmx = /\.tmx$/i.test(file) || /^\s*<(\?xml|!DOCTYPE|tmx)\b/.test(text);
  return isTmx ? readTmx(text, file) : readTable(text, file);
}
