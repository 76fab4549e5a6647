// Every stored format has a version. A file that names none is of version 1.

import { isRecord } from "./collections.ts";
import { MadoError, type Place } from "./errors.ts";

/** The latest version of each. A release that raises one goes on reading the earlier ones: see test/frozen. */
export const VERSIONS = {
  document: 1,
  /** Any YAML file of a pack, and a file of written patterns. */
  "data file": 1,
  glossary: 1,
  "pattern bank": 1,
  "store of imported words": 1,
} as const;

/** The refusal of data whose `version` is later than this release knows, which goes before any other fault in it. */
export function newerVersion(format: keyof typeof VERSIONS, data: unknown, place?: Place): MadoError | undefined {
  const version = isRecord(data) ? data.version : undefined;
  if (typeof version !== "number" || !(version > VERSIONS[format])) return undefined;
  const cause = `this ${format} is of version ${version}, and this release reads up to ${VERSIONS[format]}; update mado`;
  return new MadoError("newer-version", cause, place);
}
