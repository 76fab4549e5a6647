import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

const scratch = mkdtempSync(join(tmpdir(), "mado-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files in it, which lasts as long as the test file. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The path of a new file. */
export function fileWith(name: string, content: string | Uint8Array): string {
  return join(folderWith({ [name]: content }), name);
}

/** Runs the built command. */
export function mado(args: string[], input: string | Uint8Array = "", env = {}) {
  const options = { input, encoding: "utf8", env: { ...process.env, ...env }, maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr, lines: stdout.split("\n").slice(0, -1) };
}

export interface Running {
  process: ChildProcessWithoutNullStreams;
  /** Both streams so far. */
  output(): string;
}

/** Starts a command that does not end by itself. It is killed when the test ends. */
export function startMado(args: string[]): Running {
  const child = spawn(process.execPath, [CLI, ...args]);
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
  }
  return { process: child, output: () => output };
}
