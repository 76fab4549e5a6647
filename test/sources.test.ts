import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Sources } from "../src/platform/sources.ts";
import { folderWith } from "./support/command.ts";

let pack: string;
let stamps: string;
const sources = () => new Sources([pack], ["rules"], "");
const edit = () => writeFileSync(join(pack, "rules/own.yaml"), "terms: { b: past }\n");

beforeEach(async () => {
  pack = folderWith({ "rules/own.yaml": "terms: { a: past }\n" });
  const cache = folderWith({});
  stamps = join(cache, "stamps");
  vi.stubEnv("MADO_CACHE_DIR", cache);
  // A file's date moves in ticks of the system's clock, and only a file that has been at rest is noted.
  await new Promise((resolve) => setTimeout(resolve, 20));
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it("notes a fingerprint, and still sees an edit that keeps the file's size", () => {
  const before = sources();
  expect(readdirSync(stamps)).toHaveLength(1);
  expect(sources().fingerprint).toBe(before.fingerprint);
  edit();
  expect(before.unchanged()).toBe(false);
  expect(sources().fingerprint).not.toBe(before.fingerprint);
});

it("hashes the files again when the note is damaged", () => {
  const { fingerprint } = sources();
  for (const name of readdirSync(stamps)) writeFileSync(join(stamps, name), "0".repeat(20));
  expect(sources().fingerprint).toBe(fingerprint);
});
