// Libraries that most runs never need. Loading one costs more than generating a sentence, so each waits for its first use.

import { createRequire } from "node:module";
import type { Ajv } from "ajv";

const require = createRequire(import.meta.url);

export const loadCrypto = (): typeof import("node:crypto") => require("node:crypto");
export const loadYaml = (): typeof import("yaml") => require("yaml");
export const loadAjv = (): typeof Ajv => require("ajv").Ajv;
export const loadCsv = (): typeof import("csv-parse/sync") => require("csv-parse/sync");
export const loadProgress = (): typeof import("cli-progress") => require("cli-progress");

/** The path of a file in an installed package. */
export const packageFile = (specifier: string): string => require.resolve(specifier);
