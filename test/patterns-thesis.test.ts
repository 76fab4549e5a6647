// The worked examples of Sakata's thesis, with its patterns and the words that its dictionary gave.

import { describe, expect, test } from "vitest";
import { translatorWith } from "./support/translators.ts";

describe("table 4.3", () => {
  const words = { 信号: "traffic light", 青: "green", 道路: "street", 渡る: "cross" };
  const parts = [
    { ja: "N1に'なる'", en: "@turn N1" },
    { ja: "N1をV2", en: "V2 N1" },
    { ja: "N1がN2に'なる'", en: "N1 @turn N2" },
  ];
  const word = {
    ja: "/#1{/N1(符号, 標識, その他多数) が, /N2(色彩) に } /なってから /N3(道路) を /cf(V4(状態, 属性, その他多数)^meirei|V4(状態, 属性, その他多数).meireigo)。",
    en: "V4^base N3 after N1 turn N2 .",
  };
  const phrase = {
    ja: "/N1(符号, 標識, その他多数) が VP2(属性, 因果関係, その他多数)(てから|でから)/(VP3(状態, 属性, その他多数)^meirei|VP3(状態, 属性, その他多数).meireigo)。",
    en: "VP3^base after N1 VP2 .",
  };
  const clause = {
    ja: "/CL1(属性, 因果関係, その他多数)(てから|でから) /(CL2(状態, 属性, その他多数)^meirei|CL2(状態, 属性, その他多数).meireigo)。",
    en: "CL2^base after CL1.",
  };
  const text = "Cross the street after the traffic light turns green.";

  test.each([
    ["word-pattern", [clause, phrase, word]],
    ["phrase-pattern", [clause, phrase]],
    ["clause-pattern", [clause]],
  ])("%s", async (method, patterns) => {
    const translator = await translatorWith({ patterns, parts, words });
    for (const source of ["信号が青になってから道路を渡りなさい。", "信号が青になってから道路を渡れ。"]) {
      expect(translator.translate(source)).toEqual({ text, method, warnings: [] });
    }
  });

  test("the two phrases of the free-order mark change places", async () => {
    const translator = await translatorWith({ patterns: [word], words });
    expect(translator.translate("青に信号がなってから道路を渡れ。").text).toBe(text);
  });

  test("table 5.2: what only the higher levels match, and what none does", async () => {
    const translator = await translatorWith({ patterns: [word, phrase, clause], parts, words });
    const sources = [
      "信号が青になってから落ち着いてアクセルを踏め。",
      "きょうは午後家に帰ってからあなたの弟が東京へ行きなさい。",
      "明日晴れたら釣りにいこう。",
    ];
    expect(sources.map((source) => translator.translate(source).method)).toEqual([
      "phrase-pattern",
      "clause-pattern",
      "analysis",
    ]);
  });
});

test("table 6.1: an omitted subject is completed", async () => {
  const ja =
    "</N1(人間) は >/N2(他称単数男, 男) の /N3(母, 女) が /ああ /AJ4(属性) とは /V5(思考動作, 感情動作).hitei.kako。";
  const en = "<I|N1> never V5^past N2^poss N3 to be so AJ4 .";
  const translator = await translatorWith({ patterns: [{ ja, en }], words: { 姉: "sister", 予想する: "expect" } });
  expect(translator.translate("彼の姉がああ美しいとは予想しなかった。").text).toBe(
    "I never expected his sister to be so beautiful.",
  );
  expect(translator.translate("彼女は私の姉がああ美しいとは予想しなかった。").text).toBe(
    "She never expected my sister to be so beautiful.",
  );
});

test("table 6.8: the topic may move", async () => {
  const ja =
    "/$1^{/N1(自称単数女, 他多数) は }/N2(他称単数男, 男) を /V3(精神的移動)(て|で)$1/GEN4/N5(企業, 他多数) を/(V6(属性, 他多数).sase.kako|V6(属性, 他多数)^sase.kako)。";
  const en = "N1 V3^past N2^obj to V6^base DEF4 N5.";
  const words = { 店員: "clerk", 娘: "she", 言いくるめる: "coax", その: "the" };
  const translator = await translatorWith({ patterns: [{ ja, en }], words });
  for (const source of ["店員は娘を言いくるめてその指輪を買わせた。", "娘を言いくるめて店員はその指輪を買わせた。"]) {
    expect(translator.translate(source).text).toBe("The clerk coaxed her to buy the ring.");
  }
});

test("table 6.13: the verb agrees with the head of its subject, not with the nearest noun", async () => {
  const ja =
    "/N1 を/V2(属性, 属性変化, その他多数)^rentai!ことは #1[/N4(自称単数女, 対称単数, その他多数) の]/N5.#da は(ない|無い)。";
  const en = "N2 of N4^poss N1^pl @be not #1[N4^poss] N5 .";
  const translator = await translatorWith({
    patterns: [{ ja, en }],
    words: { 命令: "order", 出す: "give", 権限: "province" },
  });
  expect(translator.translate("命令を出すことは私の権限ではない。").text).toBe(
    "The giving of my orders is not my province.",
  );
});

test("table 7.9: phrase variables are translated by phrase patterns", async () => {
  const ja = "/N1は/VP2(所有的移動, 利用, 精神的移動)^renyou/VP3(属性変化, 身体動作, 思考動作).kako。";
  const translator = await translatorWith({
    patterns: [{ ja, en: "N1 VP3^past by VP2^ing." }],
    parts: [
      { ja: "N1を'利用する'", en: "@use N1" },
      { ja: "AJV1^rentai N2をV3", en: "V3 AJ1 N2" },
    ],
    words: { 計算機: "computer", 難解: "difficult", 数式: "equation", 解く: "solve" },
  });
  expect(translator.translate("彼は計算機を利用し難解な数式を解いた。")).toMatchObject({
    text: "He solved the difficult equation by using the computer.",
    method: "phrase-pattern",
  });
});
