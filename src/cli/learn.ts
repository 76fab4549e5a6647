import { resolve } from "node:path";
import { MadoError } from "../errors.ts";
import { Kit } from "../patterns/kit.ts";
import { type LearningObserver, learnBank } from "../patterns/learn/learn.ts";
import { type MemoryPair, readMemory } from "../patterns/learn/memory.ts";
import { isFolder } from "../platform/files.ts";
import { writeBank } from "../platform/pattern-files.ts";
import { loadTokenizer } from "../platform/tokenizer.ts";
import { inputText } from "./input.ts";
import { type DataFlags, openWorkspace } from "./options.ts";
import { report } from "./output.ts";
import { type Progress, startProgress } from "./progress.ts";

/** The name that a bank gets when `--out` is a folder. */
const BANK_IN_FOLDER = "memory.bank";

/** A bar for each stage on a terminal; elsewhere a line as each begins, which suits a log. */
function progressReporter(): NonNullable<LearningObserver["progress"]> {
  let current: { stage: string; done: number; bar: Progress | undefined } | undefined;
  return (stage, done, total) => {
    if (stage !== current?.stage) {
      current?.bar?.stop();
      current = { stage, done: 0, bar: startProgress(stage, total) };
      if (!current.bar) process.stderr.write(`mado: ${stage}\n`);
    }
    current.bar?.advance(done - current.done);
    current.done = done;
    if (done === total) current.bar?.stop();
  };
}

export async function learn(paths: string[], flags: DataFlags & { out: string }): Promise<void> {
  const out = isFolder(flags.out) || /[/\\]$/.test(flags.out) ? resolve(flags.out, BANK_IN_FOLDER) : flags.out;
  if (paths.some((path) => resolve(path) === resolve(out))) {
    throw new MadoError("invalid-option", "--out would overwrite the memory itself", { file: out });
  }
  let skips = 0;
  function skipped({ reason, place }: MadoError): void {
    skips++;
    report("warning", new MadoError("skipped-pair", `skipped: ${reason}`, place).message);
  }
  const memory: MemoryPair[] = [];
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const { text, file } = await inputText(path, flags.encoding);
    for (const pair of readMemory(text, file)) {
      if (pair instanceof MadoError) skipped(pair);
      else memory.push(pair);
    }
  }
  const { context } = openWorkspace(flags);
  const bank = learnBank(memory, new Kit(await loadTokenizer(), context), { skipped, progress: progressReporter() });
  writeBank(out, bank);
  const patterns = bank.sentences.source.length + bank.phrases.source.length;
  process.stderr.write(`mado: learned ${patterns} patterns from ${bank.pairs} pairs (${skips} skipped) into ${out}\n`);
}
