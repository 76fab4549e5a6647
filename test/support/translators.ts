import { stringify } from "yaml";
import { Kit } from "../../src/patterns/kit.ts";
import { createTranslator, type Translator, type TranslatorOptions } from "../../src/translator.ts";
import { context, tokenize } from "./analysis.ts";
import { fileWith } from "./command.ts";

export const kit = new Kit(tokenize, context);

export function saved(content: string | Uint8Array, extension = "yaml"): string {
  return fileWith(`saved.${extension}`, content);
}

/** A translator with the patterns of one file. */
export function translatorWith(file: object, options: Partial<TranslatorOptions> = {}): Promise<Translator> {
  return createTranslator({ from: "ja", to: "en", patterns: saved(stringify(file)), ...options });
}
