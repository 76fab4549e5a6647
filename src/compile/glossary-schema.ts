import { branch, type Schema } from "../network/schema.ts";
import { CATEGORIES } from "../network/vocabulary.ts";
import { listOf, mapOf, text } from "./schema-parts.ts";

const term = {
  ...mapOf(text),
  properties: { concept: text, en: text, ja: text, parent: text, reading: text, pos: { enum: CATEGORIES } },
};

/** For editors. The glossary's reader makes its own checks, which serve CSV as well. */
export const glossarySchema: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A Mado glossary",
  ...branch({ type: "array" }, listOf({ ...term, required: ["concept"] }), mapOf(term)),
};
