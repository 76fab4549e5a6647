import { describe, expect, it } from "vitest";
import type { AnalysisTable } from "../src/analysis/table.ts";
import { normaliseJapanese } from "../src/analysis/tokens.ts";
import { convert } from "../src/api.ts";
import { generatorFor } from "../src/engine/generator.ts";
import { parseHeadword } from "../src/lexicon/concept-records.ts";
import type { NetworkNode } from "../src/network/document.ts";
import { analyser, context, languages } from "./support/analysis.ts";

function label({ concept, name, value, date, empty, temporary, word }: NetworkNode): string {
  if (name) return typeof name === "string" ? name : String(name.en);
  if (concept) return parseHeadword(concept).lemma;
  return String(value ?? date ?? (empty && "∅") ?? (temporary && "temporary") ?? (word && "word"));
}

/** Each arc as "from relation to", and each attribute as "node attribute". */
function factsOf(text: string): string[] {
  const { nodes = [], arcs = [] } = analyser.analyse(text).document ?? {};
  const labels = new Map(nodes.map((node) => [node.id, label(node)]));
  return [
    ...arcs.map(({ from, relation, to }) => `${labels.get(from)} ${relation} ${labels.get(to)}`),
    ...nodes.flatMap((node) => node.attributes?.map((attribute) => `${label(node)} ${attribute}`) ?? []),
  ];
}

const codesOf = (text: string): string[] => analyser.analyse(text).warnings.map(({ code }) => code);

describe("analysis", () => {
  it.each([
    ["男の子は本を3冊読んだ。", "read agent boy", "read object book", "book quantity 3", "read past"],
    ["彼女は駅で先生に会いませんでした。", "meet object teacher", "meet place station", "meet negative", "meet polite"],
    ["彼は箸で魚を食べる。", "eat instrument chopstick"],
    ["ドアが閉まった。", "close object door"],
    ["その窓は子供に割られた。", "break passive", "break object window", "break agent child", "window definite"],
    ["母は犬を走らせた。", "run causer mother", "run agent dog"],
    ["彼は泳げない。", "swim can", "swim negative"],
    ["私たちは働かなければならない。", "work must"],
    ["ここで泳いではいけません。", "swim must", "swim negative"],
    ["塩を買ってください。", "buy request", "buy agent you"],
    ["走るな。", "run imperative", "run negative"],
    ["誰がその絵を買いましたか。", "buy agent person", "person asked", "buy question"],
    ["私は猫が好きだ。", "like agent i", "like object cat"],
    ["象は鼻が長い。", "have agent elephant", "have object nose", "nose modifier long"],
    ["この部屋には窓がある。", "have agent room", "have object window"],
    ["彼は雪で帰れなかった。", "prevent agent snow", "prevent past", "go home agent he"],
    ["この機械で紙が作られる。", "make agent machine", "make object paper"],
    ["彼女は母が車を洗うのを手伝った。", "help object mother", "help complement wash", "wash agent mother"],
    ["彼は窓を開いたままにした。", "leave object window", "leave complement open"],
    ["彼女はとても忙しくて、眠れなかった。", "busy result sleep", "busy theme she", "sleep past"],
    ["彼女は立った。窓を閉めた。", "close agent she"],
    ["彼はパン、卵、チーズを買った。", "and member bread", "and member egg", "buy object and"],
    ["先生［田中］が来た。", "come agent teacher", "teacher apposition Tanaka"],
    ["ジョン・スミスが来た。", "come agent John Smith"],
    ["彼は背がとても高い。", "tall theme he", "tall degree very"],
    ["彼女はパンと卵とチーズを買った。", "buy object and", "and member bread", "and member egg", "and member cheese"],
    ["彼が書いた小説を読んだ。", "write agent he", "write object novel", "read object novel", "read agent ∅"],
    ["寒かったので、彼は窓を閉めた。", "close cause cold", "cold past"],
    ["車が盗まれた男性", "car possessor man", "steal object car"],
    ["彼は来ると思う。", "think object come", "come agent he"],
    ["鍵は机の下にある。", "exist object key", "exist place desk", "desk under"],
    ["彼女は2031年4月9日に来る。", "come time 2031-04-09"],
    ["彼は二万五千円を払った。", "yen quantity 25000"],
    ["田中さんはりんごをたべた。", "eat agent Tanaka", "eat object apple"],
    ["彼は「私は忙しい」と言った。", "say object busy", "busy quoted", "busy theme i"],
  ])("reads %s", (text, ...facts) => {
    expect(factsOf(text)).toEqual(expect.arrayContaining(facts));
  });

  it("has only words whose concepts exist", () => {
    const { words = {}, meanings = {} } = context.table<AnalysisTable>("ja");
    const headwords = [...Object.values(words).flat(), ...Object.keys(meanings)].map(
      (line) => line.split(" ")[0] ?? "",
    );
    expect(headwords.filter((headword) => languages.concepts.senses(headword).length === 0)).toEqual([]);
  });

  it("puts a denied whole in a scope", () => {
    const { nodes = [] } = analyser.analyse("すべての鳥が飛ぶわけではない。").document ?? {};
    const negated = nodes.filter(({ attributes }) => attributes?.includes("negative"));
    expect(negated).toEqual([expect.objectContaining({ scope: expect.any(String) })]);
  });

  it("takes a bare phrase, and several sentences", () => {
    expect(factsOf("白い花")).toEqual(["flower modifier white"]);
    expect(analyser.analyse("雪が降った。彼は笑った。").document?.main).toHaveLength(2);
  });

  it("reads untidy text as it reads the clean text", () => {
    const clean = "彼は、パンを12個買った。";
    const untidy = "彼は，ﾊﾟﾝを１２個　買った．";
    expect(normaliseJapanese(untidy)).toBe(clean);
    expect(normaliseJapanese(clean.slice(0, -1))).toBe(clean);
    expect(analyser.analyse(untidy)).toEqual(analyser.analyse(clean));
  });

  it("gives one record a line, and an error for a line with no word", async () => {
    const results = await convert("犬が走る。\n\n。。。\n猫が寝る。", { from: "ja" });
    expect(results.map(({ error }) => error?.code)).toEqual([undefined, "no-words", undefined]);
    expect(results[1]?.error?.place.line).toBe(3);
  });
});

describe("aspect", () => {
  it("keeps both readings of 書いている", () => {
    const { aspects = {}, warnings } = analyser.analyse("彼は小説を書いている。");
    expect(Object.values(aspects)).toEqual([[["progress"], ["result"]]]);
    expect(warnings.map(({ code }) => code)).toEqual(["ambiguous-aspect"]);
  });

  it.each(["犬が走っている。", "彼は部屋で小説を書いている。"])("keeps both readings of %s with no warning", (text) => {
    const { aspects = {}, warnings } = analyser.analyse(text);
    expect(Object.values(aspects)).toEqual([[["progress"], ["result"]]]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ["彼は今小説を書いている。", "write progress"],
    ["彼はすでに小説を書いている。", "write result"],
    ["私は走り終わっている。", "run result"],
  ])("settles %s", (text, fact) => {
    expect(factsOf(text)).toContain(fact);
    expect(codesOf(text)).toEqual([]);
  });

  it.each(["彼は黙り終わる。", "彼は黙り終わる", "私は本を読み終わり続ける。"])(
    "reports the non-sentence %s",
    (text) => {
      expect(codesOf(text)).toEqual(["impossible-aspect"]);
    },
  );
});

describe("recovery", () => {
  const english = generatorFor(languages.get("en"), {});

  it.each([
    ["彼はミカンを、彼女はリンゴを食べる。", "temporary agent he"],
    ["タービン発電機を例として、制御性能の評価を行った。", "example undefined-near generator"],
    ["彼女を、空は青い花だ。", "flower undefined-far she"],
    ["福沢は、各国の歴史、議会政治のこと、経済・軍事、博物館などの説明をした。", "explain undefined-far and"],
  ])("alone gives a network for %s", (text, fact) => {
    expect(analyser.analyse(text, { recovery: false })).toEqual({
      warnings: [expect.objectContaining({ code: "no-parse" })],
    });
    expect(factsOf(text)).toContain(fact);
  });

  it.each([
    `${"「".repeat(40)}犬が走る${"」".repeat(40)}`,
    `${"犬を、".repeat(200)}見る`,
    `${"猫の".repeat(400)}本`,
    "をがにでは犬",
    "自分が自分の自分を見る",
    "constructor と __proto__ の 99999999999999999999999 個",
    "13月45日の25時に(と)「」😀来る",
  ])("gives text for odd input %#", (text) => {
    const { document } = analyser.analyse(text);
    expect(document && english.generate(document).text).toMatch(/\w/);
  });
});
