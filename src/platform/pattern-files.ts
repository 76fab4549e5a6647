import { gunzipSync, gzipSync } from "node:zlib";
import type { SourceFile } from "../compile/data-file.ts";
import { located, MadoError } from "../errors.ts";
import type { Bank } from "../patterns/bank/bank.ts";
import { damagedBank, decodeBank, encodeBank } from "../patterns/bank/format.ts";
import { filesBelow, isFolder, readBytes, writeWhole } from "./files.ts";
import { decodeUserFile, type FileOptions } from "./user-files.ts";

export interface PatternFiles {
  bank?: Bank;
  /** Files of patterns that people wrote. */
  written: SourceFile[];
}

const IN_FOLDER = /\.(ya?ml|bank)$/;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** gzip brings a checksum, so a damaged bank is never mistaken for a sound one. */
export function writeBank(path: string, bank: Bank): void {
  writeWhole(path, gzipSync(encodeBank(bank), { level: 1 }));
}

function unpack(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { chunkSize: 1 << 22 });
  } catch {
    throw damagedBank();
  }
}

function filesAt(path: string): string[] {
  const files = isFolder(path) ? filesBelow(path, IN_FOLDER) : [path];
  if (files.length > 0) return files;
  throw new MadoError("invalid-patterns", "this folder holds no .yaml or .bank file", { file: path });
}

/** Reads banks, pattern files and folders of them. A bank is told by its bytes, whatever its name. */
export function readPatternFiles(paths: readonly string[], options: FileOptions): PatternFiles {
  const found: PatternFiles = { written: [] };
  for (const file of paths.flatMap(filesAt)) {
    const bytes = readBytes(file);
    located({ file }, () => {
      if (!isGzip(bytes)) {
        if (bytes.length === 0 || file.endsWith(".bank")) throw damagedBank();
        found.written.push({ name: file, text: decodeUserFile(bytes, file, options) });
      } else if (found.bank) {
        throw new MadoError("invalid-option", "only one bank can be used; give mado learn all the memories at once");
      } else found.bank = decodeBank(unpack(bytes));
    });
  }
  return found;
}
