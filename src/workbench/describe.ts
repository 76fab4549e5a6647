import { isLink } from "../conditions/paths.ts";
import type { Word } from "../lexicon/word.ts";
import type { Messages } from "../network/messages.ts";

/** A word as `lookup` and `trace` show it, with where it came from if that is not the core dictionary. */
export function describeWord({ lemma, reading, origin, borrowed }: Word): string {
  const notes = [
    (origin === "imported" || origin === "glossary") && origin,
    borrowed && `from the ${borrowed.relation} concept ${borrowed.from}`,
  ].filter(Boolean);
  return `${lemma}${reading ? ` [${reading}]` : ""}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}

/** The messages that are set, as a rule would write them. */
export function describeMessages(messages: Messages): string[] {
  return [...messages].flatMap(([name, value]) => {
    if (typeof value === "boolean") return value ? [name] : [];
    return [`${name}=${isLink(value) ? `@${value.node.id}` : Array.isArray(value) ? `[${value.length}]` : value}`];
  });
}
