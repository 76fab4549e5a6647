import { branch, type Schema } from "../network/schema.ts";
import { CATEGORIES } from "../network/vocabulary.ts";
import { VERSIONS } from "../versions.ts";
import { listOf, mapOf, published, text } from "./schema-parts.ts";

const term = {
  ...mapOf(text),
  properties: { concept: text, en: text, ja: text, parent: text, reading: text, pos: { enum: CATEGORIES } },
};

const byConcept = {
  ...mapOf(term),
  properties: { $schema: text, version: branch({ type: "object" }, term, { const: VERSIONS.glossary }) },
};

/** For editors. The glossary's reader makes its own checks, which serve CSV as well. */
export const glossarySchema: Schema = published(
  "A Mado glossary",
  branch({ type: "array" }, listOf({ ...term, required: ["concept"] }), byConcept),
);
