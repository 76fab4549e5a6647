import { own, tokens } from "../collections.ts";
import { located, MadoError } from "../errors.ts";
import {
  ANY_FILLER,
  type ConceptFacts,
  type ConceptRecords,
  HEADWORD_MARK,
  OWN_ATTRIBUTE,
  parseHeadword,
} from "../lexicon/concept-records.ts";
import { Concepts } from "../lexicon/concepts.ts";
import { MemoryTable, type Table } from "../lexicon/table.ts";
import { ATTRIBUTES } from "../network/vocabulary.ts";
import { type ConceptFile, conceptSchema } from "./concept-schema.ts";
import { type DataFile, readDataFile, type SourceFile } from "./data-file.ts";

/** Not a class: the senses that may be in progress although their class may not. */
const ONGOING = "ongoing";

/** Compiles concept files into one layer over those given. Where two files disagree, the later wins. */
export function compileConcepts(sources: SourceFile[], lower: Table<ConceptRecords>[]): MemoryTable<ConceptRecords> {
  return compileConceptData(
    sources.map((source) => readDataFile<ConceptFile>(source, conceptSchema)),
    lower,
  );
}

export function compileConceptData(
  files: DataFile<ConceptFile>[],
  lower: Table<ConceptRecords>[],
): MemoryTable<ConceptRecords> {
  const table = new MemoryTable<ConceptRecords>();
  const below = new Concepts(lower);
  for (const file of files) declareConcepts(file, table, below);
  for (const group of files.flatMap(({ data }) => Object.keys(data.categories ?? {}))) table.set("group", group, true);
  const concepts = new Concepts([table, ...lower]);
  for (const file of files) addFacts(file, table, concepts);
  return table;
}

function declareConcepts(
  { data, place }: DataFile<ConceptFile>,
  table: MemoryTable<ConceptRecords>,
  below: Concepts,
): void {
  for (const [name, { category, gloss = "", traits }] of Object.entries(data.concepts ?? {})) {
    const headword = parseHeadword(name);
    const id = headword.sense ?? headword.lemma;
    if (headword.category && (!headword.sense || below.idOf(name))) {
      const cause = `"${name}" cannot name a new concept; give it a plain id, or a free sense number from 90`;
      throw new MadoError("invalid-data", cause, place("concepts", name));
    }
    if (!table.get("concept", id)) table.ensure("senses", headword.lemma, []).push([id, id, 0]);
    const written = headword.sense ? headword.lemma : name.replaceAll("_", " ");
    table.set("concept", id, {
      lemmas: [written],
      category: category ?? headword.category,
      gloss,
      parents: [],
      traits: tokens(traits),
    });
  }
}

function fillerOf(name: string, concepts: Concepts): string {
  return name === ANY_FILLER ? name : concepts.expectId(name);
}

/** Adds a file's lists, by relation, to those that earlier files gave. */
function merged(
  earlier: Record<string, string[]> | undefined,
  relations: Record<string, string | string[]>,
  resolve: (name: string, relation: string) => string,
): Record<string, string[]> {
  const lists = { ...earlier };
  for (const [relation, names] of Object.entries(relations)) {
    const added = tokens(names).map((name) => resolve(name, relation));
    lists[relation] = [...new Set([...(lists[relation] ?? []), ...added])];
  }
  return lists;
}

/** A cue as it is stored. */
export function cueOf(name: string, relation: string, concepts: Concepts): string {
  if (relation === OWN_ATTRIBUTE) {
    if (ATTRIBUTES.some((attribute) => attribute === name)) return name;
    throw new MadoError("invalid-data", `unknown attribute "${name}"`);
  }
  if (!name.startsWith(HEADWORD_MARK)) return concepts.isGroup(name) ? name : fillerOf(name, concepts);
  const [sense] = concepts.senses(name.slice(1));
  if (!sense) throw new MadoError("unknown-concept", `unknown headword "${name.slice(1)}"`);
  return HEADWORD_MARK + sense.lemma;
}

function addFacts(
  { data, place }: DataFile<ConceptFile>,
  table: MemoryTable<ConceptRecords>,
  concepts: Concepts,
): void {
  const ids = (names: string | string[] | undefined, ...path: string[]): string[] =>
    tokens(names).map((name) => located(place(...path), () => concepts.expectId(name)));
  const factsOf = (id: string): ConceptFacts => table.ensure("facts", id, {});
  const add = (id: string, key: "parents" | "children" | "groups" | "traits", values: string[]): void => {
    factsOf(id)[key] = [...(factsOf(id)[key] ?? []), ...values];
  };
  const adopt = (name: string, parents: string[], ...path: string[]): void => {
    const id = located(place(...path), () => concepts.expectId(name));
    add(id, "parents", parents);
    for (const parent of parents) add(parent, "children", [id]);
    const record = table.get("concept", id);
    if (record && parents[0]) record.category ??= concepts.categoryOf(parents[0]);
  };

  for (const [name, { parent }] of Object.entries(data.concepts ?? {}))
    adopt(name, ids(parent, "concepts", name), "concepts", name);
  for (const [name, parents] of Object.entries(data.parents ?? {}))
    adopt(name, ids(parents, "parents", name), "parents", name);
  ids(data.everyday, "everyday");
  for (const name of tokens(data.everyday)) {
    const { lemma, sense = lemma } = parseHeadword(name);
    table.ensure("everyday", lemma, []).unshift(sense);
  }
  for (const [name, relations] of Object.entries(data.fillers ?? {})) {
    located(place("fillers", name), () => {
      const facts = factsOf(concepts.expectId(name));
      facts.fillers = merged(facts.fillers, relations, (each) => fillerOf(each, concepts));
    });
  }
  for (const [name, relations] of Object.entries(data.cues ?? {})) {
    located(place("cues", name), () => {
      const facts = factsOf(concepts.expectId(name));
      // What tells one headword's senses apart says nothing about its synonyms.
      const { lemma } = parseHeadword(name);
      const cues = merged(own(facts.cues, lemma), relations, (each, relation) => cueOf(each, relation, concepts));
      facts.cues = { ...facts.cues, [lemma]: cues };
    });
  }
  for (const [group, members] of Object.entries(data.categories ?? {})) {
    for (const id of ids(members, "categories", group)) add(id, "groups", [group]);
  }
  for (const [verbClass, members] of Object.entries(data.aspect ?? {})) {
    for (const id of ids(members, "aspect", verbClass)) {
      if (verbClass === ONGOING) add(id, "traits", [ONGOING]);
      else factsOf(id).aspect = verbClass;
    }
  }
  if (data.calculus) table.set("calculus", "", data.calculus);
  if (data.evidence) table.set("evidence", "", data.evidence);
}
