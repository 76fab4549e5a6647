// How fast patterns translate: npx tsx scripts/bench-translate.ts PATTERNS SENTENCES
// SENTENCES has a Japanese sentence at the start of each line, so a file of pairs will do. Each is translated once,
// by the built package, so the figure includes the filling of every cache.

import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../src/platform/paths.ts";
import { sentencesIn } from "./sentences.ts";

const [patterns, file] = process.argv.slice(2);
if (!patterns || !file) {
  console.error("usage: tsx scripts/bench-translate.ts PATTERNS SENTENCES");
  process.exit(2);
}

async function timed<T>(work: () => T | Promise<T>): Promise<{ result: T; seconds: number; cpuSeconds: number }> {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(cpu);
  return { result, seconds: (performance.now() - start) / 1e3, cpuSeconds: (user + system) / 1e6 };
}

const built: typeof import("../src/translator.ts") = await import(pathToFileURL(`${PACKAGE_ROOT}/dist/index.js`).href);
const sentences = sentencesIn(file);
const loading = await timed(() => built.createTranslator({ from: "ja", to: "en", patterns }));
const run = await timed(() => sentences.map((sentence) => loading.result.translate(sentence)));

console.log(
  JSON.stringify({
    sentences: run.result.length,
    loadSeconds: Number(loading.seconds.toFixed(1)),
    perSecond: Math.round(sentences.length / run.seconds),
    perCpuSecond: Math.round(sentences.length / run.cpuSeconds),
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  }),
);
