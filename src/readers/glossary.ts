import { isRecord, own } from "../collections.ts";
import { GLOSSARY_KEYS, type GlossaryEntry, type PlacedEntry } from "../compile/glossary.ts";
import { MadoError } from "../errors.ts";
import { newerVersion } from "../versions.ts";
import { type Row, readRows } from "./spreadsheet.ts";
import { parseYaml } from "./yaml-source.ts";

const DEFAULT_COLUMNS = ["concept", "en", "ja", "parent"];
const COLUMN_NAMES: Record<string, string> = {
  english: "en",
  japanese: "ja",
  "part of speech": "pos",
  概念: "concept",
  英語: "en",
  日本語: "ja",
  親: "parent",
  上位概念: "parent",
  品詞: "pos",
  読み: "reading",
};

function columnName(cell: string): string {
  const name = cell.normalize("NFKC").trim().toLowerCase();
  return own(COLUMN_NAMES, name) ?? name;
}

const fault = (cause: string, line: number | undefined): MadoError =>
  new MadoError("invalid-glossary", cause, { line });

/** A `version` that holds a term is the concept of that name. */
const isHeader = (key: string, value: unknown): boolean => key === "$schema" || (key === "version" && value === 1);

function readYaml(text: string, file: string): PlacedEntry[] {
  return parseYaml(text).flatMap(({ value, error, lineOf }) => {
    if (error) throw error;
    if (typeof value !== "object") throw fault("a glossary is a list of terms, or a map from concepts to terms", 1);
    const newer = newerVersion("glossary", value);
    if (newer) throw newer.at({ line: lineOf(["version"]) });
    const items = Object.entries(value ?? []).filter(([key, term]) => !isHeader(key, term));
    return items.map(([key, term]) => {
      const place = { file, line: lineOf([key]) };
      if (!isRecord(term)) throw fault("a term needs keys such as concept, en and ja", place.line);
      const cells = Object.entries(term).flatMap(([name, cell]) =>
        cell === null ? [] : [[columnName(name), typeof cell === "number" ? String(cell) : cell]],
      );
      return {
        entry: { ...(!Array.isArray(value) && { concept: key }), ...Object.fromEntries(cells) } as GlossaryEntry,
        place,
      };
    });
  });
}

function readCsv(text: string, file: string, languages: readonly string[]): PlacedEntry[] {
  const known = [...GLOSSARY_KEYS, ...languages];
  const rows = readRows(text);
  const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell.trim());
  const header = rows.findIndex((row) => filled(row).filter((cell) => known.includes(columnName(cell))).length > 1);
  const columns = rows[header]?.cells.map(columnName) ?? DEFAULT_COLUMNS;
  if (!columns.includes("concept")) throw fault(`the header has no column named "concept"`, rows[header]?.line);
  // What stands above the header, or alone in a first row, is a title.
  const firstFull = rows.findIndex((row) => filled(row).length > 1);
  const start = header >= 0 ? header + 1 : Math.max(0, firstFull);
  return rows.slice(start).map(({ cells, line }) => {
    const place = { file, line };
    if (cells.slice(columns.length).some((cell) => cell.trim()))
      throw fault(`the row has more than ${columns.length} cells; quote a term that holds the delimiter`, line);
    const pairs = columns.flatMap((name, index) =>
      known.includes(name) && cells[index]?.trim() ? [[name, cells[index].trim()]] : [],
    );
    if (pairs.length < 2) throw fault("the row needs a concept and a term", line);
    return { entry: Object.fromEntries(pairs) as GlossaryEntry, place };
  });
}

/** A glossary in YAML, or in CSV as a spreadsheet saves it. */
export function readGlossary(text: string, file: string, languages: readonly string[]): PlacedEntry[] {
  return /\.(ya?ml|json)$/i.test(file) ? readYaml(text, file) : readCsv(text, file, languages);
}
