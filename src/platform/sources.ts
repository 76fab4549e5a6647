import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import type { SourceFile } from "../compile/data-file.ts";
import { located } from "../errors.ts";
import { hashText } from "../hash.ts";
import { decodeText } from "../readers/encoding.ts";
import { keepInCache } from "./cache.ts";
import { fileStamp } from "./file-stamp.ts";
import { filesBelow, readBytes } from "./files.ts";
import { loadCrypto } from "./libraries.ts";
import { cacheFolder, PACKAGE_ROOT } from "./paths.ts";

const FINGERPRINT_LENGTH = 20;
/** A file that changed this lately may change again and keep its date. */
const SETTLING_MS = 2000;

function noteIn(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The package's own files are named alike wherever it is installed. */
function nameOf(path: string, root: string): string {
  return root === PACKAGE_ROOT ? relative(root, path).replaceAll("\\", "/") : path;
}

/** The YAML files in some folders of the package and of each pack. */
export class Sources {
  /** A hash of their bytes, since installing changes their dates. The cache keeps it for as long as the dates stay. */
  readonly fingerprint: string;
  private readonly roots: readonly string[];
  private readonly paths: string[][];
  private readonly stamp: string;

  /** `basis` is whatever else the compiled form depends on. */
  constructor(roots: readonly string[], folders: string[], basis: string) {
    this.roots = roots;
    this.paths = roots.map((root) => folders.flatMap((folder) => filesBelow(join(root, folder))));
    this.stamp = fileStamp(this.paths.flat());
    const file = join(cacheFolder(), "stamps", `${hashText(folders.join())}.${hashText(roots.join())}`);
    const state = `\n${basis}\n${this.stamp}`;
    const note = noteIn(file);
    const noted = note.slice(0, FINGERPRINT_LENGTH);
    if (/^[\da-f]+$/.test(noted) && note === noted + state) this.fingerprint = noted;
    else {
      this.fingerprint = this.hash(basis);
      if (this.haveSettled()) keepInCache(file, this.fingerprint + state);
    }
  }

  /** One list for the package, then one for each pack. */
  layers(): SourceFile[][] {
    return this.eachFile((name, bytes) => ({ name, text: located({ file: name }, () => decodeText(bytes)) }));
  }

  /** False if a file has been edited since the fingerprint was taken. */
  unchanged(): boolean {
    return fileStamp(this.paths.flat()) === this.stamp;
  }

  private eachFile<T>(use: (name: string, bytes: Buffer) => T): T[][] {
    return this.roots.map((root, at) => (this.paths[at] ?? []).map((path) => use(nameOf(path, root), readBytes(path))));
  }

  private hash(basis: string): string {
    const hash = loadCrypto().createHash("sha1").update(basis);
    this.eachFile((name, bytes) => hash.update(`${name} ${bytes.length}\n`).update(bytes));
    return hash.digest("hex").slice(0, FINGERPRINT_LENGTH);
  }

  private haveSettled(): boolean {
    const before = Date.now() - SETTLING_MS;
    return this.paths.flat().every((path) => (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? before) < before);
  }
}
