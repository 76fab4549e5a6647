// Files that a user keeps beside the input: glossaries and patterns.

import { located, type Warning } from "../errors.ts";
import { isUnicode } from "../readers/detect-encoding.ts";
import { decodeText } from "../readers/encoding.ts";

export interface FileOptions {
  /** The encoding of a glossary or pattern file that is not in UTF-8 or UTF-16, where the bytes do not show it. */
  encoding?: string;
  /** Receives a doubt about such a file. By default it becomes a warning of the process. */
  onWarning?(warning: Warning): void;
}

function warnProcess({ code, message }: Warning): void {
  process.emitWarning(message, { code });
}

/** One `--encoding` serves all of a command's files and is mostly meant for its input, so Unicode overrules it here. */
export function decodeUserFile(bytes: Uint8Array, file: string, options: FileOptions): string {
  const { encoding, onWarning = warnProcess } = options;
  const warn = ({ code, message }: Warning): void => onWarning({ code, message: `${file}: ${message}` });
  return located({ file }, () => decodeText(bytes, encoding && !isUnicode(bytes) ? encoding : undefined, warn));
}
