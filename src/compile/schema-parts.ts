import { closedObject, oneOrList, type Schema } from "../network/schema.ts";
import { VERSIONS } from "../versions.ts";

export const text: Schema = { type: "string" };
export const number: Schema = { type: "number" };
export const flag: Schema = { type: "boolean" };
export const texts: Schema = oneOrList(text);
export const listOf = (items: Schema): Schema => ({ type: "array", items });
export const mapOf = (values: Schema): Schema => ({ type: "object", additionalProperties: values });
export const described = (description: string, schema: Schema): Schema => ({ description, ...schema });

/** A schema as `schemas/` publishes it. */
export function published(title: string, schema: Schema): Schema {
  return { $schema: "http://json-schema.org/draft-07/schema#", title, ...schema };
}

/** The schema of a whole YAML file. */
export function fileSchema(
  title: string,
  properties: Record<string, Schema>,
  definitions?: Record<string, Schema>,
): Schema {
  return published(title, {
    ...closedObject({ $schema: text, version: { const: VERSIONS["data file"] }, ...properties }),
    ...(definitions && { definitions }),
  });
}
