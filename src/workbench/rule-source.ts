import type { SourceFile } from "../compile/data-file.ts";
import type { Place } from "../errors.ts";

const MOST_INNER_LINES = 14;

/** Gives a rule as it is written: its line, and the deeper ones after it. */
export function ruleSources(files: readonly SourceFile[]): (place: Place) => string | undefined {
  const linesOf = new Map(files.map(({ name, text }) => [name, text.split("\n")]));
  return ({ file = "", line = 1 }) => {
    const [first, ...rest] = linesOf.get(file)?.slice(line - 1, line + MOST_INNER_LINES) ?? [];
    if (first === undefined) return undefined;
    const indent = first.search(/\S/);
    const end = rest.findIndex((text) => text.search(/\S/) <= indent);
    return [first, ...(end < 0 ? rest : rest.slice(0, end))].map((text) => text.slice(indent)).join("\n");
  };
}
