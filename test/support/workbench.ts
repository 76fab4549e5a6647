import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

const CLI = resolve("dist/cli.js");
const scratch = mkdtempSync(join(tmpdir(), "mado-workbench-"));
const env = { ...process.env, MADO_CACHE_DIR: join(scratch, "cache") };
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files. */
export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, "pack-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function mado(args: string[], input = ""): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, [CLI, ...args], { env, input, encoding: "utf8" });
}

export interface Running {
  process: ChildProcessWithoutNullStreams;
  /** Both streams so far. */
  output(): string;
}

/** Starts a command that does not end by itself. The caller kills it. */
export function startMado(args: string[]): Running {
  const child = spawn(process.execPath, [CLI, ...args], { env });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
  }
  return { process: child, output: () => output };
}

/** A language of two words, whose rules the tests can count on. */
export const TOY_LANGUAGE = {
  "dictionaries/toy/words.yaml": `language: { separator: " " }
words:
  cat.n.01: miu
  sleep.v.01: zuzu
morphemes:
  -many: ki attach=left
adjacency:
  word: start final
  end: final
`,
  "rules/toy/entry.yaml": `modules:
  entry:
    - first:
        - { if: category=verb, call: clause }
        - { call: noun }
  clause:
    - { walk: agent, send: case=subject }
    - { name: verb, say: word }
  noun:
    - { if: word.lemma=nix, backtrack: true }
    - { say: word }
    - { name: plural, if: plural, emit: -many, reply: many count=2 }
    - { name: subject, if: case=subject, emit: ga }
`,
};
