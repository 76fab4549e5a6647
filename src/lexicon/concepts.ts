import { Cache, interned } from "../collections.ts";
import { MadoError } from "../errors.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";
import {
  type AspectCalculus,
  type CategoryEvidence,
  type ConceptRecord,
  type ConceptRecords,
  parseHeadword,
} from "./concept-records.ts";
import { firstOf, type Table } from "./table.ts";

export interface Concept extends Required<Omit<ConceptRecord, "category">> {
  id: string;
  category?: Category;
  groups: string[];
  fillers: Record<string, string[]>;
  cues: Record<string, Record<string, string[]>>;
  aspect?: string;
  /** Filled in by `Concepts.kinds`. */
  knownKinds: Map<string, number> | undefined;
  /** Filled in by `Concepts.answer`. */
  answers: (boolean | undefined)[];
}

/** A concept as one headword names it. */
export interface Sense {
  name: string;
  lemma: string;
  concept: Concept;
  count: number;
  /** The sense that the bare headword has in this category. */
  usual: boolean;
}

/** The concept dictionary: WordNet, with the project's and the user's concepts laid over it. */
export class Concepts {
  private readonly layers: readonly Table<ConceptRecords>[];
  private readonly conceptCache = new Cache<Concept | undefined>();
  private readonly senseCache = new Cache<Sense[]>();
  private readonly idCache = new Cache<string | undefined>();
  private readonly questions: string[] = [];
  private knownCalculus: AspectCalculus | undefined;
  private knownEvidence: CategoryEvidence | undefined;

  /** The first layer is the topmost. */
  constructor(layers: readonly Table<ConceptRecords>[]) {
    this.layers = layers;
  }

  categoryOf(id: string): Category | undefined {
    return firstOf(this.layers, "concept", id)?.category;
  }

  get(id: string): Concept | undefined {
    return this.conceptCache.get(id, () => {
      const record = firstOf(this.layers, "concept", id);
      if (!record) return undefined;
      const facts = this.layers.flatMap((layer) => layer.get("facts", id) ?? []);
      return {
        id,
        lemmas: record.lemmas,
        category: CATEGORIES.find((category) => category === record.category),
        gloss: record.gloss,
        similar: record.similar ?? [],
        derived: record.derived ?? [],
        parents: [...facts.flatMap((each) => each.parents ?? []), ...record.parents],
        children: [...facts.flatMap((each) => each.children ?? []), ...(record.children ?? [])],
        traits: [...facts.flatMap((each) => each.traits ?? []), ...(record.traits ?? [])].map(interned),
        groups: facts.flatMap((each) => each.groups ?? []),
        fillers: Object.assign(Object.create(null), ...facts.toReversed().map((each) => each.fillers)),
        cues: Object.assign(Object.create(null), ...facts.toReversed().map((each) => each.cues)),
        aspect: facts.find((each) => each.aspect)?.aspect,
        knownKinds: undefined,
        answers: [],
      };
    });
  }

  /** The senses that a headword may have. A concept with a plain id, such as `have`, takes its bare headword. */
  senses(headword: string): Sense[] {
    return this.senseCache.get(headword, () => {
      const { lemma: written, category, sense } = parseHeadword(headword);
      const lemma = interned(written);
      if (sense) return this.everySense(lemma, sense).filter(({ name }) => name === sense);
      const all = this.everySense(lemma);
      const builtIn = all.find(({ name, concept }) => name === lemma && (!category || concept.category === category));
      if (builtIn) return [builtIn];
      if (all.length === 0 && /[ -]/.test(lemma)) return this.respelled(lemma, category);
      return category ? all.filter(({ concept }) => concept.category === category) : all;
    });
  }

  /** With `wanted`, only that sense and those that could be the usual one in its place: loading a concept is slow. */
  everySense(lemma: string, wanted?: string): Sense[] {
    const everyday = this.layers.flatMap((layer) => layer.get("everyday", lemma) ?? []);
    const listed = this.layers.toReversed().flatMap((layer) => layer.get("senses", lemma) ?? []);
    const series = (name: string): string => name.replace(/\d+$/, "");
    const leads = (name: string): boolean => name === listed.find(([each]) => series(each) === series(name))?.[0];
    const senses = listed
      .filter(([name]) => wanted === undefined || name === wanted || everyday.includes(name) || leads(name))
      .flatMap(([name, id, count]) => {
        const concept = this.get(id);
        return concept ? [{ name, lemma, concept, count, usual: false }] : [];
      });
    for (const category of new Set(senses.map(({ concept }) => concept.category))) {
      const alike = senses.filter(({ concept }) => concept.category === category);
      const usual = everyday.flatMap((name) => alike.filter((each) => each.name === name))[0] ?? alike[0];
      if (usual) usual.usual = true;
    }
    return senses;
  }

  /** Compounds are written open, hyphenated or solid, and the dictionary often has only one of them. */
  private respelled(lemma: string, category: Category | undefined): Sense[] {
    const spellings = [" ", "-", ""].map((joint) => this.everySense(lemma.replace(/[ -]/g, joint)));
    const found = spellings.find((senses) => senses.length > 0) ?? [];
    return found.filter(({ concept }) => !category || concept.category === category);
  }

  /** The concept that a sense name or plain id stands for. */
  idOf(name: string): string | undefined {
    return this.idCache.get(name, () => {
      const { lemma, sense = lemma } = parseHeadword(name);
      return this.layers.flatMap((layer) => layer.get("senses", lemma) ?? []).find(([each]) => each === sense)?.[1];
    });
  }

  /** The id of a concept that a data file names. */
  expectId(name: string): string {
    const id = this.idOf(name);
    if (id === undefined) throw new MadoError("unknown-concept", `unknown concept "${name}"`);
    return id;
  }

  isGroup(name: string): boolean {
    return firstOf(this.layers, "group", name) === true;
  }

  /** All that a concept is, each with its distance: itself, its traits, the concepts above it, and their groups. */
  kinds(concept: Concept): Map<string, number> {
    if (concept.knownKinds) return concept.knownKinds;
    const kinds = new Map([[concept.id, 0]]);
    // A map's iteration takes in what is added on the way, which makes this a breadth-first search.
    for (const [id, distance] of kinds) {
      const above = this.get(id);
      for (const parent of above?.parents ?? []) if (!kinds.has(parent)) kinds.set(parent, distance + 1);
      for (const group of above?.groups ?? []) if (!kinds.has(group)) kinds.set(group, distance);
    }
    for (const trait of concept.traits) kinds.set(trait, 0);
    concept.knownKinds = kinds;
    return kinds;
  }

  /** How far above a concept `kind` is, if it is above it at all. */
  distance(concept: Concept, kind: string): number | undefined {
    const kinds = this.kinds(concept);
    return kinds.get(kind) ?? kinds.get(this.idOf(kind) ?? kind);
  }

  /** The place in each concept's `answers` for whether it is one of these kinds. */
  answerSlot(kinds: string[]): number {
    const question = kinds.join("|");
    return this.questions.includes(question) ? this.questions.indexOf(question) : this.questions.push(question) - 1;
  }

  answer(concept: Concept, slot: number): boolean {
    const { answers } = concept;
    // Filled without holes, which would slow every later look.
    while (answers.length <= slot) answers.push(undefined);
    answers[slot] = (this.questions[slot] ?? "").split("|").some((kind) => this.distance(concept, kind) !== undefined);
    return answers[slot];
  }

  get calculus(): AspectCalculus {
    this.knownCalculus ??= firstOf(this.layers, "calculus", "") ?? { latent: {}, steps: {}, free: {}, adverbs: {} };
    return this.knownCalculus;
  }

  get evidence(): CategoryEvidence {
    this.knownEvidence ??= firstOf(this.layers, "evidence", "") ?? { attribute: {}, has: {}, fills: {} };
    return this.knownEvidence;
  }
}
