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
  relator?: string;
  coordinator?: string;
  attributes?: OneOrList<Attribute>;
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
  under?: { concept: string; agent?: string };
}

/** A key of these maps may hold several names, with commas between them. */
export interface UnlTable {
  terms: Record<string, string>;
  modern: string;
  constraints: { pattern: string; category: Category }[];
  categories: { if: string; category: Category }[];
  pronouns: NodeRow[];
  words: Record<string, OneOrList<NodeRow>>;
  determiners: Record<string, string>;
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
  relator: described("A relator to put between the two", text),
  coordinator: described("The two are members of this coordinator", text),
  attributes: described("For the second word", reference("attributes")),
});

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
  under: described(
    "A predicate whose object the node becomes",
    closedObject({ concept: text, agent: text }, ["concept"]),
  ),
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
      "The category of a word whose constraints do not show it",
      listOf(closedObject({ if: text, category }, ["if", "category"])),
    ),
    pronouns: described("What a node with no headword is", listOf(reference("node"))),
    words: described("Headwords that are not concepts as they stand", nodeRows),
    determiners: described("Words that stand for UNL attributes of the word that they modify", mapOf(text)),
    relations: mapOf(oneOrList(relationRow)),
    attributes: nodeRows,
    adpositions: described("Attributes, or classic words with an `obj`, that refine the arc to a node", nodeRows),
  },
  { node: nodeRow, attributes: oneOrList({ enum: ATTRIBUTES }) },
);
