import { statSync } from "node:fs";
import { join } from "node:path";
import { filesBelow, isFolder } from "./files.ts";

/** The folders of the package or a pack that hold data. */
export function dataFolders(roots: readonly string[]): string[] {
  return roots.flatMap((root) => ["concepts", "dictionaries", "rules"].map((folder) => join(root, folder)));
}

/**
 * A text that changes when a data file at or below these paths is edited, added or removed.
 * Comparing it also catches editors that save by renaming, which `fs.watch` loses track of.
 */
export function fileStamp(paths: readonly string[]): string {
  return paths
    .flatMap((path) => (isFolder(path) ? filesBelow(path) : [path]))
    .map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${file} ${stats?.size} ${stats?.mtimeMs}`;
    })
    .join("\n");
}
