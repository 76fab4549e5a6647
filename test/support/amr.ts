import { generatorFor } from "../../src/engine/generator.ts";
import { Languages } from "../../src/engine/language.ts";
import type { NetworkDocument } from "../../src/network/document.ts";
import { FileData } from "../../src/platform/file-data.ts";
import { readerContext } from "../../src/platform/reader-context.ts";
import { readAmr } from "../../src/readers/amr/reader.ts";
import type { InputRecord } from "../../src/readers/reader.ts";

const data = new FileData();
const languages = new Languages(data);
export const context = readerContext(data, languages);
export const generators = { en: generatorFor(languages.get("en"), {}), ja: generatorFor(languages.get("ja"), {}) };

export const graphs = (text: string): InputRecord[] => [...readAmr(text, context)];

export function network(text: string): NetworkDocument {
  const [record] = graphs(text);
  if (record?.error) throw record.error;
  return record?.document as NetworkDocument;
}

export const say = (text: string, language: "en" | "ja" = "en"): string =>
  generators[language].generate(network(text)).text;
