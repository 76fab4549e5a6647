// The two ways in which a data file writes many texts as one.

import { MadoError } from "./errors.ts";

/** A regular expression from a data file, where a fault in it is the user's. */
export function regExpOf(source: string, flags = "u"): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw new MadoError("invalid-data", (error as Error).message);
  }
}

/** The texts that `a{b|c}` stands for: "ab", then "ac". Braces may nest, and then a text may come twice. */
export function* expandBraces(text: string): Generator<string> {
  const [innermost, options] = /\{([^{}]*)\}/.exec(text) ?? [];
  if (innermost === undefined || options === undefined) yield text;
  else for (const option of options.split("|")) yield* expandBraces(text.replace(innermost, () => option));
}
