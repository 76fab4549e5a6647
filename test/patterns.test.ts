import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MadoError } from "../src/errors.ts";
import { compilePattern } from "../src/patterns/notation/pattern.ts";
import { Agreement } from "../src/patterns/target/agreement.ts";
import { createTranslator } from "../src/translator.ts";
import { folderWith } from "./support/command.ts";
import { fuzzRuns } from "./support/fuzz.ts";
import { kit, saved, translatorWith } from "./support/translators.ts";

const { table, forms, spelling } = kit;

describe("the notation", () => {
  test.each([
    ["N1が(来る|行く", "N1", 'ja, character 4: "(" has no ")"'],
    ["N1が来る]", "N1", 'ja, character 6: unexpected "]"'],
    ["NX1が来る", "N1", "ja, character 1: unknown variable"],
    ["V1.kakoo", "V1", 'unknown function ".kakoo"; did you mean ".kako"?'],
    ["V1", "V1^pst", 'en, character 3: unknown function "^pst"'],
    ["N1がN2だ", "N1 is", "ja, character 4: N2 has no variable"],
    ["N1だ", "N1 is N2", "en, character 7: N2 has no variable"],
    ["N1とN1", "N1", "the number of N1 is used twice"],
    ["N1が$1来る", "N1", "$1 has no $1^{…}"],
    ["V1#2(.kako|.genzai)", "V1#3(^past|^present)", "#3 needs a choice"],
    ["来る", "come^past", "^past must follow a variable"],
    ["<は>来る", "come", "a completion mark looks like"],
    ["(あ|い)".repeat(12), "x", "more than 2000 variants"],
    [`{${"あ,".repeat(30)}あ}`, "x", "more than 2000 variants"],
    ["(".repeat(5000), "x", "nested more than"],
    ["", "x", "the pattern is empty"],
    ["/ /", "x", "the pattern is empty"],
  ])("rejects %s", (ja, en, message) => {
    expect(() => compilePattern({ ja, en }, table)).toThrow(message);
  });

  test("a fault in a file has its line", async () => {
    const patterns = saved("patterns:\n  - ja: N1だ\n    en: It is N1.\n  - ja: N1だ\n    en: It is N1^plural.\n");
    await expect(createTranslator({ from: "ja", to: "en", patterns })).rejects.toThrow(
      `${patterns}:5: en, character 9`,
    );
    await expect(translatorWith({ patterns: [{ ja: "N1(qqzz)だ", en: "N1" }] })).rejects.toThrow(
      '"qqzz" is no semantic attribute',
    );
  });

  test("a second YAML document is not passed over in silence", async () => {
    const patterns = saved("words: { 本: book }\n---\nwords: { 窓: window }\n");
    await expect(createTranslator({ from: "ja", to: "en", patterns })).rejects.toThrow(":3: a pattern file holds one");
  });

  test("a listed word may be in half-width or decomposed kana", async () => {
    const words = { ｶｰﾄﾞ: "pass", ["ガイド".normalize("NFD")]: "warden" };
    const translator = await translatorWith({ patterns: [{ ja: "N1のN2", en: "N2 of N1" }], words });
    expect(translator.translate("ガイドのカード").text).toBe("The pass of the warden.");
  });

  test("a faulty regular expression in a pack's tables is an error that names them", async () => {
    const packs = [folderWith({ "rules/readers/patterns/own.yaml": 'units: [{ pattern: "(", kind: mark }]' })];
    await expect(createTranslator({ from: "ja", to: "en", packs })).rejects.toThrow(
      "rules/readers/patterns: Invalid regular expression",
    );
  });

  test("a mutated pattern compiles, or is rejected with its place", () => {
    const sides = {
      ja: "/$1^{</N1(人間, 男)は>}#1{N2を, #3[TIME3に]}'貸す'(て|で)$1!V4#5(.genzai|.hitei.kako)。",
      en: "<I|N1> @lend N2^pl #3[on N3] (and|then) V4#5(^present|^past).",
    };
    expect(compilePattern(sides, table).length).toBeGreaterThan(1);
    const edit = fc.record({
      side: fc.constantFrom("ja", "en"),
      at: fc.nat(70),
      cut: fc.nat(4),
      put: fc.constantFrom("", ..."()[]{}<>|#$^.,'@/!1N \n𠮷", "V9", "$1", "#5("),
    });
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        const text = { ...sides };
        for (const { side, at, cut, put } of edits)
          text[side] = text[side].slice(0, at) + put + text[side].slice(at + cut);
        try {
          for (const { symbols } of compilePattern(text, table)) expect(symbols).not.toHaveLength(0);
        } catch (error) {
          expect(error).toBeInstanceOf(MadoError);
          expect((error as MadoError).reason).toMatch(/^(ja|en), character \d+: /);
        }
      }),
      { seed: 2018, numRuns: fuzzRuns(3000) },
    );
  });

  test.each([
    ["CL1(てから|でから)CL2.kako", { level: "clause", relation: "time/after", connective: "てから" }],
    ["VP1^rentaiのでV2.kako", { level: "phrase", relation: "cause", connective: "ので" }],
    ["N1からV2.kako", { level: "word" }],
  ])("%s records its level and clause relation", (ja, expected) => {
    const en = "N1 N2";
    expect(compilePattern({ ja, en }, table)[0]?.record).toEqual({ ja, en, ...expected });
  });
});

describe("written patterns", () => {
  test("the example file", async () => {
    const translator = await createTranslator({ from: "ja", to: "en", patterns: "examples/memory/patterns.yaml" });
    const texts = {
      "彼は彼女に本を貸します。": "He lends the book to her.",
      "本を彼に貸しました。": "I lent the book to him.",
      "雨が降っても彼が来る。": "Even if it rains, he comes.",
      "図書館は改装のため休館です。": "The library is closed for the renovation.",
      "窓を開ける前に本を返してください。": "Please return the book before you open the window.",
    };
    for (const [source, text] of Object.entries(texts)) expect(translator.translate(source).text).toBe(text);
  });

  test("an optional part, a degree and a pronoun", async () => {
    const translator = await translatorWith({
      patterns: [
        { ja: "N1はN2より#1[ずっと]AJ3。", en: "N1 @be #1[much] AJ3^er than N2^obj." },
        { ja: "N1はAJ2のでV3.kako", en: "N1 V3^past because N1^pron @be^past AJ2." },
      ],
      words: { 重い: "heavy", 沈む: "sink" },
    });
    expect(translator.translate("彼らは私より重い。").text).toBe("They are heavier than me.");
    expect(translator.translate("花は石よりずっと美しい。").text).toMatch(
      /^The flower is much more beautiful than the /,
    );
    expect(translator.translate("船は重いので沈んだ。").text).toMatch(/ sank because it was heavy\.$/);
  });

  test.each(["/", "!", "/cf"])("the mark %s matches only where a phrase starts", async (mark) => {
    const translator = await translatorWith({ patterns: [{ ja: `N1${mark}N2だ`, en: "N1 is for N2." }] });
    expect(translator.translate("明日試験だ。").method).toBe("word-pattern");
    expect(translator.translate("運転試験だ。").method).toBe("analysis");
  });

  test("a mark does not match before a particle, and a final ! is a stop", async () => {
    const patterns = [
      { ja: "N1/が'ある'", en: "Never N1." },
      { ja: "/N1が/ない！", en: "No N1^bare!" },
    ];
    const translator = await translatorWith({ patterns, words: { 金: "money" } });
    expect(translator.translate("金がある。").method).toBe("analysis");
    expect(translator.translate("金がない！")).toMatchObject({ text: "No money!", method: "word-pattern" });
  });

  test("the nearer attribute wins, and the distance sets how far is too far", async () => {
    const patterns = [
      { ja: "N1(garment.n.01)をかける", en: "I hang up N1." },
      { ja: "N1(food.n.01)をかける", en: "I pour on N1." },
    ];
    const lenient = await translatorWith({ patterns });
    expect(lenient.translate("シャツをかける。").text).toBe("I hang up the shirt.");
    expect(lenient.translate("ソースをかける。").text).toBe("I pour on the sauce.");
    expect(lenient.translate("帽子をかける。").text).toBe("I hang up the hat.");
    const strict = await translatorWith({ patterns }, { distance: 0 });
    expect(strict.translate("シャツをかける。").method).toBe("word-pattern");
    expect(strict.translate("帽子をかける。").method).toBe("analysis");
  });

  test("a variable that no pattern translates is analysed and generated", async () => {
    const translator = await translatorWith({
      patterns: [
        { ja: "VP1^rentaiべきだった", en: "I ought to have VP1^ed." },
        { ja: "CL1.kakoとたんCL2.kako", en: "The moment CL1^past, CL2^past." },
      ],
    });
    expect(translator.translate("窓を壊すべきだった。").text).toMatch(/^I ought to have broken (a|the) window\.$/);
    expect(translator.translate("彼が来たとたん彼女が笑った。").text).toBe("The moment he came, she laughed.");
  });

  test("a pattern of many phrase variables ends on a long sentence", async () => {
    const variables = Array.from({ length: 10 }, (_, index) => `NP${index + 1}`);
    const translator = await translatorWith({
      patterns: [{ ja: `${variables.join("")}だぞい`, en: variables.join(" ") }],
    });
    expect(translator.translate(`${"犬と猫の".repeat(15)}家だ。`).method).toBe("analysis");
  });
});

describe("agreement and articles", () => {
  const agreement = new Agreement(table.target, forms);
  /** A star marks a verb that a pattern has left to agree. */
  function finish(text: string): string {
    const words = spelling.split(text);
    const marked = words.flatMap((word, at) => (word === "*" ? [] : [{ text: word, agrees: words[at - 1] === "*" }]));
    return spelling.join(agreement.apply(marked));
  }

  test.each([
    ["the price of these apples are high.", "The price of these apples is high."],
    ["the keys on the desk is mine.", "The keys on the desk are mine."],
    ["the children in the yard was noisy.", "The children in the yard were noisy."],
    ["Mika and I am late.", "Mika and I are late."],
    ["she always *walk and *sing.", "She always walks and sings."],
    ["I think he don't know.", "I think he doesn't know."],
    ["does they swim?", "Do they swim?"],
    ["I isn't ready.", "I am not ready."],
    ["we'm here.", "We're here."],
    ["he had a egg, an unicorn and a hour.", "He had an egg, a unicorn and an hour."],
  ])("%s", (given, expected) => expect(finish(given)).toBe(expected));

  test.each([
    "Can he *swim?",
    "Did she *swim?",
    "If I were you, I'd go.",
    "A lot of people are here.",
    "The man made the dog *run.",
    "He put it down.",
    "She will come.",
    "He saw it and she fell.",
    "The English are polite.",
    "Just do it.",
    "His house is old.",
    "I am right, aren't I?",
    "They insisted that she stay.",
    "Reading books is fun.",
    "The news is good.",
    "The man who owns these dogs is kind.",
    '"Who is it?" "It\'s me."',
  ])("leaves %s", (text) =>
    expect(finish(text.replace(/^(?!I )[A-Z]/, (first) => first.toLowerCase()))).toBe(text.replace("*", "")),
  );
});
