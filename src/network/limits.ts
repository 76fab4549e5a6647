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
  for (const child of Object.values(value)) checkNesting(child, depth + 1);
}
