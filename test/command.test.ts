import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CLI, folderWith, mado } from "./support/command.ts";

const sings = '{"concept":"sing","agent":"he"}';
const english = (input: string | Uint8Array, ...flags: string[]) => mado(["generate", "--to", "en", ...flags], input);

describe("generate", () => {
  it.each([
    ["JSON Lines", `${sings}\r\n\r\n${sings}\r\n`],
    ["a JSON array", `[\n${sings},\n${sings}\n]`],
    ["a YAML list", "- { concept: sing, agent: he }\n- concept: sing\n  agent: he\n"],
    ["a YAML stream", "concept: sing\nagent: he\n---\nconcept: sing\nagent: he\n"],
    ["UTF-16", Buffer.from(`\ufeff${sings}\n${sings}`, "utf16le")],
  ])("tells %s by its content", (_what, input) => {
    expect(english(input)).toMatchObject({ status: 0, stdout: "He sings.\nHe sings.\n", stderr: "" });
  });

  it("keeps every line in its place past bad records, and says where each fault is", () => {
    const { status, lines, stderr } = english(
      `{"concept":\n${sings}\n{"concept":"sing","agnet":"he"}\n{"literal":"a\\nb"}`,
    );
    expect([status, lines]).toEqual([1, ["", "He sings.", "", "a b"]]);
    expect(stderr).toMatch(
      /<stdin>:1:\d+: invalid JSON.*\n.*<stdin>:3 \/agnet: unknown key "agnet"; did you mean "agent"\?\n$/,
    );
  });

  it("gives the line of a fault in YAML and in spread-out JSON", () => {
    expect(english("- concept: sing\n- concept: sing\n  attributes:\n    - pats\n").stderr).toContain(
      "<stdin>:4 /1/attributes/0:",
    );
    expect(english('{\n "concept": "sing",\n "agnet": "he"\n}').stderr).toContain("<stdin>:3 /agnet:");
    expect(english('{\n "concept": "sing",\n "agent": he\n}').stderr).toContain("<stdin>:3:11: invalid JSON");
  });

  it("prints results and errors as JSON, with their labels", () => {
    const { lines } = english('{"label":"a","concept":"florp"}\n{"label":"b","concept":7}', "--json");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { label: "a", text: "a florp", warnings: [{ code: "unknown-concept" }] },
      { label: "b", error: { code: "invalid-value" } },
    ]);
  });

  it("warns on standard error, and fails under --strict", () => {
    expect(english('{"concept":"florp"}')).toMatchObject({
      status: 0,
      stdout: "a florp\n",
      stderr: expect.stringContaining("warning"),
    });
    expect(english('{"concept":"florp"}', "--strict")).toMatchObject({ status: 1, stdout: "\n" });
  });

  it("goes on past a file that it cannot read", () => {
    const { status, stdout, stderr } = english(sings, "missing.json", "-");
    expect([status, stdout, stderr]).toEqual([1, "He sings.\n", "mado: error: missing.json: no such file or folder\n"]);
  });

  it("takes the style and the tense", () => {
    expect(mado(["generate", "--to", "ja", "--style", "polite", "--tense", "past"], sings).stdout).toBe(
      "彼は歌いました。\n",
    );
  });

  it.each([
    [["generate"]],
    [["generate", "--to", "xx"]],
    [["generate", "--to", "en", "--from", "xml"]],
    [["frobnicate"]],
    [["generate", "--to", "en", "--encoding", "nope"]],
  ])("%j is wrong usage", (args) => {
    expect(mado(args, sings)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("error") });
  });

  it("ends quietly when the pipe closes", async () => {
    const folder = folderWith({ "many.jsonl": `${sings}\n`.repeat(100_000) });
    const child = spawn(process.execPath, [CLI, "generate", "--to", "en", join(folder, "many.jsonl")]);
    let stderr = "";
    child.stderr.on("data", (chunk) => {
      stderr += chunk;
    });
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  });
});

describe("the other commands", () => {
  it("convert gives the network form, which generate reads", () => {
    const { stdout } = mado(["convert"], "label: x\nconcept: sing\nagent: he");
    expect(JSON.parse(stdout)).toMatchObject({
      label: "x",
      main: "n1",
      arcs: [{ from: "n1", relation: "agent", to: "n2" }],
    });
    expect(english(stdout).stdout).toBe("He sings.\n");
  });

  it("lookup takes English or Japanese", () => {
    expect(mado(["lookup", "umbrella"]).stdout).toMatch(
      /^umbrella.n.01 \(usual\) .*\n {2}parents: canopy.n.03\n {2}en: umbrella\n {2}ja: 傘 \[かさ\]/,
    );
    expect(mado(["lookup", "傘"]).stdout).toContain("umbrella.n.01");
    expect(mado(["lookup", "qwrtz"]).status).toBe(1);
  });

  it("trace shows senses, rewrites, aspect and the walk", () => {
    const { stdout } = mado(["trace", "--to", "ja"], '{"concept":"rain","attributes":["begin","past"]}');
    for (const step of [
      /sense rain.v.01/,
      /restructured by ja\/transfer#rain/,
      /aspect continuing, by begin/,
      /^enter/m,
      /text: 雨が降り始めた。/,
    ]) {
      expect(stdout).toMatch(step);
    }
  });
});

describe("the cache", () => {
  const pack = (word: string) => ({
    "dictionaries/en/terms.yaml": `words: { sing.v.02: ${word}, sing.v.01: ${word} }`,
  });

  it("follows an edited file, and rebuilds a damaged store", () => {
    const [folder, cache] = [folderWith(pack("croon")), folderWith()];
    const run = () => mado(["generate", "--to", "en", "--pack", folder], sings, { MADO_CACHE_DIR: cache });
    expect(run().stdout).toBe("He croons.\n");
    writeFileSync(join(folder, "dictionaries/en/terms.yaml"), pack("chant")["dictionaries/en/terms.yaml"]);
    expect(run().stdout).toBe("He chants.\n");
    for (const name of readdirSync(join(cache, "stores"))) {
      const path = join(cache, "stores", name);
      writeFileSync(path, readFileSync(path).fill(7, 5000));
    }
    expect(run()).toMatchObject({ stdout: "He chants.\n", stderr: "" });
  });

  it("is not needed, so that a read-only install works", () => {
    const blocked = join(folderWith({ file: "" }), "file", "cache");
    const result = mado(["generate", "--to", "en", "--pack", folderWith(pack("croon"))], sings, {
      MADO_CACHE_DIR: blocked,
    });
    expect(result).toMatchObject({ status: 0, stdout: "He croons.\n", stderr: "" });
  });

  it("serves two processes that start at once", async () => {
    const folder = folderWith({ ...pack("croon"), "in.json": sings });
    const args = ["generate", "--to", "en", "--pack", folder, join(folder, "in.json")];
    const env = { ...process.env, MADO_CACHE_DIR: folderWith() };
    const children = [0, 1].map(() => spawn(process.execPath, [CLI, ...args], { env }));
    const outputs = await Promise.all(children.map(async (child) => (await child.stdout.toArray()).join("")));
    expect([...outputs, mado(args, "", env).stdout]).toEqual(Array(3).fill("He croons.\n"));
    expect(readdirSync(join(env.MADO_CACHE_DIR, "stores")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});
