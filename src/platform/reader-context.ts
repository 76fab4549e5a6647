import { join } from "node:path";
import { Cache, isRecord } from "../collections.ts";
import { readDataFile } from "../compile/data-file.ts";
import { READER_TABLE_SCHEMAS } from "../compile/schemas.ts";
import type { Languages } from "../engine/language.ts";
import { MemoryTable } from "../lexicon/table.ts";
import type { ReaderContext } from "../readers/reader.ts";
import type { FileData } from "./file-data.ts";
import { cachedTable, type StoreRecipe } from "./store-cache.ts";

/** The folder under `rules` that holds a folder of mapping tables for each input format. */
export const READERS_FOLDER = "readers";

/** Maps merge key by key; in a list the later file's items go first, since the first that fits is used. */
function overlay(lower: unknown, upper: unknown): unknown {
  if (Array.isArray(lower) && Array.isArray(upper)) return [...upper, ...lower];
  if (!isRecord(lower) || !isRecord(upper)) return upper;
  const merged = Object.entries(upper).map(([key, value]) => [
    key,
    Object.hasOwn(lower, key) ? overlay(lower[key], value) : value,
  ]);
  return { ...lower, ...Object.fromEntries(merged) };
}

export function readerTableRecipe(data: FileData, format: string): StoreRecipe<{ table: unknown }> {
  const sources = data.sources([join("rules", READERS_FOLDER, format)], "");
  function compile(): MemoryTable<{ table: unknown }> {
    const table = new MemoryTable<{ table: unknown }>();
    const files = sources
      .layers()
      .flat()
      .map((source) => readDataFile<unknown>(source, READER_TABLE_SCHEMAS[format] ?? {}).data);
    table.set("table", "", files.reduce(overlay, {}));
    return table;
  }
  return { name: `reader-${format}`, sources, compile };
}

export function readerContext(data: FileData, languages: Languages, dialect?: string): ReaderContext {
  const tables = new Cache<unknown>();
  return {
    languages,
    dialect,
    table: <T>(format: string) =>
      tables.get(format, () => cachedTable(readerTableRecipe(data, format)).get("table", "")) as T,
  };
}
