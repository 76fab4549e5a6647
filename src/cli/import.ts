import { located } from "../errors.ts";
import { type EdictImport, linkEdict } from "../importers/edict.ts";
import { FileData } from "../platform/file-data.ts";
import { readBytes } from "../platform/files.ts";
import { importedWordsFile, saveImportedWords } from "../platform/imported-words.ts";
import { loadProgress } from "../platform/libraries.ts";
import { decodeText } from "../readers/encoding.ts";
import { print } from "./output.ts";

const LANGUAGE = "ja";
const LINES_PER_UPDATE = 2000;

function linkWithProgress(lines: string[]): EdictImport {
  const concepts = new FileData().concepts();
  if (!process.stderr.isTTY) return linkEdict(lines, concepts);
  const { SingleBar } = loadProgress();
  // With `linewrap` the bar leaves the terminal's modes alone, so that an interruption has none to restore.
  const bar = new SingleBar({ format: "linking {bar} {percentage}%", clearOnComplete: true, linewrap: true });
  bar.start(lines.length, 0);
  try {
    return linkEdict(lines, concepts, (line) => {
      if (line % LINES_PER_UPDATE === 0) bar.update(line);
    });
  } finally {
    bar.stop();
  }
}

export async function importEdict(path: string, { encoding }: { encoding?: string }): Promise<void> {
  const linked = located({ file: path }, () => linkWithProgress(decodeText(readBytes(path), encoding).split("\n")));
  saveImportedWords(LANGUAGE, linked.table);
  await print(
    `${linked.concepts} concepts have a word from ${linked.entries} entries, in ${importedWordsFile(LANGUAGE)}`,
  );
}
