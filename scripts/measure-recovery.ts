// The share of Japanese sentences that give no English, with recovery off and on (Kikuchi and Kojima, section 5).
// Usage: tsx scripts/measure-recovery.ts FILE…, where each line starts with a sentence and may go on after a tab.

import { createAnalyser } from "../src/analysis/analyser.ts";
import { generatorFor } from "../src/engine/generator.ts";
import { Languages } from "../src/engine/language.ts";
import { MadoError } from "../src/errors.ts";
import { FileData } from "../src/platform/file-data.ts";
import { readerContext } from "../src/platform/reader-context.ts";
import { loadTokenizer } from "../src/platform/tokenizer.ts";
import { sentencesIn } from "./sentences.ts";

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("usage: tsx scripts/measure-recovery.ts FILE…");
  process.exit(2);
}

const data = new FileData();
const languages = new Languages(data);
const analyser = createAnalyser(await loadTokenizer(), readerContext(data, languages));
const generator = generatorFor(languages.get("en"), {});

function givesText(sentence: string, recovery: boolean): boolean {
  const { document } = analyser.analyse(sentence, { recovery });
  try {
    return document !== undefined && generator.generate(document).text !== "";
  } catch (error) {
    if (error instanceof MadoError) return false;
    throw error;
  }
}

for (const path of paths) {
  const sentences = sentencesIn(path);
  const share = (count: number): string => `${count} (${((100 * count) / sentences.length).toFixed(1)}%)`;
  // Recovery changes nothing in a sentence that parses without it.
  const off = sentences.filter((sentence) => !givesText(sentence, false));
  const on = off.filter((sentence) => !givesText(sentence, true));
  console.log(
    `${path}: ${sentences.length} sentences; no output for ${share(off.length)} with recovery off, ${share(on.length)} with it on`,
  );
}
