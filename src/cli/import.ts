import { located } from "../errors.ts";
import { type EdictImport, linkEdict } from "../importers/edict.ts";
import { FileData } from "../platform/file-data.ts";
import { importedWordsFile, saveImportedWords } from "../platform/imported-words.ts";
import { inputText } from "./input.ts";
import { print } from "./output.ts";
import { startProgress } from "./progress.ts";

const LANGUAGE = "ja";
const LINES_PER_UPDATE = 2000;

function linkWithProgress(lines: string[]): EdictImport {
  const concepts = new FileData().concepts();
  const progress = startProgress("linking", lines.length);
  try {
    return linkEdict(lines, concepts, (line) => {
      if (line % LINES_PER_UPDATE === 0) progress?.advance(LINES_PER_UPDATE);
    });
  } finally {
    progress?.stop();
  }
}

export async function importEdict(path: string, { encoding }: { encoding?: string }): Promise<void> {
  const { text, file } = await inputText(path, encoding);
  const linked = located({ file }, () => linkWithProgress(text.split("\n")));
  saveImportedWords(LANGUAGE, linked.table);
  await print(
    `${linked.concepts} concepts have a word from ${linked.entries} entries, in ${importedWordsFile(LANGUAGE)}`,
  );
}
