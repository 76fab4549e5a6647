// Compiles the shipped data into the stores that the package carries, so that no first run has to.

import { join } from "node:path";
import { READER_TABLE_SCHEMAS } from "../src/compile/schemas.ts";
import { encodeStore, STORE_MANIFEST, type StoreManifest } from "../src/lexicon/store.ts";
import { FileData } from "../src/platform/file-data.ts";
import { writeWhole } from "../src/platform/files.ts";
import { SHIPPED_STORES } from "../src/platform/paths.ts";
import { readerTableRecipe } from "../src/platform/reader-context.ts";
import { storeFileName } from "../src/platform/store-cache.ts";

const data = new FileData();
const readerTables = Object.keys(READER_TABLE_SCHEMAS).map((format) => readerTableRecipe(data, format));
const recipes = [...data.recipes(), ...readerTables];
for (const recipe of recipes) {
  writeWhole(join(SHIPPED_STORES, storeFileName(recipe)), encodeStore(recipe.compile()));
}
const files = Object.fromEntries(recipes.map((recipe) => [recipe.name, storeFileName(recipe)]));
writeWhole(
  join(SHIPPED_STORES, STORE_MANIFEST),
  JSON.stringify({ languages: data.languages, files } satisfies StoreManifest),
);
