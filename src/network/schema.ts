import { ATTRIBUTES, INVERSE, RELATIONS } from "./vocabulary.ts";

export type Schema = Record<string, unknown>;

/** A schema that picks its branch first, so that a fault is reported against that branch alone. */
export function branch(test: Schema, matching: Schema, otherwise: Schema): Schema {
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  return { if: test, then: matching, else: otherwise };
}

export function closedObject(properties: Record<string, Schema>, required: string[] = []): Schema {
  return { type: "object", properties, required, additionalProperties: false };
}

export function oneOrList(item: Schema): Schema {
  return branch({ type: "array" }, { type: "array", items: item }, item);
}

const text = { type: "string", pattern: "\\S" };
const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const byLanguage = (value: Schema): Schema => ({ type: "object", minProperties: 1, additionalProperties: value });

const header = { $schema: { type: "string" }, version: { const: 1 }, label: { type: "string" } };

const content = {
  concept: text,
  name: branch({ type: "object" }, byLanguage(text), text),
  word: byLanguage(
    branch({ type: "object" }, closedObject({ lemma: text, pos: text, reading: text }, ["lemma"]), text),
  ),
  value: { type: "number" },
  date: text,
  literal: { type: "string", minLength: 1 },
  empty: { const: true },
  temporary: { const: true },
  attributes: { type: "array", items: { enum: ATTRIBUTES } },
};

const nestedProperties = {
  ...content,
  id: text,
  ref: text,
  scope: reference("value"),
  ...Object.fromEntries(RELATIONS.flatMap((name) => [name, name + INVERSE]).map((key) => [key, reference("values")])),
};

/** Both spellings of the interlingua. */
export const interlinguaSchema: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A Mado interlingua document",
  type: "object",
  ...branch(
    { anyOf: [{ required: ["nodes"] }, { required: ["main"] }] },
    reference("network"),
    branch({ required: ["text"] }, reference("text"), closedObject({ ...header, ...nestedProperties })),
  ),
  definitions: {
    network: closedObject(
      {
        ...header,
        main: branch({ type: "array" }, { type: "array", minItems: 1, items: text }, text),
        nodes: { type: "array", minItems: 1, items: closedObject({ id: text, scope: text, ...content }, ["id"]) },
        arcs: {
          type: "array",
          items: closedObject({ from: text, relation: { enum: RELATIONS }, to: text }, ["from", "relation", "to"]),
        },
      },
      ["main", "nodes"],
    ),
    text: closedObject({ ...header, text: { type: "array", minItems: 1, items: reference("value") } }),
    values: oneOrList(reference("value")),
    value: branch({ type: "object" }, closedObject(nestedProperties), {
      type: ["string", "number", "object"],
      pattern: "\\S",
    }),
  },
};
