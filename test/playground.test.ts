import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { EXAMPLES } from "../playground/src/examples.ts";
import { type RunningServer, startServer } from "../src/server/server.ts";
import { folderWith } from "./support/command.ts";
import { TOY_LANGUAGE } from "./support/toy-pack.ts";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
if (!executablePath)
  process.stderr.write("The playground's tests are skipped: no Chromium is on the PATH, and CHROMIUM is not set.\n");

const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];
/** The first word for a dog makes the toy grammar backtrack, after it has been output. */
const BACKTRACKING = {
  ...TOY_LANGUAGE,
  "dictionaries/toy/dog.yaml": "words:\n  dog.n.01: [nix, wan]\n",
  "rules/toy/entry.yaml": "modules:\n  entry:\n    - { say: word }\n    - { if: word.lemma=nix, backtrack: true }\n",
};

describe.skipIf(!executablePath)("the playground", () => {
  let browser: Browser;
  let servers: RunningServer[];
  let page: Page;
  let faults: string[];

  const textOf = (selector: string) =>
    expect.poll(
      () =>
        page
          .locator(selector)
          .allInnerTexts()
          .then((texts) => texts.join(" ")),
      { timeout: 30_000 },
    );
  const word = (language: string, text: string) => page.locator(`p[lang=${language}] .word`, { hasText: text }).first();

  beforeAll(async () => {
    const options = { host: "127.0.0.1", port: 0, maxBody: 65_536, log: (error: Error) => faults.push(error.message) };
    servers = [await startServer(options), await startServer({ ...options, packs: [folderWith(BACKTRACKING)] })];
    browser = await chromium.launch({ executablePath, args: QUIET_FLAGS });
  });
  afterAll(async () => {
    await browser.close();
    for (const server of servers) await server.close();
  });
  beforeEach(async () => {
    faults = [];
    page = await browser.newPage({ viewport: { width: 1400, height: 880 } });
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => servers.some(({ url }) => request.url().startsWith(url)) || faults.push(request.url()),
    );
    await page.goto(servers[0]?.url ?? "");
    await word("en", "hat").waitFor();
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  it("draws and writes every example, with no problem", async () => {
    for (const { title } of [...EXAMPLES].reverse()) {
      const before = await page.locator("#sentences").innerText();
      await page.selectOption("#example", title);
      await textOf("#sentences").not.toBe(before);
      expect(await page.locator("#problems").innerText(), title).toBe("");
      expect(await page.locator("#network .node").count()).toBeGreaterThan(2);
      expect(await page.locator("#network .cluster").count()).toBe(title === "A scope" ? 1 : 0);
    }
  });

  it("follows typing and the options, and shows readings on request", async () => {
    await page.fill("#input", "{ concept: read, attributes: [past], agent: he, object: book }");
    await textOf("p[lang=en] .word").toBe("He read a book .");
    await page.getByLabel("Polite").check();
    await textOf("p[lang=ja] .word").toContain("まし");
    await textOf("rt:visible").toBe("");
    await page.getByLabel("Readings").check();
    await textOf("rt:visible").toBe("かれ ほん よ");
  });

  it("lights a word's node and rule, and says why it won", async () => {
    await word("ja", "かぶ").hover();
    expect(await page.locator("#network .lit").textContent()).toContain("wear");
    await textOf("p[lang=en] .lit").toContain("wearing");
    await textOf("#rule").toMatch(/rules\/ja\/.*say: word/s);
    await textOf("#choice").toMatch(/✓ かぶる.*hat.*✗ 着る/s);
  });

  it("is stepped forward and back from the keyboard", async () => {
    await page.keyboard.press("w");
    await page.keyboard.press("w");
    await textOf("#output li").toMatch(/the girl$/);
    await textOf("#node").toContain("girl");
    await textOf("#basket li").not.toBe("");
    await page.keyboard.press("ArrowLeft");
    await textOf("#output li").not.toContain("girl");
    await page.locator("#steps").press("End");
    await textOf("#output li").toContain("hat");
    await page.keyboard.press("p");
    await textOf("#counter").toMatch(/^\d \//);
    await textOf("#play").toBe("Pause");
    await page.keyboard.press("ArrowRight");
    await textOf("#play").toBe("Play");
  });

  it("moves along a sentence with the arrow keys, and goes to a word's step", async () => {
    await word("en", "The").press("ArrowRight");
    await textOf("#node").toContain("girl");
    await textOf("#counter").toMatch(/^1 \//);
    await page.keyboard.press("Enter");
    await textOf("#steps [aria-selected]").toMatch(/output.*girl/s);
  });

  it("shows what a backtrack takes off the output list", async () => {
    await page.goto(servers[1]?.url ?? "");
    await word("en", "hat").waitFor();
    await page.fill("#input", "concept: dog");
    await textOf("p[lang=toy]").toBe("wan");
    await page.selectOption("#language", "toy");
    await page.click("#backtrack");
    await textOf("#output li").toBe("nix");
    await page.click("#next");
    await textOf("#output .undone").toBe("nix");
    await textOf("#choice").toMatch(/✓ wan.*✗ nix: the rule toy\/entry#2 passed it over/s);
  });

  it("shows an error at its line, until it is mended", async () => {
    await page.fill("#input", "concept: read\nagnet: he\n");
    await textOf("#gutter .error").toBe("2");
    await page.getByRole("button", { name: 'did you mean "agent"' }).click();
    await page.keyboard.insertText("agent: she");
    await textOf("p[lang=en] .word").toBe("She reads .");
    await textOf("#problems li, #gutter .error").toBe("");
  });

  it("searches concepts, and puts the chosen one into the document", async () => {
    await page.fill("#input", "concept: ");
    await page.keyboard.press("Escape");
    await page.keyboard.press("/");
    await page.keyboard.insertText("猫");
    await page.getByRole("button", { name: "cat.n.01" }).press("Enter");
    await textOf("p[lang=en] .word").toBe("a cat");
  });

  it("keeps users' text as text", async () => {
    const literal = "<mark>a &amp; b</mark>";
    await page.fill(
      "#input",
      JSON.stringify({ concept: "see", agent: { concept: literal }, object: { id: literal, literal } }),
    );
    await textOf("p[lang=en]").toContain(literal);
    await textOf("#problems").toContain(literal);
    expect(await page.locator("#network").textContent()).toContain(literal);
    expect(await page.locator("mark").count()).toBe(0);
  });
});
