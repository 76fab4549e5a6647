// The clause relation and connective of a pattern (section 4.5).

import { type PatternTable, setOf } from "./table.ts";

export interface ClauseLink {
  /** Broad to narrow, as in `time/after`. */
  relation: string;
  connective: string;
}

/** An element of a pattern's source side. A variable has no text. */
export interface LinkElement {
  text?: string;
  predicate: boolean;
}

/** A symbol without what tells it from its homographs. */
export const shown = (symbol: string): string => symbol.replace(/(?<=.)\|\w+$/, "");

const compiled = new WeakMap<PatternTable, { links: ClauseLink[]; notBefore: Set<string> }>();

function linksOf(table: PatternTable): { links: ClauseLink[]; notBefore: Set<string> } {
  const known = compiled.get(table) ?? {
    links: Object.entries(table.connectives)
      .flatMap(([relation, list]) => [...setOf(list)].map((connective) => ({ relation, connective })))
      .sort((a, b) => shown(b.connective).length - shown(a.connective).length),
    notBefore: setOf(table.notBefore),
  };
  compiled.set(table, known);
  return known;
}

/** The first connective that follows a predicate and has more after it; or the relation of a `given` one. */
export function clauseLinkOf(
  elements: readonly LinkElement[],
  table: PatternTable,
  given?: string,
): ClauseLink | undefined {
  const { links, notBefore } = linksOf(table);
  const plain = ({ relation, connective }: ClauseLink): ClauseLink => ({ relation, connective: shown(connective) });
  if (given !== undefined) return links.map(plain).find(({ connective }) => connective === given);
  for (let start = 1; start < elements.length; start++) {
    if (!elements[start - 1]?.predicate) continue;
    let text = "";
    let found: ClauseLink | undefined;
    for (let at = start; at < elements.length - 1 && elements[at]?.text !== undefined; at++) {
      const symbol = elements[at]?.text ?? "";
      text += shown(symbol);
      const link =
        links.find(({ connective }) => connective === symbol && at === start) ??
        links.find(({ connective }) => connective === text) ??
        links.find(({ connective }) => shown(connective) === text);
      if (link) found = notBefore.has(elements[at + 1]?.text ?? "") ? undefined : link;
    }
    if (found) return plain(found);
  }
  return undefined;
}
