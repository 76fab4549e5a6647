import { described, fileSchema, flag, listOf, mapOf, text } from "../../compile/schema-parts.ts";
import { closedObject, oneOrList, type Schema } from "../../network/schema.ts";
import {
  ATTRIBUTES,
  type Attribute,
  CATEGORIES,
  type Category,
  RELATIONS,
  type Relation,
} from "../../network/vocabulary.ts";

export const DIALECTS = ["classic", "2010"] as const;
export type Dialect = (typeof DIALECTS)[number];

type OneOrList<T> = T | T[];

/** What a UNL relation becomes. */
export interface RelationRow {
  head?: string;
  tail?: string;
  relation?: Relation;
  reverse?: boolean;
  promote?: boolean;
  sibling?: boolean;
  relator?: string;
  coordinator?: string;
  attributes?: OneOrList<Attribute>;
  governor?: OneOrList<Attribute>;
}

/** A new node that a node is put under. */
export interface Governor {
  concept: string;
  relation?: Relation;
  attributes?: OneOrList<Attribute>;
  agent?: string;
  shares?: boolean;
}

/** A predicate that UNL leaves unsaid. Its relations have their UNL names. */
interface PredicateRow {
  if: string;
  takes?: string;
  concept: string;
  by: string;
  lifts?: Record<string, string>;
}

/** What a UNL attribute, or a word of the table, does to its node. */
export interface NodeRow {
  if?: string;
  takes?: string;
  concept?: string;
  value?: number;
  attributes?: OneOrList<Attribute>;
  governor?: OneOrList<Attribute>;
  add?: Partial<Record<Relation, string | number>>;
  relation?: Relation;
  relator?: string;
  under?: Governor;
}

/** A key of these maps may hold several names, with commas between them. */
export interface UnlTable {
  terms: Record<string, string>;
  modern: string;
  constraints: { pattern: string; category: Category }[];
  categories: { if: string; category: OneOrList<Category> }[];
  "silent-constraints": string;
  "clause-attributes": string;
  months: Record<string, number>;
  predicates: PredicateRow[];
  defaults: NodeRow[];
  pronouns: NodeRow[];
  words: Record<string, OneOrList<NodeRow>>;
  determiners: Record<string, string>;
  auxiliaries: Record<string, string[]>;
  relations: Record<string, OneOrList<RelationRow>>;
  attributes: Record<string, OneOrList<NodeRow>>;
  adpositions: Record<string, OneOrList<NodeRow>>;
}

const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const relation: Schema = { enum: RELATIONS };
const category: Schema = { enum: CATEGORIES };
const nodeRows = mapOf(oneOrList(reference("node")));

const relationRow = closedObject({
  head: described("A condition on the first word", text),
  tail: described("A condition on the second word", text),
  relation,
  reverse: described("The arc runs from the second word to the first", flag),
  promote: described("The second word becomes the main node", flag),
  sibling: described("The arc runs from the word that the first depends on", flag),
  relator: described("A relator to put between the two", text),
  coordinator: described("The two are members of this coordinator", text),
  attributes: described("For the second word", reference("attributes")),
  governor: described("Attributes for the first word", reference("attributes")),
});

const governor = closedObject(
  {
    concept: text,
    relation: described("Its relation to the node; by default `object`", relation),
    attributes: reference("attributes"),
    agent: described("A subject of its own", text),
    shares: described("It takes over the node's subject, tense and polarity", flag),
  },
  ["concept"],
);

const predicateRow = closedObject(
  {
    if: text,
    takes: described("UNL attributes that the predicate accounts for", text),
    concept: text,
    by: described("The UNL relation from the predicate to the node", text),
    lifts: described("UNL relations that move from the node to the predicate, each with its new name", mapOf(text)),
  },
  ["if", "concept", "by"],
);

const nodeRow = closedObject({
  if: text,
  takes: described("Other UNL attributes that this row accounts for", text),
  concept: text,
  value: { type: "number" },
  attributes: reference("attributes"),
  governor: described("Attributes for the word that this one depends on", reference("attributes")),
  add: described(
    "New dependents",
    closedObject(Object.fromEntries(RELATIONS.map((each) => [each, { type: ["string", "number"] }]))),
  ),
  relation: described("The new relation of the arc that leads here", relation),
  relator: described("A relator to put on that arc", text),
  under: described("A new node that takes this one's place and governs it", governor),
});

export const unlTableSchema: Schema = fileSchema(
  "A Mado mapping table for UNL",
  {
    terms: described("Named conditions", mapOf(text)),
    modern: described("A condition that only words of the 2010 dialect meet", text),
    constraints: described(
      "The category that a constraint list shows",
      listOf(closedObject({ pattern: { type: "string" }, category }, ["pattern", "category"])),
    ),
    categories: described(
      "The category of a word whose constraints do not show it; of a list, the first unless another is far commoner",
      listOf(closedObject({ if: text, category: oneOrList(category) }, ["if", "category"])),
    ),
    "silent-constraints": described("Relations (`agt>`) and words in a constraint list that tell no sense", text),
    "clause-attributes": described("UNL attributes that belong to a clause, whichever word is its predicate", text),
    months: mapOf({ type: "integer", minimum: 1, maximum: 12 }),
    predicates: described("Predicates to put above a node", listOf(predicateRow)),
    defaults: described("Rows for any node, once its relations and attributes are read", listOf(reference("node"))),
    pronouns: described("What a node with no headword is", listOf(reference("node"))),
    words: described("Headwords that are not concepts as they stand", nodeRows),
    determiners: described("Words that stand for UNL attributes of the word that they modify", mapOf(text)),
    auxiliaries: described("Verbs that stand for UNL attributes of their `obj` or `gol`", mapOf(listOf(text))),
    relations: mapOf(oneOrList(relationRow)),
    attributes: nodeRows,
    adpositions: described("Attributes, or classic words with an `obj`, that refine the arc to a node", nodeRows),
  },
  { node: nodeRow, attributes: oneOrList({ enum: ATTRIBUTES }) },
);
