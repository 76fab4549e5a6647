import { type GenerateOptions, type Generator, generatorFor } from "./engine/generator.ts";
import { MadoError, type Warning } from "./errors.ts";
import type { NetworkDocument } from "./network/document.ts";
import { buildNetwork, toDocument } from "./network/network.ts";
import { FileData } from "./platform/file-data.ts";
import { type DataOptions, loadLanguages } from "./platform/load.ts";
import { readerContext } from "./platform/reader-context.ts";
import { plainText } from "./readers/encoding.ts";
import { chooseReader, readRecords, withRecord } from "./readers/registry.ts";

export interface GeneratorOptions extends GenerateOptions, DataOptions {
  /** `en`, `ja`, or a language that a pack adds. */
  language: string;
}

/** Opens one language's dictionaries and grammar. Keep the generator: it gets faster as it meets more words. */
export async function createGenerator(options: GeneratorOptions): Promise<Generator> {
  if (typeof options?.language !== "string") {
    throw new MadoError("invalid-option", 'createGenerator needs a language, such as { language: "en" }');
  }
  return generatorFor(loadLanguages(options).get(options.language), { ...options });
}

export interface ConvertOptions extends DataOptions {
  /** The format's name. By default it is told from the text. */
  from?: string;
  /** For UNL, `classic` or `2010`; for CoNLL-U, `en` or `ja`. By default it is told from the text. */
  dialect?: string;
}

export type ConvertResult =
  | { document: NetworkDocument; warnings: Warning[]; error?: undefined }
  | { document?: undefined; label?: string; error: MadoError };

/** Reads a text in any input format. Each record gives a document in the network form, or its error. */
export async function convert(text: string, options: ConvertOptions = {}): Promise<ConvertResult[]> {
  const data = new FileData(options.packs);
  const context = readerContext(data, loadLanguages(options, data), options.dialect);
  const plain = plainText(text);
  const reader = await chooseReader(plain, options.from);
  return [...readRecords(plain, reader, context)].map((record) => {
    const result = withRecord(record, undefined, (document) => toDocument(buildNetwork(document)));
    return result instanceof MadoError
      ? { label: record.label, error: result }
      : { document: result, warnings: record.warnings ?? [] };
  });
}
