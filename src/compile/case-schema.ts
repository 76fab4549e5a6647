import type { GenerateOptions } from "../engine/generator.ts";
import type { Schema } from "../network/schema.ts";
import { described, flag, listOf, text, texts } from "./schema-parts.ts";

/** An example in a rule file, or an item of a case file. Other keys name languages and give their wordings. */
export interface TestCase extends Pick<GenerateOptions, "style" | "tense"> {
  name?: string;
  input: unknown;
  /** The accepted wordings in the rule file's own language. */
  text?: string | string[];
  warns?: boolean;
  [language: string]: unknown;
}

export const caseSchema: Schema = {
  type: "object",
  properties: {
    name: { type: ["string", "number"] },
    input: described("An interlingua document", { type: "object" }),
    text: described("Accepted wordings; {a|b} accepts either", texts),
    warns: described("Whether a warning is expected", flag),
    style: text,
    tense: text,
  },
  required: ["input"],
  additionalProperties: texts,
};

export const caseFileSchema: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A Mado case file",
  ...listOf(caseSchema),
};
