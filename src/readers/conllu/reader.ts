// Reads Universal Dependencies trees, and those of parsers with a scheme of their own, as interlingua.

import { Cache, own } from "../../collections.ts";
import { MadoError, suggest } from "../../errors.ts";
import type { NetworkDocument } from "../../network/document.ts";
import type { InputRecord, ReaderContext } from "../reader.ts";
import { englishReader } from "./english/sentence.ts";
import { Graph } from "./graph.ts";
import { japaneseReader } from "./japanese/sentence.ts";
import { Mapping } from "./mapping.ts";
import { blocksOf, parseSentence } from "./parse.ts";
import type { ConlluTable } from "./table-schema.ts";
import { type Sentence, spelled } from "./tree.ts";
import type { TreeReader } from "./tree-reader.ts";

const TREE_READERS: Record<string, (mapping: Mapping, context: ReaderContext) => TreeReader> = {
  en: englishReader,
  ja: japaneseReader,
};
const LANGUAGES = Object.keys(TREE_READERS);

/** The language whose script has most of the sentence's words. */
function detectLanguage({ words }: Sentence, table: ConlluTable): string {
  const count = (language: string): number => {
    const script = new RegExp(`[${table.languages[language]?.script ?? ""}]`, "u");
    return words.filter(({ form }) => script.test(form)).length + words.filter(({ xpos }) => script.test(xpos)).length;
  };
  const best = LANGUAGES.reduce((a, b) => (count(b) >= count(a) && count(b) > 0 ? b : a));
  if (count(best) === 0 && words.some(({ form }) => /\p{L}/u.test(form))) {
    throw new MadoError("unknown-language", `the sentence is in none of the languages ${LANGUAGES.join(", ")}`);
  }
  return best;
}

export function* readConllu(text: string, context: ReaderContext): Iterable<InputRecord> {
  const { dialect, languages } = context;
  if (dialect !== undefined && !own(TREE_READERS, dialect)) {
    const cause = `unknown CoNLL-U dialect "${dialect}"${suggest(dialect, LANGUAGES)} (there are ${LANGUAGES.join(", ")})`;
    yield { error: new MadoError("invalid-option", cause) };
    return;
  }
  const table = context.table<ConlluTable>("conllu");
  const readers = new Cache<TreeReader | undefined>();

  function interpret(sentence: Sentence): NetworkDocument {
    const language = dialect ?? detectLanguage(sentence, table);
    const read = readers.get(language, () =>
      TREE_READERS[language]?.(new Mapping(table.languages[language] ?? {}, languages.concepts), context),
    );
    const written = spelled(sentence.words).trim();
    if (!written) throw new MadoError("invalid-conllu", "the sentence has no words");
    const graph = new Graph();
    const mains = read?.(sentence, graph) ?? [];
    // A line of dashes or dots is passed on as it is.
    if (mains.length === 0) mains.push(graph.add({ content: { literal: written } }));
    return graph.toDocument(mains);
  }

  for (const block of blocksOf(text)) {
    const { label, line } = block;
    try {
      yield { label, line, document: interpret(parseSentence(block)) };
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      yield { label, line, error: error.at({ line }) };
    }
  }
}
