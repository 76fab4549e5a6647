import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MadoError } from "../errors.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "no such file or folder",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export function fileError(error: unknown, file: string): MadoError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new MadoError("file-error", CAUSES[code] ?? message, { file });
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, path);
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The names in a folder, in an order that is the same everywhere; none if there is no such folder. */
export function namesIn(folder: string): string[] {
  return isFolder(folder)
    ? readdirSync(folder)
        .filter((name) => !name.startsWith("."))
        .sort()
    : [];
}

/** The files below a folder whose names match. */
export function filesBelow(folder: string, pattern = /\.ya?ml$/): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (pattern.test(name)) return [path];
    return name === "node_modules" ? [] : filesBelow(path, pattern);
  });
}

/** Writes a file whole or not at all, so that an interruption or a second process never leaves half of one. */
export function writeWhole(path: string, bytes: Uint8Array | string): void {
  const temporary = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, bytes);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw fileError(error, path);
  }
}
