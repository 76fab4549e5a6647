// Translation memories: tab-separated pairs, and TMX.

import { SaxesParser } from "saxes";
import { countJapanese } from "../../analysis/tokens.ts";
import { MadoError, type Place } from "../../errors.ts";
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
  if (!target.trim()) return skip("it has no English sentence");
  if (countJapanese(target) > countJapanese(source))
    return skip("the Japanese must come first, and the English second");
  if (countJapanese(source) === 0) return skip("its first sentence is not Japanese");
  if (countJapanese(target) * 2 > target.length) return skip("its second sentence is not English");
  return { source, target, place };
}

/** Spreadsheets put a field that holds quotation marks in quotation marks, and double those inside. */
function unquoted(field: string): string {
  return /^"(?:[^"]|"")*"$/.test(field) && field.includes('""') ? field.slice(1, -1).replaceAll('""', '"') : field;
}

function readTsv(text: string, file: string): (MemoryPair | MadoError)[] {
  return text.split("\n").flatMap((line, index) => {
    if (!line.trim()) return [];
    const place = { file, line: index + 1 };
    const [source = "", target] = line.split("\t").map(unquoted);
    if (target === undefined) return [new MadoError("skipped-pair", "it has no tab between two sentences", place)];
    return [pairOf(source, target, place)];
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
  return isTmx ? readTmx(text, file) : readTsv(text, file);
}
