import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { stringify } from "yaml";
import { createTranslator, type Translator, type TranslatorOptions } from "../../src/translator.ts";

export const folder = mkdtempSync(join(tmpdir(), "mado-patterns-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let files = 0;

export function saved(content: string | Uint8Array, extension = "yaml"): string {
  const path = join(folder, `${++files}.${extension}`);
  writeFileSync(path, content);
  return path;
}

/** A translator with the patterns of one file. */
export function translatorWith(file: object, options: Partial<TranslatorOptions> = {}): Promise<Translator> {
  return createTranslator({ from: "ja", to: "en", patterns: saved(stringify(file)), ...options });
}
