import { openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { DamagedStore, encodeStore, openStore } from "../lexicon/store.ts";
import type { MemoryTable, Table } from "../lexicon/table.ts";
import { keepInCache } from "./cache.ts";
import { cacheFolder, SHIPPED_STORES } from "./paths.ts";

export interface StoreRecipe<Records> {
  name: string;
  sources: { fingerprint: string; unchanged(): boolean };
  compile(): MemoryTable<Records>;
}

/** One descriptor for each file, however many generators read it. */
const descriptors = new Map<string, number>();

/** The store in a file, or nothing if there is no such file. */
export function openStoreFile<Records>(path: string): Table<Records> | undefined {
  let descriptor: number;
  try {
    const { ino, mtimeMs } = statSync(path);
    const identity = `${path} ${ino} ${mtimeMs}`;
    descriptor = descriptors.get(identity) ?? openSync(path, "r");
    descriptors.set(identity, descriptor);
  } catch {
    return undefined;
  }
  return openStore((offset, length) => {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  });
}

export function storeFileName({ name, sources }: StoreRecipe<unknown>): string {
  return `${name}.${sources.fingerprint}.store`;
}

function rebuild<Records>(recipe: StoreRecipe<Records>, folder: string): Table<Records> {
  const bytes = encodeStore(recipe.compile());
  // What was read after an edit does not belong under the old fingerprint.
  if (recipe.sources.unchanged()) keepInCache(join(folder, storeFileName(recipe)), bytes);
  return openStore((offset, length) => bytes.subarray(offset, offset + length));
}

/** A compiled table, from the package if its sources are unchanged, else from the cache, else compiled now. */
export function cachedTable<Records>(recipe: StoreRecipe<Records>): Table<Records> {
  const folder = join(cacheFolder(), "stores");
  const untried = [SHIPPED_STORES, folder].map((each) => join(each, storeFileName(recipe)));
  let table: Table<Records> | undefined;
  return {
    get(kind, key) {
      for (;;) {
        try {
          while (!table) {
            const path = untried.shift();
            table = path ? openStoreFile<Records>(path) : rebuild(recipe, folder);
          }
          return table.get(kind, key);
        } catch (error) {
          if (!(error instanceof DamagedStore)) throw error;
          table = undefined;
        }
      }
    },
  };
}
