import { openSync, readSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { MadoError } from "../errors.ts";
import { DamagedStore, encodeStore, openStore } from "../lexicon/store.ts";
import type { MemoryTable, Table } from "../lexicon/table.ts";
import { namesIn, writeWhole } from "./files.ts";
import { cacheFolder, SHIPPED_STORES } from "./paths.ts";

export interface StoreRecipe<Records> {
  name: string;
  /** Changes whenever the sources do. */
  fingerprint: string;
  compile(): MemoryTable<Records>;
}

/** How many stores of one name the cache keeps: enough for several packs, and not one for every edit ever made. */
const KEPT_VERSIONS = 8;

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

export function storeFileName({ name, fingerprint }: StoreRecipe<unknown>): string {
  return `${name}.${fingerprint}.store`;
}

function prune(folder: string, name: string): void {
  const versions = namesIn(folder)
    .filter((file) => file.startsWith(`${name}.`))
    .map((file) => join(folder, file));
  const age = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  for (const path of versions.sort((a, b) => age(b) - age(a)).slice(KEPT_VERSIONS)) rmSync(path, { force: true });
}

function rebuild<Records>(recipe: StoreRecipe<Records>, folder: string): Table<Records> {
  const bytes = encodeStore(recipe.compile());
  try {
    writeWhole(join(folder, storeFileName(recipe)), bytes);
    prune(folder, recipe.name);
  } catch (error) {
    // With no cache to write to, the work is done again next time.
    if (!(error instanceof MadoError) && !(error as NodeJS.ErrnoException).code) throw error;
  }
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
