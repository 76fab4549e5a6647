import { MadoError } from "../errors.ts";
import type { Reader } from "../readers/reader.ts";

export async function loadJapaneseReader(): Promise<Reader["read"]> {
  return () => [{ error: new MadoError("invalid-option", "this format is not read yet") }];
}
