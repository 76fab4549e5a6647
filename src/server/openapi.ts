import { described, flag, listOf, mapOf, text } from "../compile/schema-parts.ts";
import type { Schema } from "../network/schema.ts";
import { METHODS } from "../patterns/table.ts";
import { REQUEST_SCHEMAS } from "./requests.ts";

const whole: Schema = { type: "integer" };
const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const json = (description: string, schema: Schema): Schema => ({
  description,
  content: { "application/json": { schema } },
});

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: "object", properties: { ...required, ...optional }, required: Object.keys(required) };
}

const warnings = listOf(ref("Warning"));
const words = listOf(ref("Word"));

const SCHEMAS: Record<string, Schema> = {
  Error: object({ code: text, message: text }, { file: text, line: whole, column: whole, pointer: text }),
  Failure: object({ error: ref("Error") }, { label: text }),
  Warning: object({ code: text, message: text }, { node: text }),
  Word: object({ text, start: whole, end: whole, node: text, rule: text }, { reading: text, step: whole }),
  Sentence: object({ text, warnings, words }, { label: text, alternatives: listOf(text) }),
  Conversion: object(
    { document: described("The network form of the interlingua", { type: "object" }), warnings },
    { label: text, svg: text },
  ),
  Translation: object({
    text,
    warnings,
    method: { enum: METHODS },
  }),
  Sense: object({ sense: text, usual: flag, gloss: text, parents: listOf(text), words: mapOf(listOf(text)) }),
  Step: object(
    {
      event: { enum: ["prepare", "enter", "resume", "rule", "output", "return", "backtrack", "reword", "leave"] },
      depth: whole,
      node: text,
      about: text,
      detail: text,
      basket: listOf(text),
      length: described("The length of the output list after this step", whole),
    },
    {
      rule: text,
      choice: described("An index into `choices`", whole),
      item: object({ text, forms: listOf(text) }, { reason: text }),
    },
  ),
  Walkthrough: object(
    {
      text,
      warnings,
      words,
      steps: listOf(ref("Step")),
      truncated: flag,
      choices: listOf(
        object(
          { candidates: listOf(object({ word: text, chosen: flag, reason: text })) },
          { sense: text, gloss: text },
        ),
      ),
      rules: mapOf(object({}, { file: text, line: whole, source: text })),
    },
    { label: text, fault: ref("Error") },
  ),
};

const failure = (description: string): Schema => json(description, ref("Failure"));

function post(name: keyof typeof REQUEST_SCHEMAS, summary: string, result: string): Schema {
  const results = object({ results: listOf({ anyOf: [ref(result), ref("Failure")] }) });
  const responses = {
    200: json("One result for each record, in order", results),
    400: failure("The body is not JSON, or an option is wrong"),
    413: failure("The body is too large, or holds too many records"),
    415: failure("The body is not declared as application/json"),
    422: json("No record could be used; `error` is the first one's", { allOf: [ref("Failure"), results] }),
    default: failure("Another fault"),
  };
  return {
    post: {
      operationId: name,
      summary,
      requestBody: { required: true, ...json("", REQUEST_SCHEMAS[name]) },
      responses,
    },
  };
}

function get(operationId: string, summary: string, schema: Schema, parameters: Schema[] = []): Schema {
  return {
    get: { operationId, summary, parameters, responses: { 200: json(summary, schema), default: failure("A fault") } },
  };
}

export function openApiDocument(version: string): Schema {
  return {
    openapi: "3.1.0",
    info: { title: "Mado", version, description: "Writes English or Japanese from meaning." },
    paths: {
      "/api/generate": post("generate", "Write each document as text", "Sentence"),
      "/api/convert": post("convert", "Read any input format into the network form, or draw it", "Conversion"),
      "/api/translate": post("translate", "Translate Japanese into English, a line for a line", "Translation"),
      "/api/trace": post("trace", "Give each step of writing a document", "Walkthrough"),
      "/api/lookup": get("lookup", "A word's senses", object({ senses: listOf(ref("Sense")) }), [
        {
          name: "word",
          in: "query",
          required: true,
          schema: (REQUEST_SCHEMAS.lookup.properties as Record<string, Schema>).word,
        },
      ]),
      "/api/info": get(
        "info",
        "What this server reads and writes",
        object({ version: text, languages: listOf(text), formats: listOf(text) }),
      ),
    },
    components: { schemas: SCHEMAS },
  };
}
