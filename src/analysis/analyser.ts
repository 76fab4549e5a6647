import type { Warning } from "../errors.ts";
import type { NetworkDocument } from "../network/document.ts";
import type { ReaderContext } from "../readers/reader.ts";
import { normaliseCharacters, type Tokenize } from "./tokens.ts";

export interface AnalysisOptions {
  /** Whether a sentence that will not parse gets temporary nodes and undefined arcs. On by default. */
  recovery?: boolean;
}

export interface Analysis {
  /** Missing when the text holds no word, or will not parse and recovery is off. */
  document?: NetworkDocument;
  warnings: Warning[];
}

export interface Analyser {
  /** Takes one or more sentences, or a bare phrase. */
  analyse(text: string, options?: AnalysisOptions): Analysis;
}

export function createAnalyser(tokenize: Tokenize, context: ReaderContext): Analyser {
  const lexicon = context.languages.lexicon("ja");
  return {
    analyse(text) {
      const words = tokenize(normaliseCharacters(text)).filter(({ pos }) =>
        ["名詞", "動詞", "形容詞"].includes(pos[0] ?? ""),
      );
      const nodes = words.reverse().map(({ lemma }, index) => {
        const concept = lexicon.uses(lemma)[0]?.sense.name;
        return { id: `n${index}`, ...(concept ? { concept } : { word: { ja: lemma } }) };
      });
      const arcs = nodes.slice(1).map(({ id }) => ({ from: "n0", relation: "undefined-near" as const, to: id }));
      return { document: nodes.length > 0 ? { main: "n0", nodes, arcs } : undefined, warnings: [] };
    },
  };
}
