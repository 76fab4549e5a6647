import { MadoError } from "../errors.ts";

/** How deep nodes may lie below a main node. The stages recurse, and this keeps them well inside the stack. */
export const MAX_DEPTH = 300;

export const MAX_NODES = 20_000;
export const MAX_ARCS = 50_000;
/** Arcs out of one node. Rules compare sisters with each other, so their cost grows with the square of this. */
export const MAX_BRANCHES = 1000;
/** Characters in a concept, name, word or literal. */
export const MAX_STRING = 10_000;
/** Characters of input that are read at once: a file, or one record where the format has boundaries. */
export const MAX_TEXT = 16_000_000;
/** The YAML parser needs some hundred bytes for each character. */
export const MAX_YAML_TEXT = 1_000_000;

export function tooLarge(cause: string): MadoError {
  return new MadoError("too-large", cause);
}

export function tooDeep(): MadoError {
  return new MadoError("too-deep", `the document nests more than ${MAX_DEPTH} levels deep, or contains itself`);
}

/** More objects and lists than a document within the limits can have. */
const MAX_PARTS = 5 * (MAX_NODES + MAX_ARCS);

/**
 * Refuses data that is too deep or too large to validate, which includes an object that contains itself or holds
 * another many times over. Returns how many parts may still follow.
 */
export function checkShape(value: unknown, depth = 0, allowed = MAX_PARTS): number {
  if (typeof value === "string" && value.length > MAX_STRING)
    throw tooLarge(`a string may have at most ${MAX_STRING} characters`);
  if (typeof value !== "object" || value === null) return allowed;
  // A level of nodes may take two levels of data: a list and an object.
  if (depth > 2 * MAX_DEPTH) throw tooDeep();
  let left = allowed - (Array.isArray(value) ? 1 + value.length : 1);
  if (left < 0) throw tooMany();
  if (Array.isArray(value)) for (const item of value) left = checkShape(item, depth + 1, left);
  else for (const key in value) left = checkShape((value as Record<string, unknown>)[key], depth + 1, left);
  return left;
}

export function tooMany(): MadoError {
  return tooLarge(`a document may have at most ${MAX_NODES} nodes and ${MAX_ARCS} arcs`);
}
