import { Cache } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { Concept, Concepts, Sense } from "./concepts.ts";
import { compileShapes } from "./shapes.ts";
import { firstOf, type Table } from "./table.ts";
import type { Origin, Word } from "./word.ts";
import { type Entry, type Features, type Morphology, parseSpelling, type WordRecords } from "./word-records.ts";

export interface WordLayer {
  table: Table<WordRecords>;
  origin: Origin;
}

/** One language's word dictionary. */
export class Lexicon {
  readonly concepts: Concepts;
  readonly morphology: Morphology;
  readonly tables: Table<WordRecords>[];
  private readonly layers: WordLayer[];
  private readonly infer: (entry: Entry) => Entry;
  private readonly wordCache = new Cache<Word[]>();
  private readonly morphemeCache = new Cache<Word[]>();
  private readonly madeCache = new Cache<Word>();

  /** The first layer is the topmost. */
  constructor(concepts: Concepts, layers: WordLayer[]) {
    this.concepts = concepts;
    this.layers = layers;
    this.tables = layers.map(({ table }) => table);
    const morphology = firstOf(this.tables, "morphology", "");
    if (!morphology) throw new MadoError("invalid-data", "the language has no dictionary");
    this.morphology = morphology;
    this.infer = compileShapes(morphology.shapes);
  }

  /** A concept's own words, those listed under the headword first. The topmost layer that has any gives them all. */
  wordsFor(concept: Concept, headword: string): Word[] {
    return this.wordCache.get(`${concept.id} ${headword}`, () => {
      const { category } = concept;
      const finish = (entry: Entry, origin: Origin): Word =>
        this.complete({ ...entry, features: { ...(category && { category }), ...entry.features } }, origin, concept);
      for (const { table, origin } of this.layers) {
        const entries = table.get("words", concept.id) ?? [];
        const asked = entries.filter((entry) => entry.headword === headword);
        const others = entries.filter((entry) => entry.headword !== headword && !entry.exclusive);
        const words = distinct([...asked, ...others]).map((entry) => finish(entry, origin));
        if (words.length > 0) return words;
      }
      if (!this.morphology.settings.wordnet) return [];
      const asked = concept.lemmas.filter((lemma) => lemma.toLowerCase() === headword);
      const lemmas = new Set([...asked.slice(0, 1), ...concept.lemmas]);
      return [...lemmas].map((lemma) => finish({ lemma, features: this.derivations(concept, lemma) }, "wordnet"));
    });
  }

  /** Names the word's relatives in WordNet as `derived-noun`, `derived-adjective` and so on. */
  private derivations(concept: Concept, lemma: string): Features {
    const features: Features = {};
    for (const [own, relative, id] of concept.derived) {
      if (own === lemma) features[`derived-${this.concepts.get(id)?.category}`] ??= relative;
    }
    return features;
  }

  /** Whether the dictionary lists a word for this very sense, and not only for a synonym. */
  lists({ concept, lemma }: Sense): boolean {
    return this.layers.some(
      ({ table, origin }) =>
        origin !== "imported" && table.get("words", concept.id)?.some(({ headword }) => headword === lemma),
    );
  }

  /** The senses that a lemma of this language says, each with its entry. */
  uses(lemma: string): { sense: Sense; entry?: Entry; origin: Origin }[] {
    const listed = this.layers.flatMap(({ table, origin }) =>
      (table.get("uses", lemma) ?? []).flatMap(({ sense: name, entry }) =>
        this.concepts.senses(name).map((sense) => ({ sense, entry, origin })),
      ),
    );
    if (!this.morphology.settings.wordnet) return listed;
    return [...listed, ...this.concepts.senses(lemma).map((sense) => ({ sense, origin: "wordnet" as const }))];
  }

  /** The lemmas that have this reading. */
  spellings(reading: string): string[] {
    return this.tables.flatMap((table) => table.get("spellings", reading) ?? []);
  }

  /** A function word or ending with its variants. A name that the dictionary lacks is a plain word. */
  morpheme(name: string): Word[] {
    return this.morphemeCache.get(name, () => {
      const spelling = parseSpelling(name);
      const entries = firstOf(this.tables, "morpheme", spelling.lemma) ?? [{ ...spelling, features: {} }];
      return entries.map((entry) => ({ ...this.infer(entry), origin: "grammar" }));
    });
  }

  group(name: string): string[] {
    return firstOf(this.tables, "group", name) ?? [];
  }

  /** A word that the input or a rule spells out, with the facts that the dictionary has on it. */
  make(entry: Entry, origin: Origin, concept?: Concept): Word {
    return this.madeCache.get(JSON.stringify([entry, origin, concept?.id]), () =>
      this.complete(entry, origin, concept),
    );
  }

  /** Text that is used as it stands. */
  verbatim(text: string, features: Features): Word {
    return { ...this.infer({ lemma: text, features: { ...this.onset(text), ...features } }), origin: "input" };
  }

  private onset(lemma: string): Features {
    const onset = firstOf(this.tables, "onset", /^[^ -]*/.exec(lemma)?.[0].toLowerCase() ?? "");
    return onset ? { onset } : {};
  }

  private complete(entry: Entry, origin: Origin, concept?: Concept): Word {
    const facts = (key: string): Features | undefined =>
      firstOf(this.tables, "facts", `${entry.lemma.toLowerCase()}@${key}`);
    const features = {
      ...this.onset(entry.lemma),
      ...facts(""),
      ...facts(String(entry.features.category)),
      ...(concept && facts(concept.id)),
      ...entry.features,
    };
    const word: Word = { ...this.infer({ ...entry, features }), origin };
    const { base, category } = word.features;
    if (typeof base === "string" && base.length < word.lemma.length && category) {
      word.base = this.make({ lemma: base, features: { category } }, origin);
    }
    return word;
  }
}

function distinct<T extends Entry>(entries: T[]): T[] {
  return entries.filter((entry, index) => entries.findIndex(({ lemma }) => lemma === entry.lemma) === index);
}
