import type { ErrorObject } from "ajv";
import { MadoError, suggest } from "../errors.ts";

export function pointerStep(key: string | number): string {
  return `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

function shown(value: unknown): string {
  const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? String(value));
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** The first of ajv's errors (from a `verbose` validator) in plain words. */
export function explainSchemaError(errors: ErrorObject[] | null | undefined): MadoError {
  const error = errors?.[0];
  if (!error) return new MadoError("invalid-value", "the document does not fit its schema");
  const { keyword, params, instancePath: pointer, data } = error;
  if (keyword === "additionalProperties") {
    const key = String(params.additionalProperty);
    const valid = [...Object.keys(error.parentSchema?.properties ?? {}), ...(error.parentSchema?.patternKeys ?? [])];
    return new MadoError("unknown-key", `unknown key "${key}"${suggest(key, valid)}`, {
      pointer: pointer + pointerStep(key),
    });
  }
  if (keyword === "enum") {
    const kind = /\/(attribute|relation)(s\/\d+)?$/.exec(pointer)?.[1] ?? "value";
    const hint = suggest(String(data), params.allowedValues.map(String));
    return new MadoError(`unknown-${kind}`, `unknown ${kind} ${shown(data)}${hint}`, { pointer });
  }
  if (keyword === "required") {
    return new MadoError("missing-key", `the key "${params.missingProperty}" is missing`, { pointer });
  }
  const causes: Record<string, string> = {
    type: `expected ${String(params.type).replaceAll(",", " or ")}, found ${shown(data)}`,
    const: `expected ${shown(params.allowedValue)}, found ${shown(data)}`,
    pattern: params.pattern === "\\S" ? "must not be blank" : `${shown(data)} ${error.message}`,
  };
  const cause = causes[keyword] ?? (/^min[A-Z]/.test(keyword) ? "must not be empty" : String(error.message));
  return new MadoError("invalid-value", cause, { pointer });
}
