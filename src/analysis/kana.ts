import type { Token } from "./tokens.ts";

const KANA_OFFSET = "ア".charCodeAt(0) - "あ".charCodeAt(0);

const shift = (by: number) => (kana: string) => String.fromCharCode(kana.charCodeAt(0) + by);

export const toHiragana = (text: string): string => text.replace(/[ァ-ヶ]/g, shift(-KANA_OFFSET));
export const toKatakana = (text: string): string => text.replace(/[ぁ-ゖ]/g, shift(KANA_OFFSET));

/** The reading of a token's dictionary form, in hiragana. The tokenizer gives only that of the surface. */
export function lemmaReading({ surface, lemma, reading }: Token): string {
  if (reading === undefined) return toHiragana(lemma);
  let shared = 0;
  while (shared < surface.length && surface[shared] === lemma[shared]) shared += 1;
  return toHiragana(reading.slice(0, reading.length - (surface.length - shared)) + lemma.slice(shared));
}

/** Writes kana in Latin letters by a table of syllables, or gives nothing if the text holds anything else. */
export function romanise(kana: string, syllables: ReadonlyMap<string, string>): string | undefined {
  const parts = toKatakana(kana).match(/.[ァィゥェォャュョ]?/gu) ?? [];
  const spell = (part: string): string =>
    syllables.get(part) ?? [...part].map((each) => syllables.get(each) ?? each).join("");
  const latin = parts
    .map(spell)
    .join("")
    .replace(/ッ(.?)/g, (_all, next: string) => (next === "c" ? "t" : next) + next)
    .replace(/ー|(?<=[ou])u|(?<=o)o/g, "");
  return /^[a-z]+$/.test(latin) ? latin.charAt(0).toUpperCase() + latin.slice(1) : undefined;
}
