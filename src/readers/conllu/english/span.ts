// What the steps that join English tokens share.

import type { Mapping } from "../mapping.ts";
import type { Token } from "../tree.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface Joining {
  mapping: Mapping;
  vocabulary: Vocabulary;
  /** The words that stood by themselves when the step began, in their order. */
  words: Token[];
}

export const standing = (words: Token[]): Token[] => words.filter(({ joinedTo }) => !joinedTo);

export const isCapitalised = ({ form }: Token): boolean => /^\p{Lu}/u.test(form);
