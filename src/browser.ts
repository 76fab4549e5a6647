// The generator with no file system: the caller supplies the compiled stores that the package carries in `dist/data`.

import type { Data } from "./engine/data.ts";
import { type GenerateOptions, type Generator, generatorFor } from "./engine/generator.ts";
import { Languages } from "./engine/language.ts";
import { MadoError } from "./errors.ts";
import { DamagedStore, openStore, STORE_MANIFEST, type StoreManifest } from "./lexicon/store.ts";
import type { Table } from "./lexicon/table.ts";

export type { GenerateOptions, GenerateResult, Generator } from "./engine/generator.ts";
export { MadoError } from "./errors.ts";

export interface BrowserOptions extends GenerateOptions {
  language: string;
  /** Gives the bytes of a file in the package's `dist/data`. */
  load(file: string): Promise<ArrayBuffer | Uint8Array>;
}

export async function createGenerator({ language, load, ...options }: BrowserOptions): Promise<Generator> {
  const bytesOf = async (file: string): Promise<Uint8Array> => new Uint8Array(await load(file));
  const { languages, files }: StoreManifest = JSON.parse(new TextDecoder().decode(await bytesOf(STORE_MANIFEST)));
  const names = ["wordnet", "concepts", `grammar-${language}`, ...languages.map((each) => `words-${each}`)];
  const wanted = Object.entries(files).filter(([name]) => names.includes(name));
  const stores = new Map(await Promise.all(wanted.map(async ([name, file]) => [name, await bytesOf(file)] as const)));

  function table<Records>(name: string): Table<Records> {
    const bytes = stores.get(name) ?? new Uint8Array();
    try {
      return openStore((offset, length) => bytes.subarray(offset, offset + length));
    } catch (error) {
      throw error instanceof DamagedStore
        ? new MadoError("invalid-data", "this is not a compiled store", { file: files[name] })
        : error;
    }
  }
  const data: Data = {
    languages,
    concepts: () => [table("concepts"), table("wordnet")],
    words: (each) => [{ table: table(`words-${each}`), origin: "dictionary" }],
    grammar: (each) => table(`grammar-${each}`),
  };
  return generatorFor(new Languages(data).get(language), options);
}
