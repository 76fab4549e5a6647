import { rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { MadoError } from "../errors.ts";
import { namesIn, writeWhole } from "./files.ts";

/** How many files of one name the cache keeps: enough for several packs, and not one for every edit ever made. */
const KEPT_VERSIONS = 8;

/** The versions of a file share its name up to the first dot. */
function prune(path: string): void {
  const [folder, name] = [dirname(path), basename(path).split(".")[0]];
  const versions = namesIn(folder)
    .filter((file) => file.startsWith(`${name}.`))
    .map((file) => join(folder, file));
  const age = (each: string): number => statSync(each, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  for (const each of versions.sort((a, b) => age(b) - age(a)).slice(KEPT_VERSIONS)) rmSync(each, { force: true });
}

/** Writes a file in the user's cache. With no cache to write to, the work is done again next time. */
export function keepInCache(path: string, content: Uint8Array | string): void {
  try {
    writeWhole(path, content);
    prune(path);
  } catch (error) {
    if (!(error instanceof MadoError) && !(error as NodeJS.ErrnoException).code) throw error;
  }
}
