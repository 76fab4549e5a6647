import { tokens } from "../collections.ts";
import { romanise } from "./kana.ts";
import type { Phrase } from "./phrase.ts";
import type { AnalysisTable } from "./table.ts";
import { PERSON, POS, SUBPOS } from "./tags.ts";
import type { Token } from "./tokens.ts";

/** A table of Latin spellings, each with its Japanese ones, by the Japanese. */
function byJapanese(table: Record<string, string> = {}): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([latin, spellings]) => tokens(spellings).map((each) => [each, latin])));
}

/** Proper names: those that the tables list, and any other by its reading. */
export class Names {
  private readonly listed = new Map<string, { latin: string; concept: string }>();
  private readonly syllables: Map<string, string>;

  constructor(table: AnalysisTable) {
    for (const [concept, names] of Object.entries(table.names ?? {}))
      for (const [spelling, latin] of byJapanese(names)) this.listed.set(spelling, { latin, concept });
    this.syllables = byJapanese(table.romanisation);
  }

  lists(spelling: string): boolean {
    return this.listed.has(spelling);
  }

  /** Makes a phrase's text a name. */
  apply(phrase: Phrase, { reading, surface }: Token): Phrase {
    const known = this.listed.get(phrase.text);
    const parts = (reading ?? surface).split("・").filter(Boolean);
    const spelled = parts.map((part) => this.listed.get(part)?.latin ?? romanise(part, this.syllables));
    const en = known?.latin ?? (spelled.every(Boolean) ? spelled.join(" ") : undefined);
    phrase.content = { ...(known && { concept: known.concept }), name: en ? { ja: phrase.text, en } : phrase.text };
    phrase.features.set("name", true).set("pos", POS.noun).set("subpos", SUBPOS.proper);
    if (known) phrase.features.set("kind", PERSON);
    return phrase;
  }
}
