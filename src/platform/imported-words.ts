import { join } from "node:path";
import { MadoError } from "../errors.ts";
import { DamagedStore, encodeStore } from "../lexicon/store.ts";
import type { MemoryTable, Table } from "../lexicon/table.ts";
import type { WordRecords } from "../lexicon/word-records.ts";
import { writeWhole } from "./files.ts";
import { cacheFolder } from "./paths.ts";
import { openStoreFile } from "./store-cache.ts";

export function importedWordsFile(language: string): string {
  return join(cacheFolder(), "imported", `${language}.1.store`);
}

export function saveImportedWords(language: string, table: MemoryTable<WordRecords>): void {
  writeWhole(importedWordsFile(language), encodeStore(table));
}

/** The words that the user has imported, if any. Their source is not kept, so damage cannot be mended here. */
export function openImportedWords(language: string): Table<WordRecords> | undefined {
  const file = importedWordsFile(language);
  function guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DamagedStore)) throw error;
      throw new MadoError("damaged-import", "the imported words are damaged; import them again, or delete this file", {
        file,
      });
    }
  }
  const table = guarded(() => openStoreFile<WordRecords>(file));
  return table && { get: (kind, key) => guarded(() => table.get(kind, key)) };
}
