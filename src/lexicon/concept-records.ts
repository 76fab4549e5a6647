import type { Category } from "../network/vocabulary.ts";

export interface ConceptRecord {
  /** The headwords that name the concept, in their own capitals. */
  lemmas: string[];
  /** A user's concept may leave this to the place where it is used. */
  category?: Category;
  gloss: string;
  parents: string[];
  children?: string[];
  /** Near synonyms. */
  similar?: string[];
  /** The same meaning in another category, as [own lemma, its lemma, its concept]: quickly and quick. */
  derived?: [string, string, string][];
  /** What `is` can test, and that lower concepts do not inherit: the subject field, and a verb's frames. */
  traits?: string[];
}

/** The filler that says only that the sense needs this relation. */
export const ANY_FILLER = "any";

/** In place of a cue's relation: any node close by, however it is joined. */
export const NEAR = "near";
/** In place of a cue's relation: a verb's one participant, be it agent or object. */
export const SOLE = "sole";
/** In place of a cue's relation: the node's own attributes. */
export const OWN_ATTRIBUTE = "attribute";
/** Begins a cue that is a headword, in whatever sense. */
export const HEADWORD_MARK = "=";

/** What the project's files add to a concept. */
export interface ConceptFacts {
  parents?: string[];
  children?: string[];
  /** The named groups that hold this concept and all below it. */
  groups?: string[];
  traits?: string[];
  /** For each relation, the concepts that typically fill it. */
  fillers?: Record<string, string[]>;
  /** By headword, then by relation, inverse relation, `near`, `sole` or `attribute`: what speaks for this sense of it. */
  cues?: Record<string, Record<string, string[]>>;
  aspect?: string;
}

/** A sense of a headword: its name, its concept, and how often it occurs in WordNet's tagged texts. */
export type SenseRecord = [name: string, concept: string, count: number];

export interface AspectCalculus {
  /** The aspect that a verb of each class has by itself. */
  latent: Record<string, string>;
  /** From each aspect, where each step leads. A step that is missing is impossible. */
  steps: Record<string, Record<string, string>>;
  /** Steps that may be taken from any aspect. */
  free: Record<string, string>;
  /** The step that an adverb supplies to a clause that has none, and the verb classes to which it does. */
  adverbs: Record<string, { step: string; classes: string[] }>;
}

/** How strongly each clue speaks for each category. */
export type CategoryEvidence = Record<"attribute" | "has" | "fills", Record<string, Partial<Record<Category, number>>>>;

export interface ConceptRecords {
  concept: ConceptRecord;
  facts: ConceptFacts;
  senses: SenseRecord[];
  /** The names of a headword's everyday senses. */
  everyday: string[];
  group: true;
  calculus: AspectCalculus;
  evidence: CategoryEvidence;
}

const CATEGORY_OF_LETTER: Record<string, Category> = {
  n: "noun",
  v: "verb",
  a: "adjective",
  r: "adverb",
  p: "relator",
};

export interface Headword {
  /** Lower case, with spaces. */
  lemma: string;
  category?: Category;
  /** The full name, when one sense is meant. */
  sense?: string;
}

/** Splits `bank.n.02`, `bank.n` or `Traffic light`. */
export function parseHeadword(text: string): Headword {
  const plain = text.normalize("NFKC").trim().toLowerCase();
  const [, stem = plain, given, number] = /^(.+)\.([nvarsp])(?:\.(\d+))?$/.exec(plain) ?? [];
  const lemma = stem.replace(/[\s_]+/g, " ");
  // WordNet's tools write "s" for an adjective that hangs on another.
  const letter = given === "s" ? "a" : given;
  if (!letter) return { lemma };
  return { lemma, category: CATEGORY_OF_LETTER[letter], sense: number && senseName(lemma, letter, Number(number)) };
}

export function senseName(lemma: string, letter: string, number: number): string {
  return `${lemma.replaceAll(" ", "_")}.${letter}.${String(number).padStart(2, "0")}`;
}
