import type { ValidateFunction } from "ajv";
import { located, type Place } from "../errors.ts";
import type { Schema } from "../network/schema.ts";
import { explainSchemaError } from "../network/schema-errors.ts";
import { loadAjv } from "../platform/libraries.ts";
import { type Path, parseYaml } from "../readers/yaml-source.ts";
import { newerVersion } from "../versions.ts";

export interface SourceFile {
  /** The name that messages give. */
  name: string;
  text: string;
}

/** A YAML data file that fits its schema. */
export interface DataFile<T> {
  name: string;
  data: T;
  place(...path: Path): Place;
  /** Where a second YAML document starts, which is not read. */
  unread?: Place;
}

const validators = new WeakMap<Schema, ValidateFunction>();

export function readDataFile<T>({ name, text }: SourceFile, schema: Schema): DataFile<T> {
  const [source, extra] = located({ file: name }, () => parseYaml(text));
  if (source?.error) throw source.error.at({ file: name });
  const data = source?.value ?? {};
  const place = (...path: Path): Place => ({ file: name, line: source?.lineOf(path) });
  const validate = validators.get(schema) ?? new (loadAjv())({ verbose: true, strict: false }).compile(schema);
  validators.set(schema, validate);
  if (!validate(data)) {
    const error = newerVersion("data file", data, { pointer: "/version" }) ?? explainSchemaError(validate.errors);
    throw error.at({ file: name, line: source?.lineOf(error.place.pointer ?? "") });
  }
  return { name, data: data as T, place, unread: extra?.value ? { file: name, line: extra.lineOf([]) } : undefined };
}
