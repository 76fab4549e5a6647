// Reads what follows a Japanese word: endings, then the particle or conjunction that ties it to its governor.

import { hasFact, type Mapping } from "../mapping.ts";
import type { Row } from "../table-schema.ts";
import { labelled, type Token } from "../tree.ts";
import type { Phrase } from "./phrases.ts";

const LONGEST_ENDING = 6;

export interface Ending {
  /** The lemmas, as the table lists them. */
  word: string;
  units: Token[];
}

export interface Tail {
  endings: Ending[];
  /** The role of the table that has the marker. */
  role: "link" | "clause-link";
  marker: string;
  /** The rows of particles such as は and だけ, wherever they stood around the marker. */
  focus: Row[];
  /** The table has the marker. */
  known: boolean;
}

const written = (units: Token[]): string => units.map(({ form }) => form).join("");

export function inflects({ units }: Phrase): boolean {
  const last = units.at(-1);
  return last?.upos === "VERB" || last?.upos === "ADJ" || last?.features.has("adjectival") === true;
}

/** The marker that these units make, with as few of them as may be taken as focus particles. */
function markerOf(units: Token[], role: Tail["role"], mapping: Mapping): Pick<Tail, "marker" | "focus"> | undefined {
  const rows = units.map(({ form }) => mapping.find("focus", form));
  for (let first = 0; first <= units.length && (first === 0 || rows[first - 1]); first++) {
    for (let end = units.length; end >= first && (end === units.length || rows[end]); end--) {
      const marker = written(units.slice(first, end));
      const focus = [...rows.slice(0, first), ...rows.slice(end)].flatMap((row) => row ?? []);
      if (mapping.lists(role, marker)) return { marker, focus };
    }
  }
  return undefined;
}

function endingAt(units: Token[], mapping: Mapping): Ending | undefined {
  for (let length = Math.min(LONGEST_ENDING, units.length); length > 0; length--) {
    const span = units.slice(0, length);
    // Long units have as one word what short units have as several.
    const word = mapping.listedAs("ending", span.map(({ lemma }) => lemma).join(""));
    if (word) return { word, units: span };
  }
  return undefined;
}

export function readTail(phrase: Phrase, mapping: Mapping): Tail {
  const [first] = phrase.tail;
  const predicate = inflects(phrase) || (first !== undefined && labelled(first, "cop", "aux"));
  let role: Tail["role"] = predicate ? "clause-link" : "link";
  const endings: Ending[] = [];
  for (let rest = phrase.tail; ; ) {
    const found = markerOf(rest, role, mapping);
    if (found) return { endings, role, ...found, known: true };
    const ending = endingAt(rest, mapping);
    const particle = ending ? undefined : markerOf(rest, "link", mapping);
    if (particle) return { endings, role: "link", ...particle, known: true };
    if (!ending) return { endings, role, marker: written(rest), focus: [], known: false };
    endings.push(ending);
    role = hasFact(mapping.find("ending", ending.word), "nominal") ? "link" : "clause-link";
    rest = rest.slice(ending.units.length);
  }
}
