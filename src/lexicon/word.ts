import type { Entry } from "./word-records.ts";

/** Where a word came from. */
export type Origin = "dictionary" | "wordnet" | "glossary" | "imported" | "input" | "grammar";

export interface Word extends Entry {
  origin: Origin;
  /** Set when the concept has no word, and this is another concept's. */
  borrowed?: { from: string; relation: "derived" | "similar" | "narrower" | "broader" };
  /** The word whose forms this one takes, as "give up" and "regive" take those of "give". */
  base?: Word;
}
