import type { GenerateOptions } from "../engine/generator.ts";
import { closedObject, type Schema } from "../network/schema.ts";
import { type DictionaryFile, dictionarySchema } from "./dictionary-schema.ts";
import { described, flag, listOf, published, text, texts } from "./schema-parts.ts";

const WORD_KEYS = ["words", "lemmas", "classes", "morphemes", "groups", "cooccurrence"] as const;

/** Entries that one test lays over its language's dictionary. */
export type TestDictionary = Pick<DictionaryFile, (typeof WORD_KEYS)[number]>;

/** An example in a rule file, or an item of a case file. Other keys name languages and give their wordings. */
export interface TestCase extends Pick<GenerateOptions, "style" | "tense"> {
  name?: string;
  input: unknown;
  /** The accepted wordings in the rule file's own language. */
  text?: string | string[];
  warns?: boolean;
  /** The module to run alone on the main node. */
  module?: string;
  messages?: string | string[];
  dictionary?: TestDictionary;
  replies?: string | string[];
  backtracks?: boolean;
  /** The language of a case that gives no wording, outside a language's folder. */
  language?: string;
  [wordingsIn: string]: unknown;
}

const dictionaryKeys = dictionarySchema.properties as Record<string, Schema>;

export const caseSchema: Schema = {
  type: "object",
  properties: {
    name: { type: ["string", "number"] },
    input: described("An interlingua document", { type: "object" }),
    text: described("Accepted wordings; {a|b} accepts either", texts),
    warns: described("Whether a warning is expected", flag),
    module: described("A module to run alone on the main node, in place of the entry module", text),
    messages: described("What the main node finds in its basket: flag, key=value, key=@node-id", texts),
    dictionary: described(
      "Entries to lay over the language's dictionary",
      closedObject(Object.fromEntries(WORD_KEYS.map((key) => [key, dictionaryKeys[key] ?? {}]))),
    ),
    replies: described("Messages that the main node must reply, and with a minus those that it must not", texts),
    backtracks: described("Whether the rules are expected to backtrack until no choice is left", flag),
    language: described("The language of `text`, `replies` and `backtracks`; the default is the folder's", text),
    style: text,
    tense: text,
  },
  required: ["input"],
  additionalProperties: texts,
};

export const caseFileSchema: Schema = published("A Mado case file", listOf(caseSchema));
