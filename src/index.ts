export { type ConvertOptions, type ConvertResult, convert, createGenerator, type GeneratorOptions } from "./api.ts";
export type { GlossaryEntry } from "./compile/glossary.ts";
export type { GenerateOptions, GenerateResult, Generator } from "./engine/generator.ts";
export { MadoError, type Place, type Warning } from "./errors.ts";
export type {
  Document,
  NestedDocument,
  NestedNode,
  NetworkArc,
  NetworkDocument,
  NetworkNode,
} from "./network/document.ts";
export type { Attribute, Relation } from "./network/vocabulary.ts";
export type { InputRecord, Reader } from "./readers/reader.ts";
export { registerReader } from "./readers/registry.ts";
export type { OutputWord } from "./surface/join.ts";
export {
  createTranslator,
  type Method,
  type PatternRecord,
  type Translation,
  type Translator,
  type TranslatorOptions,
} from "./translator.ts";
