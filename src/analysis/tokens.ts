/** A morpheme as IPADIC describes it. */
export interface Token {
  surface: string;
  /** The dictionary form; the surface, for a word that the tokenizer does not know. */
  lemma: string;
  /** Of the surface, in katakana. */
  reading?: string;
  /** IPADIC's four fields, with `*` for an unused one. */
  pos: string[];
  /** The paradigm, such as 五段・カ行イ音便. */
  conjugation?: string;
  /** The form in that paradigm, such as 連用形. */
  form?: string;
}

export type Tokenize = (text: string) => Token[];

const SCRIPTS = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const LETTER = new RegExp(`[${SCRIPTS}]`, "gu");
const JAPANESE = `${SCRIPTS}ー`;
const SPACE_BESIDE_JAPANESE = new RegExp(`(?<=[${JAPANESE}、。]) | (?=[${JAPANESE}、。])`, "gu");
const STOP = new RegExp(`(?<=[${JAPANESE}」』)])\\.(?!\\.)|(?<!\\.)\\.$`, "gu");
const COMMA = /(?<!\d),|,(?!\d{3}(?!\d))/g;

/** How many kanji and kana a text holds. */
export function countJapanese(text: string): number {
  return text.match(LETTER)?.length ?? 0;
}

export function surfaceOf(tokens: readonly Token[]): string {
  return tokens.map(({ surface }) => surface).join("");
}

/** One spelling for each character: narrow digits, letters and marks, full-width kana, and 、。 for commas and stops. */
export function normaliseCharacters(text: string): string {
  return text
    .replace(/(?<![0-9０-９A-Za-zＡ-Ｚａ-ｚ])．|．(?![0-9０-９A-Za-zＡ-Ｚａ-ｚ])/g, "。")
    .normalize("NFKC")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\p{Cf}\p{Cs}]/gu, "")
    .trim()
    .replace(STOP, "。")
    .replace(COMMA, "、")
    .replace(SPACE_BESIDE_JAPANESE, "");
}

/** The text as analysis and patterns expect it: with its characters normalised, and ending in a stop. */
export function normaliseJapanese(text: string): string {
  const plain = normaliseCharacters(text);
  return plain === "" || /[。?!][」』)"]*$/.test(plain) ? plain : `${plain}。`;
}
