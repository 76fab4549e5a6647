// npm run bench -- [CASES.yaml] [--batch]
// Times the built package. CASES.yaml gives the inputs; --batch adds the runs on a million lines.

import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { parse } from "yaml";
import type { Document, Generator, NestedNode } from "../../src/index.ts";
import { type Job, median, runNode, warmRates } from "./timing.ts";
import { SENTENCES } from "./workload.ts";

interface Peer {
  compile(template: string, options: object): (locals: object) => string;
  NlgLib: new (options: object) => object;
}

const PEER_FOLDER = resolve("scripts/bench/peer");
const CLI = "dist/cli.js";
const COLD_RUNS = 21;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { batch: { type: "boolean" } } });
const mado: typeof import("../../src/index.ts") = await import(pathToFileURL("dist/index.js").href);
const inputs: NestedNode[] = positionals[0]
  ? parse(readFileSync(positionals[0], "utf8")).map(({ input }: { input: NestedNode }) => input)
  : SENTENCES.map(({ meaning }) => meaning);
const english = await mado.createGenerator({ language: "en" });
const japanese = await mado.createGenerator({ language: "ja" });

const show = (what: string, figure: string): void => console.log(`${what.padEnd(44)}${figure}`);
const perSecond = (rate: number): string => `${Math.round(rate).toLocaleString("en")} sentences a second`;
const generating =
  (generator: Generator, documents: Document[]): Job =>
  () =>
    documents.map((each) => generator.generate(each)).length;

/** The templates are compiled once. Each rendering needs its own NlgLib, which holds the state of one text. */
function peerJob(): Job {
  execSync("npm install --no-package-lock --ignore-scripts --silent", { cwd: PEER_FOLDER });
  const { compile, NlgLib }: Peer = createRequire(join(PEER_FOLDER, "package.json"))("rosaenlg");
  const templates = SENTENCES.map(({ template }) => compile(`| ${template}`, { language: "en_US" }));
  const render = (): string[] => templates.map((template) => template({ util: new NlgLib({ language: "en_US" }) }));
  render().forEach((written, index) => {
    const { text, meaning } = SENTENCES[index] ?? { text: "", meaning: {} };
    for (const each of [written, english.generate(meaning).text])
      if (each !== text) throw new Error(`"${each}" is not "${text}"`);
  });
  return () => render().length;
}

async function warm(): Promise<void> {
  const translator = await mado.createTranslator({ from: "ja", to: "en" });
  const sentences = inputs.map((input) => japanese.generate(input).text);
  const rates = warmRates({ en: generating(english, inputs), ja: generating(japanese, inputs), peer: peerJob() });
  show("English", `${perSecond(rates.en)}, ${(rates.en / rates.peer).toFixed(2)} times RosaeNLG`);
  show("Japanese", `${perSecond(rates.ja)}, ${(rates.en / rates.ja).toFixed(2)} times the English time`);
  show("RosaeNLG", perSecond(rates.peer));
  show(
    "Translation by analysis",
    perSecond(warmRates({ rate: () => sentences.map((each) => translator.translate(each)).length }).rate),
  );
}

function cold(): void {
  const commands = {
    empty: ["-e", "0"],
    en: [CLI, "generate", "--to", "en", "examples/reading.json"],
    ja: [CLI, "generate", "--to", "ja", "examples/reading.json"],
  };
  const runs = Array.from({ length: COLD_RUNS }, () => Object.values(commands).map((args) => runNode(args).seconds));
  const [empty = 0, ...others] = Object.keys(commands).map((_, index) => median(runs.map((run) => run[index] ?? 0)));
  (["en", "ja"] as const).forEach((language, index) => {
    const seconds = others[index] ?? 0;
    const memory = runNode(commands[language], true).megabytes.toFixed(0);
    show(
      `Cold start, ${language}`,
      `${(1000 * seconds).toFixed(0)} ms, ${(seconds / empty).toFixed(2)} times an empty process, ${memory} MB`,
    );
  });
}

function scaling(): void {
  const repeated = (times: number): NestedNode[] => Array.from({ length: times }, () => inputs).flat();
  const shapes: Record<string, (times: number) => Document> = {
    "a text": (times) => ({ text: repeated(times) }),
    "one network": (times) => ({ concept: "and", member: repeated(times) }),
  };
  for (const [name, shape] of Object.entries(shapes)) {
    const { usual, large } = warmRates({
      usual: generating(english, [shape(1)]),
      large: generating(english, [shape(10)]),
    });
    show(`Ten times the size, as ${name}`, `${(usual / large).toFixed(1)} times the time`);
  }
}

function batch(): void {
  const folder = mkdtempSync(join(tmpdir(), "mado-bench-"));
  const file = join(folder, "million.jsonl");
  try {
    writeFileSync(
      file,
      inputs
        .map((input) => `${JSON.stringify(input)}\n`)
        .join("")
        .repeat(Math.ceil(1e6 / inputs.length)),
    );
    const [one, two] = ["1", "2"].map((jobs) => runNode([CLI, "generate", "--to", "en", "--jobs", jobs, file], true));
    if (!one || !two) return;
    show("A million lines", `${one.seconds.toFixed(0)} s, ${one.megabytes.toFixed(0)} MB`);
    show(
      "A million lines with --jobs 2",
      `${two.seconds.toFixed(0)} s, ${two.megabytes.toFixed(0)} MB, ${(one.seconds / two.seconds).toFixed(2)} times the speed`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${inputs.length} inputs`);
cold();
await warm();
scaling();
if (values.batch) batch();
