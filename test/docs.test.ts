import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { createGenerator } from "../src/index.ts";
import { CLI, folderWith } from "./support/command.ts";

/** The tutorial has a test of its own. */
const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") && name !== "tutorial.md" ? [`docs/${name}`] : [])),
];
/** Blocks that install something, need another program, or do not end. */
const NOT_RUN = /\b(npm|npx|sudo|curl|parallel|mado serve|vitest|score\.mjs)\b/;

function blocksOf(page: string, languages: string): { language: string; code: string }[] {
  const blocks = readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`(${languages})\n(.*?)^\`\`\``, "gms"));
  return [...blocks].map(([, language = "", code = ""]) => ({ language, code }));
}

/** A folder like a user's: the examples, the package installed, and `mado` on the path. */
function userFolder() {
  const folder = folderWith({ "bin/mado": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
  chmodSync(join(folder, "bin/mado"), 0o755);
  mkdirSync(join(folder, "node_modules"));
  const links = {
    examples: "examples",
    "node_modules/mado-nlg": ".",
    "node_modules/graphology": "node_modules/graphology",
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(resolve(target), join(folder, link));
  return folder;
}

describe.each(pages)("%s", (page) => {
  it("links only to files that exist", () => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, link = ""]) => link);
    expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
  });

  const blocks = blocksOf(page, "sh|js|ts").filter(({ code }) => !NOT_RUN.test(code));
  it.runIf(blocks.length > 0 && process.platform !== "win32")(
    "runs as written, and prints what its comments show",
    () => {
      const cwd = userFolder();
      for (const { language, code } of blocks) {
        writeFileSync(join(cwd, "example.mjs"), code);
        const [command = "", ...args] =
          language === "sh" ? ["bash", "-eo", "pipefail", "-c", code] : [process.execPath, "example.mjs"];
        const { status, stdout, stderr } = spawnSync(command, args, {
          cwd,
          encoding: "utf8",
          env: { ...process.env, PATH: `${cwd}/bin:${process.env.PATH}` },
        });
        expect(status, `${code}\n${stderr}`).toBe(0);
        for (const [, shown] of code.matchAll(/(?:^# |console\.log.*\/\/ )(.*)/gm))
          expect(stdout.split("\n")).toContain(shown);
      }
    },
  );
});

it("the documents in the manual are valid, and bring no warning", async () => {
  const english = await createGenerator({ language: "en", strict: true });
  expect(blocksOf("docs/interlingua.md", "json").map(({ code }) => english.generate(JSON.parse(code)).text)).toEqual([
    "Mika sent her teacher two photographs.",
    "This cat is sleeping.",
  ]);
});
