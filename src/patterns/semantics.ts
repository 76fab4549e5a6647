// Semantic attributes (section 5.4). The thesis cut at a fixed depth of the hierarchy and lost half of the good
// patterns, so here a word has a distance from an attribute, which ranks before it cuts.

import { Cache, own, tokens } from "../collections.ts";
import type { Concept } from "../lexicon/concepts.ts";
import type { Kit } from "./kit.ts";
import { setOf } from "./table.ts";

/** The distance of a word that the dictionary lacks, and of "any meaning": neither near nor ruled out. */
const UNKNOWN = 3;
/** Added to the height of an attribute, for a word that has nothing above it in common with it. */
const UNRELATED = 4;
const MOST_SENSES = 3;
/** One of WordNet's subject fields, such as `verb.motion`. */
const FIELD = /^(noun|verb|adj|adv)\.[a-z]+$/i;

export class Semantics {
  private readonly kit: Kit;
  private readonly anything: Set<string>;
  private readonly kindCache = new Cache<Map<string, number>>();
  private readonly meanings = new Cache<Concept[]>();
  private readonly distances = new Cache<number>();

  constructor(kit: Kit) {
    this.kit = kit;
    this.anything = setOf(kit.table.anyAttribute);
  }

  private conceptsOf(lemma: string): Concept[] {
    return this.meanings.get(lemma, () => {
      const senses = this.kit.source.uses(lemma).map(({ sense }) => sense);
      senses.sort((a, b) => Number(b.usual) - Number(a.usual) || b.count - a.count);
      return senses.slice(0, MOST_SENSES).map(({ concept }) => concept);
    });
  }

  /** What an attribute stands for and all that is above it, each with its height. It is empty for an unknown name. */
  kindsOf(attribute: string): Map<string, number> {
    return this.kindCache.get(attribute, () => {
      const { concepts } = this.kit.source;
      const kinds = new Map<string, number>();
      const names = tokens(own(this.kit.table.attributes, attribute) ?? attribute);
      for (const name of names) {
        const usual =
          /^[ -~]+$/.test(name) && concepts.senses(name).find((sense) => sense.usual || sense.name === name)?.concept;
        const named = concepts.isGroup(name) || FIELD.test(name);
        if (named) kinds.set(name, 0);
        for (const concept of named ? [] : usual ? [usual] : this.conceptsOf(name)) {
          for (const [kind, height] of concepts.kinds(concept)) {
            // A group or a subject field is broad, so sharing one is not being near. Other traits are about grammar.
            const broad = concepts.isGroup(kind) || FIELD.test(kind);
            if (!broad && concept.traits.includes(kind)) continue;
            const steps = broad ? height + UNKNOWN : height;
            kinds.set(kind, Math.min(steps, kinds.get(kind) ?? steps));
          }
        }
      }
      return kinds;
    });
  }

  isAttribute(name: string): boolean {
    return this.anything.has(name) || this.kindsOf(name).size > 0;
  }

  /** How many steps one must climb from an attribute before the word is below. */
  distance(lemmas: readonly string[], attribute: string): number {
    const lemma = lemmas.find((each) => this.conceptsOf(each).length > 0);
    if (lemma === undefined || this.anything.has(attribute)) return UNKNOWN;
    return this.distances.get(`${lemma} ${attribute}`, () => {
      const above = this.kindsOf(attribute);
      if (above.size === 0) return UNKNOWN;
      let nearest = Math.max(...above.values()) + UNRELATED;
      for (const concept of this.conceptsOf(lemma)) {
        for (const kind of this.kit.source.concepts.kinds(concept).keys())
          nearest = Math.min(nearest, above.get(kind) ?? nearest);
      }
      return nearest;
    });
  }
}
