import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createTranslator } from "../src/translator.ts";
import { folderWith, mado, startMado } from "./support/command.ts";
import { saved } from "./support/translators.ts";

const folder = folderWith();
const bank = join(folder, "library.bank");
let learned: ReturnType<typeof mado>;
beforeAll(() => {
  learned = mado(["learn", "examples/memory/library.tsv", saved("壊れた行\n", "tsv"), "--out", bank]);
});

describe("mado learn", () => {
  test("reports what it skips and what it made", () => {
    expect(learned.status).toBe(0);
    expect(learned.stderr).toMatch(/\.tsv:1: skipped: it has no tab/);
    expect(learned.stderr).toMatch(/learned \d+ patterns from 42 pairs \(1 skipped\)/);
  });

  test("says when EUC-JP is only a guess", () => {
    const memory = Buffer.concat([Buffer.from("b5fec5d4", "hex"), Buffer.from("\tKyoto\n")]);
    expect(mado(["learn", "--out", join(folder, "kyoto.bank")], memory).stderr).toContain("read as EUC-JP");
  });

  test("writes nothing when it fails, and keeps the bank that was there", () => {
    const [before, fresh] = [readFileSync(bank), join(folder, "none.bank")];
    expect(mado(["learn", saved("<tmx><body>", "tmx"), "--out", bank]).status).toBe(1);
    expect(readFileSync(bank).equals(before)).toBe(true);
    expect(mado(["learn", "--out", fresh], "no pairs\n")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no pair"),
    });
    expect(existsSync(fresh)).toBe(false);
  });
});

describe("mado translate", () => {
  test("gives a line for each line", () => {
    const input = "学生は地図を借りた。\n\n???\nplain text\n扉を閉めてください。窓を開けてください。\r\n最後";
    const { lines, status } = mado(["translate", "--from", "ja", "--to", "en", "--patterns", bank], input);
    expect(status).toBe(0);
    expect(lines.slice(0, 5)).toEqual([
      "The student borrowed a map.",
      "",
      "???",
      "plain text",
      "Please close the door. Please open the window.",
    ]);
    expect(lines).toHaveLength(6);
  });

  test("reads every encoding", () => {
    // 扉を閉めてください。
    const files = [
      Buffer.from("94e082f095c282df82c482ad82be82b382a28142", "hex"),
      Buffer.from("c8e2a4f2cac4a4e1a4c6a4afa4c0a4b5a4a4a1a3", "hex"),
      Buffer.from("\ufeff扉を閉めてください。", "utf16le"),
      Buffer.from("\ufeff扉を閉めてください。", "utf16le").swap16(),
    ].map((bytes) => saved(bytes, "txt"));
    expect(mado(["translate", "--patterns", bank, ...files]).lines).toEqual(files.map(() => "Please close the door."));
  });

  test("explains itself, and under --strict fails only the line with a warning", () => {
    const { lines, status } = mado(
      ["translate", "--patterns", bank, "--json", "--explain", "--strict"],
      "plain\n扉を閉めてください。\n",
    );
    expect(status).toBe(1);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { error: { code: "untranslated" } },
      { method: "word-pattern", patterns: [{ level: "word", en: expect.stringContaining("please") }] },
    ]);
  });

  test("answers each line as it arrives", async () => {
    const { process: child, output } = startMado(["translate", "--patterns", bank]);
    child.stdin.write("扉を閉めてください。\n");
    await expect.poll(output, { timeout: 90_000 }).toBe("Please close the door.\n");
    child.stdin.write("\nplain\n");
    await expect.poll(output, { timeout: 90_000 }).toMatch(/<stdin>:3: the text holds no Japanese/);
  });

  test("loses only the line that has a bad byte", () => {
    const line = Buffer.from("扉を閉めてください。\n");
    const result = mado(["translate", "--patterns", bank], Buffer.concat([line, Buffer.of(0xff), line, line]));
    expect(result).toMatchObject({ status: 1, lines: ["Please close the door.", "", "Please close the door."] });
    expect(result.stderr).toContain("<stdin>:2: the record has bytes that are not valid");
  });

  test("with no patterns, keeps an object that the dictionary also lists as part of its verb", async () => {
    const translator = await createTranslator({ from: "ja", to: "en" });
    for (const source of ["手紙を書く", "彼に手紙を書いた。", "手紙をゆっくり書く"])
      expect(translator.translate(source).text).toContain("a letter");
  });

  test("refuses other languages as wrong usage", () => {
    expect(mado(["translate", "--from", "en", "--to", "ja"]).status).toBe(2);
  });
});

test("mado patterns searches by relation and by connective", () => {
  const { lines } = mado(["patterns", bank, "examples/memory/patterns.yaml", "--relation", "time", "--json"]);
  expect(new Set(lines.map((line) => JSON.parse(line).relation))).toEqual(new Set(["time/after", "time/before"]));
  expect(mado(["patterns", bank, "--connective", "ので", "--limit", "1"]).lines).toEqual([
    expect.stringMatching(/^word\tcause\tので\t.*because/),
  ]);
  expect(mado(["patterns", bank, "--relation", "caus"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"cause"'),
  });
});

describe("untidy text", () => {
  test.each([
    ["図書館は10時に開きます。", "図書館は１０時に開きます"],
    ["カードを見せてください。", "ｶｰﾄﾞを見せてください｡"],
    ["閲覧室は寒いので、窓を閉めた。", "閲覧室は寒いので，窓を閉めた．"],
    ["学生は地図を借りた。", "\u3000学生は 地図を\u200b借りた "],
  ])("translates as %s does", async (clean, untidy) => {
    const translator = await createTranslator({ from: "ja", to: "en", patterns: bank });
    expect(translator.translate(clean).method).toBe("word-pattern");
    expect(translator.translate(untidy)).toEqual(translator.translate(clean));
  });

  test("of any kind gets some text", async () => {
    const translator = await createTranslator({ from: "ja", to: "en", patterns: [bank, "examples/memory"] });
    for (const source of ["を", "ます", "よ"]) expect(translator.translate(source).text).not.toBe("");
    for (const source of ["「「地図", "地図😀\u0000", "地図と".repeat(300)])
      expect(translator.translate(source).text).toMatch(/map/i);
    expect(translator.translate("__proto__を借りた").text).toContain("proto");
    expect(translator.translate("<1>は@bookです").text).toMatch(/book/i);
  });
});
