import { statSync } from "node:fs";
import { join } from "node:path";
import { filesBelow } from "./files.ts";
import { DATA_FOLDERS } from "./paths.ts";

export function dataFolders(roots: readonly string[]): string[] {
  return roots.flatMap((root) => DATA_FOLDERS.map((folder) => join(root, folder)));
}

/**
 * A text that changes when a data file at or below these paths is edited, added or removed.
 * Comparing it also catches editors that save by renaming, which `fs.watch` loses track of.
 */
export function fileStamp(paths: readonly string[]): string {
  const lines = paths.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isDirectory()
      ? fileStamp(filesBelow(path))
      : `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  });
  return lines.join("\n");
}
