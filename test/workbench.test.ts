import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { createBench } from "../src/testing.ts";
import { accepts, difference } from "../src/workbench/wordings.ts";
import { folderWith, mado, startMado } from "./support/command.ts";
import { TOY_LANGUAGE } from "./support/toy-pack.ts";

const withExamples = (...examples: string[]): string =>
  folderWith({
    ...TOY_LANGUAGE,
    "rules/toy/tests.yaml": `examples:\n${examples.map((line) => `  - ${line}\n`).join("")}`,
  });

describe("a module run alone", () => {
  const bench = createBench({ packs: [folderWith(TOY_LANGUAGE)] });
  const cat = { language: "toy", input: { concept: "cat.n.01" } };

  it("finds the given messages in its basket", () => {
    expect(bench.runModule("noun", cat).text).toBe("miu");
    expect(bench.runModule("noun", { ...cat, messages: "case=subject" }).text).toBe("miu ga");
  });

  it("gives its replies", () => {
    expect(bench.runModule("noun", { ...cat, messages: ["plural"] })).toMatchObject({
      text: "miuki",
      replies: ["many", "count=2"],
    });
  });

  it("takes words from a small dictionary, for that run only", () => {
    expect(bench.runModule("noun", { ...cat, dictionary: { words: { "cat.n.01": "nyan" } } }).text).toBe("nyan");
    expect(bench.runModule("noun", cat).text).toBe("miu");
  });

  it("backtracks to the next word, and out when there is none", () => {
    const run = (words: string[]) => bench.runModule("noun", { ...cat, dictionary: { words: { "cat.n.01": words } } });
    expect(run(["nix", "nyan"])).toMatchObject({ text: "nyan", backtracked: false });
    expect(run(["nix"])).toMatchObject({ text: "", backtracked: true });
  });

  it("refuses an unknown module, and a message that names no node", () => {
    expect(() => bench.runModule("nown", cat)).toThrow('no module "nown"');
    expect(() => bench.runModule("noun", { ...cat, messages: "subject=@x" })).toThrow("names no node");
  });

  it("runs YAML tests, and counts what they fire", () => {
    const pack = withExamples(
      "{ module: noun, input: { concept: cat.n.01 }, text: miu }",
      "{ input: { concept: cat.n.01 }, text: mau }",
    );
    const own = createBench({ packs: [pack] });
    const [good, bad] = own.tests(pack);
    good?.run();
    expect(own.coverage("toy").unfired.map(({ id }) => id)).toContain("toy/clause#verb");
    expect(() => bad?.run()).toThrow("got  miu");
  });
});

describe("wordings", () => {
  it("accepts any option in braces", () => {
    expect(accepts(["a{b|c{d|}}."], "ac.")).toBe(true);
    expect(accepts(["a{b|c}."], "abx")).toBe(false);
    expect(() => accepts(["a{b"], "ab")).toThrow("do not pair");
  });

  it("marks the difference from the nearest wording", () => {
    expect(difference(["She sang.", "He {read|wrote} a book."], "He reads a book.")).toBe(
      "He [-read-]{+reads+} a book.",
    );
    expect(difference(["猫が寝る。"], "猫は寝る。")).toBe("猫[-が-]{+は+}寝る。");
  });
});

describe("mado test", () => {
  const pack = withExamples(
    "{ name: marks, module: noun, messages: plural, input: { concept: cat.n.01 }, text: miuki, replies: many count=2 -few }",
    "{ name: gives up, module: noun, dictionary: { words: { cat.n.01: nix } }, input: { concept: cat.n.01 }, backtracks: true }",
    '{ name: "wrong <text>", input: { concept: sleep.v.01, agent: cat.n.01 }, text: miu wo zuzu }',
    "{ name: wrong reply, module: noun, input: { concept: cat.n.01 }, replies: many }",
    "{ name: wrong end, module: noun, input: { concept: cat.n.01 }, backtracks: true }",
  );

  it("shows each failure with its line and difference, and writes a JUnit report", () => {
    const report = join(pack, "report.xml");
    const { status, stdout } = mado(["test", "--pack", pack, "--junit", report]);
    expect(stdout).toContain("tests.yaml:4 wrong <text> [toy]");
    expect(stdout).toContain("diff miu [-wo-]{+ga+} zuzu");
    expect(stdout).toContain("want the replies {many}");
    expect(stdout).toContain("want a backtrack");
    expect(stdout).toContain("2 passed, 3 failed");
    expect(status).toBe(1);
    const tags: string[] = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ name }) => tags.push(name));
    parser.write(readFileSync(report, "utf8")).close();
    expect(["testcase", "failure"].map((name) => tags.filter((tag) => tag === name).length)).toEqual([5, 3]);
  });

  it("filters by name, and fails when nothing is left", () => {
    expect(mado(["test", "--pack", pack, "--name", "GIVES"])).toMatchObject({
      status: 0,
      stdout: "1 passed, 0 failed\n",
    });
    expect(mado(["test", "--pack", pack, "--name", "absent"]).status).toBe(1);
  });

  it("lists the pack's rules that never fired, and holds a minimum", () => {
    const run = (minimum: string) => mado(["test", "--pack", pack, "--name", "marks", "--min-coverage", minimum]);
    const { status, stdout } = run("50");
    expect(stdout).toMatch(/never fired .*entry.yaml:8 toy\/clause#verb/);
    expect(stdout).not.toContain("toy/noun#plural");
    expect(stdout).toContain("coverage toy 22.2% (2 of 9 rules and rewrites), below the minimum");
    expect([status, run("20").status, run("120").status]).toEqual([1, 0, 2]);
  });

  it("runs again after each edit, also after a broken one", async () => {
    const folder = withExamples("{ input: { concept: cat.n.01 }, text: mau }");
    const words = join(folder, "dictionaries/toy/words.yaml");
    const { output } = startMado(["test", "--pack", folder, "--watch"]);
    const sees = (text: string) => expect.poll(output, { timeout: 90_000 }).toContain(text);
    await sees("0 passed, 1 failed");
    writeFileSync(words, "words: [");
    await sees("mado: error:");
    writeFileSync(words, TOY_LANGUAGE["dictionaries/toy/words.yaml"].replace("miu", "mau"));
    await sees("1 passed, 0 failed");
  });
});
