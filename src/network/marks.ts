// Most tests in a grammar ask for something that is not there. So a node keeps a bit for each name that it has ever had,
// and compiled conditions look at the bit before they search. Names may share a bit: only a clear one is certain.

import { hashText } from "../hash.ts";
import type { Word } from "../lexicon/word.ts";

export interface Marks {
  bits0: number;
  bits1: number;
  bits2: number;
  bits3: number;
  bits4: number;
  bits5: number;
  bits6: number;
  bits7: number;
}

/** Which field holds a key's bit, and that bit. */
export function bitOf(key: number): { field: string; bit: number } {
  return { field: `bits${(key >> 5) & 7}`, bit: 1 << (key & 31) };
}

/** Sets a key's bit, and says whether it was set before. */
export function mark(marks: Marks, key: number): boolean {
  const bit = 1 << (key & 31);
  let before: number;
  // biome-ignore format: one case a line shows that they differ only in the field
  switch ((key >> 5) & 7) {
    case 0: before = marks.bits0; marks.bits0 |= bit; break;
    case 1: before = marks.bits1; marks.bits1 |= bit; break;
    case 2: before = marks.bits2; marks.bits2 |= bit; break;
    case 3: before = marks.bits3; marks.bits3 |= bit; break;
    case 4: before = marks.bits4; marks.bits4 |= bit; break;
    case 5: before = marks.bits5; marks.bits5 |= bit; break;
    case 6: before = marks.bits6; marks.bits6 |= bit; break;
    default: before = marks.bits7; marks.bits7 |= bit;
  }
  return (before & bit) !== 0;
}

/** A feature's bit comes from its name, since an input can bring features that no dictionary has. */
export function featureBit(name: string): number {
  return 1 << ((hashText(name) >>> 8) & 31);
}

const featureBits = new WeakMap<Word, number>();

export function featureBitsOf(word: Word): number {
  let bits = featureBits.get(word);
  if (bits === undefined) {
    bits = Object.keys(word.features).reduce((all, name) => all | featureBit(name), 0);
    featureBits.set(word, bits);
  }
  return bits;
}
