import type { Languages } from "../engine/language.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import { nearbyWords } from "../lexicon/nearby-words.ts";
import { describeWord } from "./describe.ts";

export interface SenseReport {
  sense: string;
  /** The sense that the bare headword has in its category, when nothing speaks for another. */
  usual: boolean;
  gloss: string;
  parents: string[];
  words: Record<string, string[]>;
}

/** The senses of a headword, a sense name, or a word of any language. */
export function lookUp(word: string, languages: Languages): SenseReport[] {
  const { concepts } = languages;
  const lexicons = languages.data.languages.map((name) => [name, languages.lexicon(name)] as const);
  const { lemma, category } = parseHeadword(word);
  const senses = [
    ...concepts.senses(word),
    ...(category ? [] : concepts.everySense(lemma)),
    ...lexicons.flatMap(([, lexicon]) => lexicon.uses(word.normalize("NFC").trim()).map(({ sense }) => sense)),
  ];
  return [...new Map(senses.map((sense) => [sense.name, sense])).values()].map((sense) => {
    const { name, usual, concept } = sense;
    const words = lexicons.map(([language, lexicon]) => {
      const own = lexicon.wordsFor(concept, sense.lemma);
      return [language, (own.length > 0 ? own : nearbyWords(lexicon, sense)).map(describeWord)];
    });
    return { sense: name, usual, gloss: concept.gloss, parents: concept.parents, words: Object.fromEntries(words) };
  });
}
