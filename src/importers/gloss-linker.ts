// Finds the senses that a word's English glosses name. A wrong link is worse than none, so each needs evidence.

import { Cache } from "../collections.ts";
import type { ConceptRecords } from "../lexicon/concept-records.ts";
import { type Concept, Concepts, type Sense } from "../lexicon/concepts.ts";
import type { Table } from "../lexicon/table.ts";
import type { Category } from "../network/vocabulary.ts";
import type { Gloss } from "./edict-lines.ts";
import type { GlossedWord } from "./edict-words.ts";

export interface Link {
  sense: Sense;
  /** How sure it is that the word means this sense. */
  strength: number;
}

/** The evidence for a sense. It is linked when it has `ENOUGH`, and `LEAD` more than the gloss's next sense. */
const ONLY_SENSE = 2;
const SHARED_SYNSET = 2;
const SHARED_TERM = 1;
const DOMINANT_SENSE = 1;
const UNEXPLAINED_NOTE = -1;
const ENOUGH = 2;
const LEAD = 1;
/** The share of a headword's uses that makes a sense dominant. */
const DOMINANT_SHARE = 0.7;
/** No more shared synsets, or shared terms, than this count. */
const MOST_SHARED = 2;
/** In letters. */
const TERM_LENGTH = 6;
/** Later glosses drift from the word's meaning. */
const PER_PLACE = 0.75;
const GLOSSES_LINKED = 4;
const BY_DERIVATION = 0.5;
/** A longer gloss is an explanation, and not worth a look-up. */
const HEADWORD = /^[\w'.-]+( [\w'.-]+){0,2}$/;

const STOP_WORDS = new Set(
  "the and for with from that which who not etc esp one someone something somebody person thing being having act state used make become into out over especially usually any are has other".split(
    " ",
  ),
);

/** The telling words of a text, cut short so that "investigate" meets "investigation". */
function termsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  return new Set(
    words.filter((word) => !STOP_WORDS.has(word)).map((word) => word.replace(/s$/, "").slice(0, TERM_LENGTH)),
  );
}

export class GlossLinker {
  private readonly layers: readonly Table<ConceptRecords>[];
  private readonly concepts: Concepts;
  private readonly termCache = new Cache<Set<string>>();

  /** Unbounded, unlike the dictionary's own caches, since a whole file asks for most headwords many times. */
  private readonly known = new Map<string, Sense[]>();

  constructor(layers: readonly Table<ConceptRecords>[]) {
    this.layers = layers;
    this.concepts = new Concepts(layers);
  }

  links({ glosses, category, glossedAsNoun, entry }: GlossedWord): Link[] {
    if (glossedAsNoun) return this.verbLinks(glosses);
    const fits = ({ concept: { traits } }: Sense): boolean =>
      category !== "verb" ||
      !traits.includes("framed") ||
      traits.includes(entry.features.vi ? "intransitive" : "transitive");
    return this.link(glosses, category).filter(({ sense }) => fits(sense));
  }

  /** "Investigation" leads to the verb that WordNet derives it from. */
  private verbLinks(glosses: Gloss[]): Link[] {
    return this.link(glosses, "noun").flatMap(({ sense: { concept, lemma }, strength }) => {
      if (!concept.traits.some((trait) => /^noun\.(act|process|event)$/.test(trait))) return [];
      const verbs = concept.derived.flatMap(([own, verb, id]) =>
        own === lemma ? this.sensesOf(verb, "verb").filter((sense) => sense.concept.id === id) : [],
      );
      return verbs.length === 1 ? verbs.map((sense) => ({ sense, strength: strength - BY_DERIVATION })) : [];
    });
  }

  private sensesOf(gloss: string, category: Category): Sense[] {
    const lemma = category === "verb" ? gloss.replace(/^to /, "") : gloss;
    if (!HEADWORD.test(lemma)) return [];
    const key = lemma.toLowerCase();
    let senses = this.known.get(key);
    if (!senses) {
      senses = this.layers.some((layer) => layer.get("senses", key)) ? this.concepts.everySense(key) : [];
      this.known.set(key, senses);
    }
    // Capitals tell "Polish" from "polish", and "AIDS" from "aids".
    return senses.filter(({ concept }) => concept.category === category && concept.lemmas.includes(lemma));
  }

  private link(glosses: Gloss[], category: Category): Link[] {
    const first = glosses.slice(0, GLOSSES_LINKED);
    if (first.every(({ text }) => this.sensesOf(text, category).length === 0)) return [];
    const options = glosses.map(({ text }) => this.sensesOf(text, category));
    const context = termsOf(glosses.map(({ text, note }) => `${text} ${note}`).join(" "));
    return first.flatMap((gloss, place) => {
      const senses = options[place] ?? [];
      const total = senses.reduce((sum, { count }) => sum + count, 0);
      const own = termsOf(gloss.text);
      const [best, next] = senses
        .map((sense) => {
          const terms = this.terms(sense.concept);
          const synonyms = options.filter(
            (other, at) => at !== place && other.some(({ concept }) => concept.id === sense.concept.id),
          );
          const shared = [...context].filter((term) => !own.has(term) && terms.has(term)).length;
          const unexplained = gloss.note !== "" && ![...termsOf(gloss.note)].some((term) => terms.has(term));
          const strength =
            (senses.length === 1 ? ONLY_SENSE : 0) +
            (sense.usual && sense.count > DOMINANT_SHARE * total ? DOMINANT_SENSE : 0) +
            (unexplained ? UNEXPLAINED_NOTE : 0) +
            SHARED_SYNSET * Math.min(synonyms.length, MOST_SHARED) +
            SHARED_TERM * Math.min(shared, MOST_SHARED) -
            PER_PLACE * place;
          return { sense, strength };
        })
        .sort((a, b) => b.strength - a.strength);
      return best && best.strength >= ENOUGH && best.strength - (next?.strength ?? 0) >= LEAD ? [best] : [];
    });
  }

  /** The words of a concept's definition, and its parents' names. */
  private terms(concept: Concept): Set<string> {
    return this.termCache.get(concept.id, () => {
      const above = [...concept.parents, ...concept.similar.slice(0, 1)].flatMap(
        (id) => this.concepts.get(id)?.lemmas ?? [],
      );
      return termsOf([concept.gloss, ...above].join(" "));
    });
  }
}
