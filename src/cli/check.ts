import { dirname, join, relative, resolve, sep } from "node:path";
import { MadoError } from "../errors.ts";
import { FileData } from "../platform/file-data.ts";
import { dataFolders } from "../platform/file-stamp.ts";
import { isFolder } from "../platform/files.ts";
import { PACKAGE_ROOT } from "../platform/paths.ts";
import { checkData } from "../workbench/check/check.ts";
import { EXIT, oneLine, print } from "./output.ts";

export interface CheckFlags {
  pack?: string[];
  strict?: boolean;
  json?: boolean;
}

const isWithin = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep));

/** The pack that a folder is, or in whose rules, dictionaries or concepts it lies. */
function rootOf(dir: string): string {
  if (!isFolder(dir)) throw new MadoError("invalid-pack", "no such folder", { file: dir });
  const target = resolve(dir);
  if (dataFolders([target]).some(isFolder)) return target;
  for (let root = dirname(target); root !== dirname(root); root = dirname(root))
    if (dataFolders([root]).some((folder) => isWithin(target, folder))) return root;
  return dir;
}

export async function check(dir: string | undefined, { pack = [], strict, json }: CheckFlags): Promise<void> {
  const roots = [...pack.map((each) => resolve(each)), ...(dir === undefined ? [] : [rootOf(dir)])];
  const packs = [...new Set(roots)].filter((root) => root !== PACKAGE_ROOT);
  const scope = dir === undefined ? packs : [resolve(dir)];
  const findings = checkData(new FileData(packs), roots.length > 0 ? roots : undefined).flatMap((finding) => {
    const path = resolve(PACKAGE_ROOT, finding.file);
    if (scope.length > 0 && !scope.some((folder) => isWithin(path, folder))) return [];
    return [{ ...finding, file: isWithin(path, process.cwd()) ? relative(".", path) : path }];
  });
  for (const finding of findings) {
    const { file, line, level, message, code } = finding;
    await print(json ? JSON.stringify(finding) : oneLine(`${file}:${line}: ${level}: ${message} [${code}]`));
  }
  const errors = findings.filter(({ level }) => level === "error").length;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  if (!json) await print(`${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`);
  if (errors > 0 || (strict && findings.length > 0)) process.exitCode = EXIT.failed;
}
