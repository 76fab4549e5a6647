import { createAnalyser } from "./analysis/analyser.ts";
import { asList } from "./collections.ts";
import { generatorFor } from "./engine/generator.ts";
import { MadoError } from "./errors.ts";
import { Kit, LANGUAGES } from "./patterns/kit.ts";
import { PatternIndex } from "./patterns/pattern-index.ts";
import { Pipeline, type Translation } from "./patterns/pipeline.ts";
import { Semantics } from "./patterns/semantics.ts";
import { FileData } from "./platform/file-data.ts";
import { type DataOptions, loadLanguages } from "./platform/load.ts";
import { readPatternFiles } from "./platform/pattern-files.ts";
import { readerContext } from "./platform/reader-context.ts";
import { loadTokenizer } from "./platform/tokenizer.ts";

export type { PatternRecord } from "./patterns/notation/pattern.ts";
export type { Translation } from "./patterns/pipeline.ts";
export type { Method } from "./patterns/table.ts";

export interface TranslatorOptions extends DataOptions {
  /** `ja`. */
  from: string;
  /** `en`. */
  to: string;
  /** A bank that `mado learn` wrote, pattern files, or folders of them. With none, every sentence is analysed. */
  patterns?: string | string[];
  /** How many steps up the concept hierarchy a word may be from its variable's attribute. */
  distance?: number;
  /** Lists the patterns that each translation was made from. */
  explain?: boolean;
}

export interface Translator {
  /** Gives a translation for any text; what could not be translated is kept, with a warning. */
  translate(text: string): Translation;
}

/** Loads the tokenizer, the dictionaries and the patterns. Keep the translator: it gets faster as it meets more words. */
export async function createTranslator(options: TranslatorOptions): Promise<Translator> {
  if (options?.from !== LANGUAGES.from || options.to !== LANGUAGES.to) {
    const asked = `not from "${options?.from}" to "${options?.to}"`;
    throw new MadoError("invalid-option", `translation goes from "${LANGUAGES.from}" to "${LANGUAGES.to}", ${asked}`);
  }
  if (options.distance !== undefined && !(options.distance >= 0)) {
    throw new MadoError("invalid-option", `distance must be a number of steps, not ${options.distance}`);
  }
  const { bank, written } = readPatternFiles(asList(options.patterns), options);
  const data = new FileData(options.packs);
  const context = readerContext(data, loadLanguages(options, data));
  const tokenize = await loadTokenizer();
  const kit = new Kit(tokenize, context);
  const semantics = new Semantics(kit);
  const pipeline = new Pipeline({
    kit,
    semantics,
    index: new PatternIndex(kit.table, semantics, written, bank),
    analyser: createAnalyser(tokenize, context),
    generator: generatorFor(kit.target, {}),
    distance: options.distance ?? kit.table.distance,
    hasGlossary: options.glossary !== undefined,
  });
  const explain = options.explain === true;
  return {
    translate(text) {
      if (typeof text !== "string") throw new MadoError("invalid-option", "translate needs a string");
      return pipeline.translate(text, explain);
    },
  };
}
