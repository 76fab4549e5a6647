import type { LanguageSettings } from "../lexicon/word-records.ts";
import type { Morph, Slot } from "./morph.ts";

/** A piece of the text, with where it stands and where it came from. */
export interface OutputWord {
  text: string;
  start: number;
  end: number;
  /** The id of the node that the window was on. */
  node: string;
  rule: string;
  /** In a language that has readings. */
  reading?: string;
}

/** Writes a chain of morphs as text. */
export function join(
  morphs: readonly Morph[],
  slots: readonly Slot[],
  { separator = "", readings }: LanguageSettings,
): { text: string; words: OutputWord[] } {
  const words: OutputWord[] = [];
  let text = "";
  let attached = true;
  let capital = false;
  for (let index = 0; index < morphs.length; index++) {
    const morph = morphs[index] as Morph;
    const slot = slots[index];
    if (morph.text && slot) {
      const written =
        capital && !morph.verbatim ? morph.text.charAt(0).toUpperCase() + morph.text.slice(1) : morph.text;
      if (!attached && !morph.attachLeft) text += separator;
      const start = text.length;
      text += written;
      const word: OutputWord = { text: written, start, end: text.length, node: slot.node, rule: slot.rule };
      if (readings) word.reading = morph.reading ?? written;
      words.push(word);
      // An opening bracket passes the capital on to the word inside.
      capital &&= morph.attachRight;
      attached = morph.attachRight;
    } else attached ||= morph.attachRight;
    capital ||= morph.capitalizes;
  }
  return { text, words };
}
