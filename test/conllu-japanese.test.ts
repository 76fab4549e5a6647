import { expect, test } from "vitest";
import { conllu, conlluJa, factsOf, networkOf, say } from "./support/trees.ts";

const read = (words: string): ReturnType<typeof networkOf> => networkOf(conlluJa(words));

const STUDIES =
  "妹 妹 NOUN 名詞 5 nsubj; は は ADP 助詞 1 case; 数学 数学 NOUN 名詞 5 obj; を を ADP 助詞 3 case; 勉強 勉強 VERB 名詞-サ変可能 0 root; し 為る AUX 動詞 5 aux; て て SCONJ 助詞 5 mark; い 居る VERB 動詞 7 fixed; ます ます AUX 助動詞 5 aux; 。 。 PUNCT 補助記号 5 punct";

test("short units become one word, with its concept, and endings become attributes", async () => {
  const network = await read(STUDIES);
  expect(network.nodes).toHaveLength(3);
  expect(network.nodes[0]).toMatchObject({ concept: expect.stringMatching(/\.v\./), word: { ja: "勉強する" } });
  expect(await say(network, "ja")).toBe("妹は数学を勉強しています。");
});

test("GiNZA's lemmas give the network that the treebank's give", async () => {
  expect(await read(STUDIES.replace("為る", "する").replace("居る", "いる"))).toEqual(await read(STUDIES));
});

test("long units give the network that short ones give", async () => {
  const long =
    "妹 妹 NOUN 名詞 5 nsubj; は は ADP 助詞 1 case; 数学 数学 NOUN 名詞 5 obj; を を ADP 助詞 3 case; 勉強し 勉強する VERB 動詞 0 root; てい ている AUX 助動詞 5 aux; ます ます AUX 助動詞 5 aux";
  expect(await read(long)).toEqual(await read(STUDIES));
});

test("a tree that says nothing of spaces has none between its units", async () => {
  expect(await networkOf(conllu(STUDIES))).toEqual(await read(STUDIES));
});

test.each<[string, string, string]>([
  [
    "a question word",
    "何 何 PRON 代名詞 3 obj; を を ADP 助詞 1 case; 食べ 食べる VERB 動詞 0 root; た た AUX 助動詞 3 aux; か か PART 助詞 3 mark",
    "What did you eat?",
  ],
  [
    "誰も",
    "誰 誰 PRON 代名詞 3 nsubj; も も ADP 助詞 1 case; 来 来る VERB 動詞 0 root; ない ない AUX 助動詞 3 aux",
    "Nobody comes.",
  ],
  ["GiNZA's conjugation", "走れ 走る VERB 動詞 0 root Inf=五段-ラ行,命令形", "Run."],
  ["な after a stem, which commands", "走り 走る VERB 動詞 0 root; な な PART 助詞 1 mark", "Run."],
  [
    "な after an adjective, which does not",
    "時間 時間 NOUN 名詞 3 nsubj; が が ADP 助詞 1 case; ない ない ADJ 形容詞 0 root; な な PART 助詞 3 mark",
    "There is no time.",
  ],
  ["a prohibition", "走る 走る VERB 動詞 0 root; な な PART 助詞 1 mark", "Do not run."],
  [
    "an honorific request",
    "お お NOUN 接頭辞 2 compound; 待ち 待つ VERB 動詞 0 root; ください くださる AUX 動詞 2 aux",
    "Please wait.",
  ],
  [
    "a greeting",
    "ありがとう ありがとう INTJ 感動詞 0 root; ござい ござる AUX 動詞 1 aux; ます ます AUX 助動詞 1 aux",
    "Thank you.",
  ],
  [
    "a contraction",
    "行か 行く VERB 動詞 0 root; なく ない AUX 助動詞 1 aux; ちゃ ちゃ SCONJ 助詞-接続助詞 1 mark; いけ いける VERB 動詞 3 fixed; ない ない AUX 助動詞 1 aux",
    "I must go.",
  ],
  [
    "an ending that the tree makes the head",
    "寝 寝る VERB 動詞 3 acl; た た AUX 助動詞 1 aux; ほう ほう NOUN 名詞 5 nsubj; が が ADP 助詞 3 case; いい いい ADJ 形容詞 0 root",
    "I should sleep.",
  ],
  [
    "a negative question that softens a request",
    "待っ 待つ VERB 動詞 0 root; て て SCONJ 助詞 1 mark; ください くださる VERB 動詞 2 fixed; ませ ます AUX 助動詞 1 aux; ん ぬ AUX 助動詞 1 aux; か か PART 助詞 1 mark",
    "Please wait.",
  ],
  ["しか", "水 水 NOUN 名詞 3 nsubj; しか しか ADP 助詞 1 case; ない ない ADJ 形容詞 0 root", "There is only water."],
  ["a potential verb", "話せる 話せる VERB 動詞 0 root", "I can speak."],
])("conversation: %s", async (_, words, sentence) => {
  expect(await say(await read(words), "en")).toBe(sentence);
});

test.each<[string, string, string[]]>([
  [
    "a date and a name",
    "2031 2031 NUM 名詞-数詞 4 compound; 年 年 NOUN 名詞 4 compound; 4 4 NUM 名詞-数詞 4 nummod; 月 月 NOUN 名詞 10 obl; に に ADP 助詞 4 case; 森川 森川 PROPN 名詞-固有名詞-人名 7 compound; 葵 葵 PROPN 名詞-固有名詞-人名 10 nsubj; が が ADP 助詞 7 case; また 又 ADV 副詞 10 advmod; 歌っ 歌う VERB 動詞 0 root; た た AUX 助動詞 10 aux",
    ["歌う time 2031-04", "歌う agent 森川葵", "歌う +past"],
  ],
  [
    "a relative clause shares its noun",
    "母 母 NOUN 名詞 3 nsubj; が が ADP 助詞 1 case; 買っ 買う VERB 動詞 5 acl; た た AUX 助動詞 3 aux; 本 本 NOUN 名詞 0 root",
    ["買う agent 母", "買う object 本"],
  ],
  [
    "a chain of clauses shares its topic and tense",
    "兄 兄 NOUN 名詞 6 nsubj; は は ADP 助詞 1 case; 走っ 走る VERB 動詞 6 advcl; て て SCONJ 助詞 3 mark; 、 、 PUNCT 補助記号 3 punct; 泳い 泳ぐ VERB 動詞 0 root; だ た AUX 助動詞 6 aux",
    ["and member 走る", "and member 泳ぐ", "走る agent 兄", "泳ぐ agent 兄", "走る +past"],
  ],
  [
    "a past in だ, as GiNZA lemmatises it",
    "兄 兄 NOUN 名詞 3 nsubj; が が ADP 助詞 1 case; 泳い 泳ぐ VERB 動詞 0 root; だ だ AUX 助動詞 3 aux",
    ["泳ぐ +past"],
  ],
  [
    "a formal noun of position",
    "机 机 NOUN 名詞 3 nmod; の の ADP 助詞 1 case; 下 下 NOUN 名詞 7 obl; に に ADP 助詞 3 case; 猫 猫 NOUN 名詞 7 nsubj; が が ADP 助詞 5 case; いる 居る VERB 動詞 0 root",
    ["いる place 机", "机 +under", "いる object 猫"],
  ],
  [
    "a passive with its agent",
    "弟 弟 NOUN 名詞 5 nsubj; が が ADP 助詞 1 case; 先生 先生 NOUN 名詞 5 obl; に に ADP 助詞 3 case; 褒め 褒める VERB 動詞 0 root; られ られる AUX 助動詞 5 aux; た た AUX 助動詞 5 aux",
    ["褒める +passive", "褒める object 弟", "褒める agent 先生"],
  ],
  [
    "a number with its counter",
    "本 本 NOUN 名詞 6 obj; を を ADP 助詞 1 case; 二十 二十 NUM 名詞-数詞 5 compound; 三 三 NUM 名詞-数詞 5 nummod; 冊 冊 NOUN 接尾辞-名詞的 6 obl; 買う 買う VERB 動詞 0 root",
    ["本 quantity 23", "買う agent (empty)"],
  ],
  [
    "an open list",
    "犬 犬 NOUN 名詞 3 nmod; や や ADP 助詞 1 case; 猫 猫 NOUN 名詞 0 root",
    ["and member 犬", "and member 猫", "and +among-others"],
  ],
  [
    "an unknown particle is kept on an undefined arc",
    "犬 犬 NOUN 名詞 3 obl; ばい ばい ADP 助詞 1 case; 走る 走る VERB 動詞 0 root",
    ["走る undefined-near 犬", "犬 undefined-near ばい"],
  ],
])("%s", async (_name, words, facts) => {
  expect(factsOf(await read(words))).toEqual(expect.arrayContaining(facts));
});

test("a word with no concept is pinned with its part of speech and reading", async () => {
  const { nodes } = await read("鼯 鼯 NOUN 名詞 0 root Reading=ムササビ");
  expect(nodes[0]?.word).toEqual({ ja: { lemma: "鼯", pos: "noun", reading: "むささび" } });
});

test("a tree comes out in English", async () => {
  const network = await read(
    "彼女 彼女 PRON 代名詞 5 nsubj; は は ADP 助詞 1 case; 手紙 手紙 NOUN 名詞 5 obj; を を ADP 助詞 3 case; 書か 書く VERB 動詞 0 root; なかっ ない AUX 助動詞 5 aux; た た AUX 助動詞 5 aux",
  );
  expect(await say(network, "en")).toBe("She did not write a letter.");
});

test("a full-width space is no word, whatever its tag", async () => {
  const spaced = conlluJa("雨 雨 NOUN 名詞 0 root; GAP GAP SYM 空白 1 dep").replaceAll("GAP", "\u3000");
  expect((await networkOf(spaced)).nodes).toHaveLength(1);
});
