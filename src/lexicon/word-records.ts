import { tokens } from "../collections.ts";

/** A word's grammatical attributes: flags, and keys with values. */
export type Features = Record<string, string | true>;

export interface Entry {
  lemma: string;
  reading?: string;
  features: Features;
}

/** A word for a concept. `headword` is the lemma under which the dictionary lists it. */
export interface ConceptEntry extends Entry {
  headword: string;
  /** The entry holds only when the concept is asked for by that headword. */
  exclusive?: true;
}

/** Infers features from a word's spelling. A rule never overrides a feature that the word already has. */
export interface ShapeRule {
  if?: string;
  unless?: string;
  lemma?: string;
  reading?: string;
  set?: string;
  /** Text to add to the lemma and its reading. */
  append?: string;
}

/** A form is the text that replaces the paradigm's `ending`, or patterns with replacements, first match first. */
export interface Paradigm {
  like?: string;
  ending?: string;
  forms: Record<string, string | Record<string, string>>;
}

export interface NumeralFormat {
  rules: Record<string, string>;
  /** The least number of decimal places, for a number that has any. */
  places?: number;
  /** The format that gives the reading. */
  reading?: string;
  features?: string;
}

export interface LanguageSettings {
  /** Between two words. */
  separator?: string;
  /** WordNet's lemmas are this language's words. */
  wordnet?: boolean;
  /** The CMU dictionary gives this language's first sounds and stress. */
  pronunciations?: boolean;
  /** Words are given with their readings. */
  readings?: boolean;
  thousands?: string;
  decimal?: string;
}

export interface Morphology {
  settings: LanguageSettings;
  shapes: ShapeRule[];
  paradigms: Record<string, Paradigm>;
  /** For each left edge, the right edges that it may follow, best first. */
  adjacency: Record<string, string[]>;
  numerals: Record<string, NumeralFormat>;
}

export interface WordRecords {
  /** By concept. */
  words: ConceptEntry[];
  /** By lemma: the senses that it says. */
  uses: { sense: string; entry: Entry }[];
  /** By reading: the lemmas that are read so. */
  spellings: string[];
  /** By `lemma@category`, `lemma@concept` or `lemma@`. */
  facts: Features;
  /** By the first word of a lemma. */
  onset: string;
  /** By name: a function word or ending, with its variants. */
  morpheme: Entry[];
  group: string[];
  /** By `relation partner`: the lemmas that go with the partner, and their weights. */
  cooccurrence: [string, number][];
  /** By lemma: some co-occurrence entry is for this word. */
  collocates: true;
  morphology: Morphology;
}

/** Stands for a morpheme that has no text. */
const ZERO = "∅";

export function unescapeText(text: string): string {
  return text === ZERO ? "" : text.replaceAll("_", " ");
}

/** Reads `flag key=value …`. */
export function parseFeatures(items: string[]): Features {
  return Object.fromEntries(
    items.map((item) => {
      const at = item.indexOf("=");
      return at < 0 ? [item, true] : [item.slice(0, at), unescapeText(item.slice(at + 1))];
    }),
  );
}

/** Splits `LEMMA/READING`. */
export function parseSpelling(text: string): { lemma: string; reading?: string } {
  const [, lemma = text, reading] = /^(.+)\/(.+)$/.exec(text) ?? [];
  return { lemma: unescapeText(lemma), ...(reading && { reading: unescapeText(reading) }) };
}

/** Reads a word line: `LEMMA[/READING] flag key=value …`. */
export function parseEntry(line: string): Entry {
  const [spelling = ZERO, ...items] = tokens(line);
  return { ...parseSpelling(spelling), features: parseFeatures(items) };
}
