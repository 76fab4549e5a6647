import { Cache } from "../collections.ts";
import type { Concept } from "./concepts.ts";
import type { Lexicon } from "./lexicon.ts";
import { firstOf } from "./table.ts";
import type { Word } from "./word.ts";

/** The other side of a co-occurrence: a word, a concept, or both. */
export interface Partner {
  lemma?: string;
  concept?: Concept;
}

/** Each step up the hierarchy keeps this much of an entry's weight, so that the nearest entry wins. */
const INHERITED_SHARE = 0.7;

/** The co-occurrence dictionary: which words go with which partner in which relation. */
export class Cooccurrence {
  private readonly lexicon: Lexicon;
  private readonly cache = new Cache<Map<string, number>>();
  private readonly byConcept = new WeakMap<Concept, Map<string, Map<string, number>>>();

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
  }

  /** Whether any entry names one of these words. Most have none, and need no ranking. */
  concerns(words: Word[]): boolean {
    return words.some(({ lemma, features }) => features.collocate || firstOf(this.lexicon.tables, "collocates", lemma));
  }

  /** The lemmas that go with a partner, each with its strength. */
  strengths(relation: string, partner: Partner): Map<string, number> {
    const { lemma, concept } = partner;
    if (lemma !== undefined || !concept) return this.gather(relation, partner);
    const known = this.byConcept.get(concept) ?? new Map<string, Map<string, number>>();
    if (known.size === 0) this.byConcept.set(concept, known);
    const strengths = known.get(relation) ?? this.gather(relation, partner);
    known.set(relation, strengths);
    return strengths;
  }

  private gather(relation: string, { lemma, concept }: Partner): Map<string, number> {
    return this.cache.get(`${relation} ${concept?.id} ${lemma}`, () => {
      const strengths = new Map<string, number>();
      const partners: [string, number][] = concept ? [...this.lexicon.concepts.kinds(concept)] : [];
      if (lemma) partners.push([`=${lemma}`, -1]);
      for (const [partner, distance] of partners) {
        const pairs = this.lexicon.tables.flatMap((table) => table.get("cooccurrence", `${relation} ${partner}`) ?? []);
        for (const [word, weight] of pairs) {
          strengths.set(word, Math.max(strengths.get(word) ?? 0, weight * INHERITED_SHARE ** distance));
        }
      }
      return strengths;
    });
  }
}
