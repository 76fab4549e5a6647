// Accepted wordings, in which "a{b|c}" stands for "ab" and "ac", and how a text differs from them.

import { closest } from "fastest-levenshtein";
import { MadoError } from "../errors.ts";
import { expandBraces } from "../text-patterns.ts";

const OPERATORS: Record<string, string> = { "{": "(?:", "}": ")", "|": "|" };
const MOST_SPELLINGS = 500;

function patternOf(wording: string): RegExp {
  const source = wording.replace(/[{}|.*+?^$()[\]\\]/g, (sign) => OPERATORS[sign] ?? `\\${sign}`);
  try {
    return new RegExp(`^(?:${source})$`, "u");
  } catch {
    throw new MadoError("invalid-case", `the braces in "${wording}" do not pair`);
  }
}

export function accepts(wordings: readonly string[], text: string): boolean {
  return wordings.some((wording) => patternOf(wording).test(text));
}

/** The texts that some wordings accept, or a few hundred of them. */
function spellOut(wordings: readonly string[]): string[] {
  const texts: string[] = [];
  for (const wording of wordings) {
    for (const text of expandBraces(`{${wording}}`)) if (texts.push(text) >= MOST_SPELLINGS) return texts;
  }
  return texts;
}

/** Marks where a text leaves the nearest accepted wording, as in "He [-read-]{+reads+} a book." */
export function difference(wordings: readonly string[], text: string): string {
  const pieces = (whole: string): string[] => whole.match(/\p{Script=Latin}+|\d+|./gsu) ?? [];
  const [wanted, found] = [pieces(closest(text, spellOut(wordings))), pieces(text)];
  const shorter = Math.min(wanted.length, found.length);
  let [head, tail] = [0, 0];
  while (head < shorter && wanted[head] === found[head]) head += 1;
  while (head + tail < shorter && wanted.at(-1 - tail) === found.at(-1 - tail)) tail += 1;
  const marked = (open: string, all: string[], close: string): string[] =>
    all.length > head + tail ? [open, ...all.slice(head, all.length - tail), close] : [];
  const middle = [...marked("[-", wanted, "-]"), ...marked("{+", found, "+}")];
  return [...found.slice(0, head), ...middle, ...found.slice(found.length - tail)].join("");
}
