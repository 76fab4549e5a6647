import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

export const PACKAGE_ROOT = findPackageRoot();

/** The folders of the package or a pack that hold data. */
export const DATA_FOLDERS = ["concepts", "dictionaries", "rules"];

/** The stores that the build compiles from the shipped data. */
export const SHIPPED_STORES = join(PACKAGE_ROOT, "dist", "data");

/** The user's cache: stores compiled from edited files and packs, and imported words. */
export function cacheFolder(): string {
  const { MADO_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return MADO_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "mado");
}
