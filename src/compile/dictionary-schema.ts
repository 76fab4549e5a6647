import type { LanguageSettings, NumeralFormat, Paradigm, ShapeRule } from "../lexicon/word-records.ts";
import { branch, closedObject, type Schema } from "../network/schema.ts";
import { described, fileSchema, flag, listOf, mapOf, text, texts } from "./schema-parts.ts";

type Lines = string | string[];

export interface DictionaryFile {
  language?: LanguageSettings;
  words?: Record<string, Lines>;
  lemmas?: Record<string, string>;
  classes?: Record<string, Lines>;
  morphemes?: Record<string, Lines>;
  groups?: Record<string, Lines>;
  cooccurrence?: Record<string, Record<string, Lines>>;
  shapes?: ShapeRule[];
  paradigms?: Record<string, Paradigm>;
  adjacency?: Record<string, Lines>;
  numerals?: Record<string, NumeralFormat>;
}

export const dictionarySchema: Schema = fileSchema("A Mado dictionary file", {
  language: closedObject({
    separator: text,
    wordnet: flag,
    pronunciations: flag,
    readings: flag,
    thousands: text,
    decimal: text,
  }),
  words: described("For each concept, word lines, best first: LEMMA[/READING] flag key=value", mapOf(texts)),
  lemmas: described("Features of a lemma (go.v) or of one of its senses (paper.n.01)", mapOf(text)),
  classes: described("Features, and the lemmas or senses that have them", mapOf(texts)),
  morphemes: described("Function words and endings that rules emit, each with its variants", mapOf(texts)),
  groups: described("Named lists of morphemes or lemmas; the first is the default", mapOf(texts)),
  cooccurrence: described(
    "For each relation and word, its partners: concepts, =lemmas or #groups, with *weights",
    mapOf(mapOf(texts)),
  ),
  shapes: described(
    "Rules that infer features from spelling",
    listOf(closedObject({ if: text, unless: text, lemma: text, reading: text, set: text, append: text })),
  ),
  paradigms: described(
    "The forms of each inflection class",
    mapOf(
      closedObject({ like: text, ending: text, forms: mapOf(branch({ type: "object" }, mapOf(text), text)) }, [
        "forms",
      ]),
    ),
  ),
  adjacency: described("For each left edge, the right edges that it may follow, best first", mapOf(texts)),
  numerals: described(
    "Ways to write numbers",
    mapOf(
      closedObject(
        { rules: mapOf(text), places: { type: "integer", minimum: 0, maximum: 20 }, reading: text, features: text },
        ["rules"],
      ),
    ),
  ),
});
