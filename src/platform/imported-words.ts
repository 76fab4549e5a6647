import { join } from "node:path";
import { MadoError } from "../errors.ts";
import { DamagedStore, encodeStore } from "../lexicon/store.ts";
import type { MemoryTable, Table } from "../lexicon/table.ts";
import type { WordRecords } from "../lexicon/word-records.ts";
import { newerVersion, VERSIONS } from "../versions.ts";
import { namesIn, writeWhole } from "./files.ts";
import { cacheFolder } from "./paths.ts";
import { openStoreFile } from "./store-cache.ts";

const FORMAT = "store of imported words";
const importFolder = (): string => join(cacheFolder(), "imported");

/** The version is in the name, so that releases which share a cache each keep their own file. */
export function importedWordsFile(language: string): string {
  return join(importFolder(), `${language}.${VERSIONS[FORMAT]}.store`);
}

/** Words that only a later release has imported must not go missing in silence. */
function refuseNewer(language: string): void {
  for (const name of namesIn(importFolder())) {
    const [, of, version] = /^(.*)\.(\d+)\.store$/.exec(name) ?? [];
    const newer = of === language && newerVersion(FORMAT, { version: Number(version) });
    if (newer)
      throw new MadoError(newer.code, `${newer.reason}, or import them again`, { file: join(importFolder(), name) });
  }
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
  if (!table) refuseNewer(language);
  return table && { get: (kind, key) => guarded(() => table.get(kind, key)) };
}
