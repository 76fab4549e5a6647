// What a request may hold. These schemas validate it, and also go into the OpenAPI document.

import { Ajv } from "ajv";
import { described, flag, text } from "../compile/schema-parts.ts";
import { type GenerateOptions, STYLES, TENSES } from "../engine/generator.ts";
import { closedObject, type Schema } from "../network/schema.ts";
import { explainSchemaError } from "../network/schema-errors.ts";

export interface InputRequest {
  input: string | object;
  from?: string;
  dialect?: string;
}

export interface GenerateRequest extends InputRequest, GenerateOptions {
  to: string;
}

export interface ConvertRequest extends InputRequest {
  as?: "json" | "svg";
}

export interface TraceRequest extends InputRequest, Pick<GenerateOptions, "style" | "tense"> {
  to: string;
}

export interface TranslateRequest {
  text: string;
}

export interface LookupRequest {
  word: string;
}

const input = {
  input: described("An interlingua document, a list of them, or a text in any input format", {
    type: ["string", "object", "array"],
  }),
  from: described(
    "The format of a text: json, yaml, amr, unl, conllu or ja. By default it is told from the text",
    text,
  ),
  dialect: described("classic or 2010 for UNL, en or ja for CoNLL-U", { enum: ["classic", "2010", "en", "ja"] }),
};

const wording = {
  ...input,
  to: described("en, ja, or a language that a pack adds", text),
  style: { enum: STYLES },
  tense: described("The tense of a main clause that has none", { enum: TENSES }),
};

export const REQUEST_SCHEMAS = {
  generate: closedObject(
    {
      ...wording,
      strict: described("Makes warnings errors", flag),
      alternatives: described("How many other wordings to give", { type: "integer", minimum: 0, maximum: 20 }),
    },
    ["input", "to"],
  ),
  convert: closedObject({ ...input, as: described("svg adds a drawing", { enum: ["json", "svg"] }) }, ["input"]),
  trace: closedObject(wording, ["input", "to"]),
  translate: closedObject(
    { text: described("Japanese, one sentence a line", text), from: { const: "ja" }, to: { const: "en" } },
    ["text"],
  ),
  lookup: closedObject(
    { word: described("A headword, a sense name, or a word of any language", { ...text, maxLength: 200 }) },
    ["word"],
  ),
} satisfies Record<string, Schema>;

const ajv = new Ajv({ verbose: true, strict: false });

/** Throws a `MadoError` with the pointer of the first fault. */
export function validRequest<T>(schema: Schema, body: unknown): T {
  const validate = ajv.compile<T>(schema);
  if (validate(body)) return body;
  throw explainSchemaError(validate.errors);
}
