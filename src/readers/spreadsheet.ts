// Tables as spreadsheets save them, for glossaries and translation memories.

import { MadoError } from "../errors.ts";
import { loadCsv } from "../platform/libraries.ts";

const DELIMITERS = [",", ";", "\t"];

export interface Row {
  cells: string[];
  /** Where it ends. */
  line: number;
}

/** The rows that are not blank. Unless it is `strict`, a quotation mark inside a cell is a character like any other. */
export function parseRows(text: string, delimiter: string, strict = false): Row[] | MadoError {
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: !strict, trim: true, info: true };
    const records = loadCsv().parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    return records
      .map(({ record, info }) => ({ cells: record, line: info.lines }))
      .filter(({ cells }) => cells.some((cell) => cell.trim()));
  } catch (error) {
    const { message, lines } = error as Error & { lines?: number };
    return new MadoError("syntax-error", `invalid CSV: ${message}`, { line: lines });
  }
}

/** The rows by the delimiter that splits the most of them. A delimiter that leads to a fault beats only one that splits none. */
export function readRows(text: string): Row[] {
  const merit = (rows: Row[] | MadoError): number =>
    Array.isArray(rows) ? rows.filter(({ cells }) => cells.length > 1).length : 0.5;
  // Excel may announce its delimiter in a first line.
  const body = text.replace(/^sep=.$/im, "");
  const [rows = []] = DELIMITERS.map((delimiter) => parseRows(body, delimiter)).sort((a, b) => merit(b) - merit(a));
  if (!Array.isArray(rows)) throw rows;
  return rows;
}
