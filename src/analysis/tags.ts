// The tokenizer's names for parts of speech, as far as the code tests them. The tables test all the others.

/** The first of a token's `pos` fields. The last two are for pieces in brackets, and no part of IPADIC. */
export const POS = {
  noun: "名詞",
  verb: "動詞",
  adjective: "形容詞",
  adverb: "副詞",
  particle: "助詞",
  auxiliary: "助動詞",
  mark: "記号",
  quotation: "引用",
  aside: "挿入",
} as const;

/** The second. */
export const SUBPOS = {
  proper: "固有名詞",
  pronoun: "代名詞",
  numeral: "数",
  suffix: "接尾",
  dependent: "非自立",
  verbalNoun: "サ変接続",
  adjectivalNoun: "形容動詞語幹",
  topicParticle: "係助詞",
} as const;

/** The third, for the name of a person. */
export const PERSON = "人名";
/** A field that says nothing. */
export const UNUSED = "*";

export function isFunctionWord({ pos }: { pos: string[] }): boolean {
  return pos[0] === POS.particle || pos[0] === POS.auxiliary;
}
