import { createAnalyser } from "./analysis/analyser.ts";
import { generatorFor } from "./engine/generator.ts";
import { MadoError, type Warning } from "./errors.ts";
import { FileData } from "./platform/file-data.ts";
import { type DataOptions, loadLanguages } from "./platform/load.ts";
import { readerContext } from "./platform/reader-context.ts";
import { loadTokenizer } from "./platform/tokenizer.ts";

export interface TranslatorOptions extends DataOptions {
  /** `ja`. */
  from: string;
  /** `en`. */
  to: string;
  /** A bank that `mado learn` wrote, pattern files, or folders of them. */
  patterns?: string | string[];
}

export interface Translation {
  text: string;
  method: "word-pattern" | "phrase-pattern" | "clause-pattern" | "analysis";
  warnings: Warning[];
}

export interface Translator {
  translate(text: string): Translation;
}

export async function createTranslator(options: TranslatorOptions): Promise<Translator> {
  if (options?.from !== "ja" || options.to !== "en") {
    throw new MadoError("invalid-option", 'translation goes from "ja" to "en"');
  }
  const data = new FileData(options.packs);
  const languages = loadLanguages(options, data);
  const analyser = createAnalyser(await loadTokenizer(), readerContext(data, languages));
  const generator = generatorFor(languages.get(options.to), {});
  return {
    translate(source) {
      const { document, warnings } = analyser.analyse(source);
      const result = document && generator.generate(document);
      return { text: result?.text ?? "", method: "analysis", warnings: [...warnings, ...(result?.warnings ?? [])] };
    },
  };
}
