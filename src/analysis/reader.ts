import { MadoError } from "../errors.ts";
import { loadTokenizer } from "../platform/tokenizer.ts";
import type { InputRecord, Reader, ReaderContext } from "../readers/reader.ts";
import { type Analyser, createAnalyser } from "./analyser.ts";

/** Reads Japanese text: each line that is not blank gives one document. */
export async function loadJapaneseReader(): Promise<Reader["read"]> {
  const tokenize = await loadTokenizer();
  const analysers = new WeakMap<ReaderContext, Analyser>();
  return function* (text, context): Iterable<InputRecord> {
    const analyser = analysers.get(context) ?? createAnalyser(tokenize, context);
    analysers.set(context, analyser);
    for (const [index, content] of text.split("\n").entries()) {
      if (content.trim() === "") continue;
      const line = index + 1;
      const { document, warnings } = analyser.analyse(content);
      yield document
        ? { document, warnings, line }
        : { error: new MadoError("no-words", "the line holds no word"), line };
    }
  };
}
