import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Keeps the tests away from the user's cache, and from any words imported into it. */
export default function setup() {
  if (process.env.MADO_CACHE_DIR) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "mado-cache-"));
  process.env.MADO_CACHE_DIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
