import { MadoError } from "../errors.ts";

/** How deep nodes may lie below a main node. The stages recurse, and this keeps them well inside the stack. */
export const MAX_DEPTH = 300;

export function tooDeep(): MadoError {
  return new MadoError("too-deep", `the document nests more than ${MAX_DEPTH} levels deep, or contains itself`);
}

/** Refuses data that is too deep to validate, which includes an object that contains itself. */
export function checkNesting(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  // A level of nodes may take two levels of data: a list and an object.
  if (depth > 2 * MAX_DEPTH) throw tooDeep();
  if (Array.isArray(value)) for (const item of value) checkNesting(item, depth + 1);
  else for (const key in value) checkNesting((value as Record<string, unknown>)[key], depth + 1);
}
