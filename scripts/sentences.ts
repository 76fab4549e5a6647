import { readBytes } from "../src/platform/files.ts";
import { decodeText } from "../src/readers/encoding.ts";

/** The first column of each line, so that a file of pairs will do as a file of sentences. */
export function sentencesIn(path: string): string[] {
  const lines = decodeText(readBytes(path)).split("\n");
  return lines.flatMap((line) => line.split("\t")[0]?.trim() || []);
}
