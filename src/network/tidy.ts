import { isRecord } from "../collections.ts";

const tidyName = (name: unknown): unknown =>
  typeof name === "string" ? name.normalize("NFKC").trim().toLowerCase() : name;

/** A copy without the stray spaces and capitals that people leave in keys, relations and attributes. */
export function tidy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(tidy);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([given, child]) => {
    // Two keys that differ only in case stay apart, so that neither value is lost.
    const key = Object.hasOwn(value, String(tidyName(given))) ? given : tidyName(given);
    if (key === "relation") return [key, tidyName(child)];
    if (key === "attributes" && Array.isArray(child)) return [key, child.map(tidyName)];
    // YAML reads an unquoted year or numeric label as a number.
    if ((key === "date" || key === "label") && typeof child === "number") return [key, String(child)];
    return [key, tidy(child)];
  });
  return Object.fromEntries(entries);
}
