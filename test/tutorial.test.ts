import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { CLI, folderWith, mado } from "./support/command.ts";

function listings(page: string): { kind: string; first: string; rest: string }[] {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w+)\n(.*)\n([\s\S]*?)^```$/gm)].map(
    ([, kind = "", first = "", rest = ""]) => ({ kind, first, rest }),
  );
}

/** What a terminal would show, with paths as they are seen from the folder. */
function run(command: string, folder: string): string {
  const script = `exec 2>&1; ${command.replaceAll("npx mado", '"$NODE" "$MADO"')}`;
  const env = { ...process.env, NODE: process.execPath, MADO: CLI };
  return spawnSync("sh", ["-c", script], { cwd: folder, env, encoding: "utf8" }).stdout.replaceAll(`${folder}/`, "");
}

it("the tutorial's commands print what it shows", () => {
  const folder = realpathSync(folderWith());
  const steps = listings("docs/tutorial.md");
  for (const { kind, first, rest } of steps) {
    expect(first).toMatch(kind === "console" ? /^\$ / : /^# \S+\.yaml$/);
    const named = first.slice(2);
    if (kind === "console") expect(run(named, folder), named).toBe(rest);
    else {
      mkdirSync(dirname(join(folder, named)), { recursive: true });
      writeFileSync(join(folder, named), `${first}\n${rest}`);
    }
  }
  expect(steps.filter(({ kind }) => kind === "console").length).toBeGreaterThan(4);
});

it("the pack in the manual wraps a shipped module", () => {
  const listing = listings("docs/packs.md").find(({ kind }) => kind === "yaml");
  const pack = folderWith({ "rules/en/quiet.yaml": `${listing?.first}\n${listing?.rest}` });
  const input = "{concept: win, attributes: [past, exclamation], agent: we}";
  expect(mado(["generate", "--to", "en"], input).lines).toEqual(["We won!"]);
  expect(mado(["generate", "--to", "en", "--pack", pack], input).lines).toEqual(["We won."]);
});
