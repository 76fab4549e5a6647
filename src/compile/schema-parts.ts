import { closedObject, oneOrList, type Schema } from "../network/schema.ts";

export const text: Schema = { type: "string" };
export const flag: Schema = { type: "boolean" };
export const texts: Schema = oneOrList(text);
export const listOf = (items: Schema): Schema => ({ type: "array", items });
export const mapOf = (values: Schema): Schema => ({ type: "object", additionalProperties: values });
export const described = (description: string, schema: Schema): Schema => ({ description, ...schema });

/** The schema of a whole YAML file. */
export function fileSchema(
  title: string,
  properties: Record<string, Schema>,
  definitions?: Record<string, Schema>,
): Schema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title,
    ...closedObject({ $schema: text, version: { const: 1 }, ...properties }),
    ...(definitions && { definitions }),
  };
}
