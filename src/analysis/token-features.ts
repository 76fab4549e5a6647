// What a phrase's rules can test of the tokens that it is made of, and of the one after it.

import { Phrase } from "./phrase.ts";
import { isStop, type Piece } from "./sentences.ts";
import { POS } from "./tags.ts";
import { surfaceOf } from "./tokens.ts";

/** Tells a phrase's rules about the last token that it has taken, and the one that follows. */
export function lookAt({ features }: Phrase, last: Piece | undefined, following: Piece | undefined): void {
  features.set("last", last?.surface ?? "");
  features.set("last-pos", last?.pos[0] ?? "");
  features.set("form", last?.form ?? "");
  features.set("before", !following || isStop(following) ? "end" : following.lemma);
  features.set("before-pos", following?.pos[0] ?? "");
  features.set("before-subpos", following?.pos[1] ?? "");
}

/** Gives a phrase the text and the features of the tokens that spell its content word. */
export function describeHead(pieces: Piece[], start: number, length: number, phrase = new Phrase()): Phrase {
  const run = pieces.slice(start, start + length);
  const stem = run.slice(0, -1);
  const { pos = [], lemma = "", conjugation = "" } = run.at(-1) ?? {};
  const { features } = phrase;
  phrase.text = surfaceOf(run);
  features.set("spelled", phrase.text);
  features.set("lemma", surfaceOf(stem) + lemma);
  features.set("last-lemma", lemma);
  features.set("tokens", String(length));
  features.set("conjugation", conjugation);
  features.set("pos", pos[0] ?? "");
  features.set("subpos", pos[1] ?? "");
  features.set("kind", pos[2] ?? "");
  features.set("first-pos", run[0]?.pos[0] ?? "");
  features.set("first-subpos", run[0]?.pos[1] ?? "");
  if (stem.some((each) => each.pos[0] === POS.particle)) features.set("holds-particle", true);
  lookAt(phrase, run.at(-1), pieces[start + length]);
  return phrase;
}
