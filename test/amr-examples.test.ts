import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { say } from "./support/amr.ts";

const FOLDER = "test/amr-examples";

/** Each graph is model-written, and has its English in `# ::snt`. */
function examplesIn(file: string): [string, string][] {
  const blocks = readFileSync(`${FOLDER}/${file}`, "utf8").trim().split(/\n\n+/);
  return blocks.map((block) => [/^# ::snt (.+)$/m.exec(block)?.[1] ?? "", block]);
}

describe.each(readdirSync(FOLDER))("%s", (file) => {
  it.each(examplesIn(file))("%s", (text, graph) => {
    expect(say(graph)).toBe(text);
  });
});
