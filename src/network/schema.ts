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

const nodeProperties = { ...content, id: text, ref: text, scope: reference("value") };
const ARC_KEYS = RELATIONS.flatMap((name) => [name, name + INVERSE]);

/** `nestedNode` gives the schema of a nested node that has these keys besides the relations. */
function documentSchema(nestedNode: (properties: Record<string, Schema>) => Schema): Schema {
  // A keyword applies only to values of its own type, so one schema serves a headword, a number, a node and a list.
  const value = { ...nestedNode(nodeProperties), type: ["string", "number", "object"], pattern: "\\S" };
  const node = closedObject({ id: text, scope: text, ...content }, ["id"]);
  const arc = closedObject({ from: text, relation: { enum: RELATIONS }, to: text }, ["from", "relation", "to"]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A Mado interlingua document",
    type: "object",
    ...branch(
      { anyOf: [{ required: ["nodes"] }, { required: ["main"] }] },
      reference("network"),
      branch({ required: ["text"] }, reference("text"), nestedNode({ ...header, ...nodeProperties })),
    ),
    definitions: {
      network: closedObject(
        {
          ...header,
          main: { ...text, type: ["string", "array"], minItems: 1, items: text },
          nodes: { type: "array", minItems: 1, items: node },
          arcs: { type: "array", items: arc },
        },
        ["main", "nodes"],
      ),
      text: closedObject({ ...header, text: { type: "array", minItems: 1, items: reference("value") } }),
      values: { ...value, type: [...value.type, "array"], items: reference("value") },
      value,
    },
  };
}

/** Both spellings of the interlingua, with each relation listed so that editors can complete it. */
export const interlinguaSchema = (): Schema =>
  documentSchema((properties) =>
    closedObject({ ...properties, ...Object.fromEntries(ARC_KEYS.map((key) => [key, reference("values")])) }),
  );

/** The same, with the relations as one pattern: its validator looks at the keys that are there, and not for all that might be. */
export const runtimeSchema = (): Schema =>
  documentSchema((properties) => ({
    ...closedObject(properties),
    patternProperties: { [`^(${RELATIONS.join("|")})(${INVERSE})?$`]: reference("values") },
    patternKeys: ARC_KEYS,
  }));
