import { buffer } from "node:stream/consumers";
import { located } from "../errors.ts";
import { readBytes } from "../platform/files.ts";
import { decodeText } from "../readers/encoding.ts";

/** The text of a file, or of standard input for `-`, with the name that messages give it. */
export async function readText(path: string, encoding?: string): Promise<{ text: string; file: string }> {
  const file = path === "-" ? "<stdin>" : path;
  const bytes = path === "-" ? await buffer(process.stdin) : readBytes(path);
  return { text: located({ file }, () => decodeText(bytes, encoding)), file };
}
