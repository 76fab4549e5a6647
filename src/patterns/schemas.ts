import { described, fileSchema, flag, listOf, mapOf, number, text, texts } from "../compile/schema-parts.ts";
import { closedObject, type Schema } from "../network/schema.ts";
import { LEVELS } from "./table.ts";

const pairs: Schema = listOf({ ...listOf(text), minItems: 2, maxItems: 2 });
const each = (names: string, schema: Schema): Record<string, Schema> =>
  Object.fromEntries(names.split(" ").map((name) => [name, schema]));
const shape = each("first last only with without", text);

const agreement = closedObject({
  ...each("subjects contractions contracted", mapOf(text)),
  ...each("singular plural auxiliaries negation fullNegation openers alwaysSubjects subjunctive", text),
  ...each("questionWords coordinators adverbs prepositions blockers plurals modals demands lookalikes", text),
});

export const patternTableSchema: Schema = fileSchema("What Mado's sentence patterns know of their languages", {
  ...each(
    "stop content unaligned bare modifiers anyAttribute notBefore dispensable indispensable subjects predicates",
    text,
  ),
  ...each("attributes connectives categories", mapOf(text)),
  ...each("wordLevelLead distance", number),
  units: listOf(
    closedObject(
      {
        ...each("surface lemma pos form conjugation pattern after before kind symbol then", text),
        join: flag,
        respell: mapOf(text),
      },
      ["kind"],
    ),
  ),
  boundaries: listOf(closedObject(each("kind after notAfter", text), ["kind"])),
  variables: mapOf(closedObject({ ...shape, level: { enum: LEVELS }, category: text })),
  learned: closedObject(each("words phrases", mapOf(closedObject(shape)))),
  functions: mapOf(closedObject(each("symbols texts forms", text))),
  target: closedObject({
    ...each("variables forms marks indefinite degrees words", mapOf(text)),
    ...each("verbForms beforeParticiple beforeBase pastSymbol uninflected word attachLeft attachRight", text),
    ...each("quote stops articles determiners copulas possessive pronouns", text),
    ...each("stems standIns", pairs),
    agreement,
  }),
  weights: mapOf(number),
});

const sides = { ja: described("The Japanese pattern.", text), en: described("The English pattern.", text) };

export const patternFileSchema: Schema = fileSchema("Mado sentence patterns", {
  patterns: described(
    "Patterns for whole sentences.",
    listOf(closedObject({ ...sides, ...each("id relation connective", text) }, ["ja", "en"])),
  ),
  parts: described(
    "Patterns for what a phrase or clause variable matches.",
    listOf(closedObject({ ...sides, id: text }, ["ja", "en"])),
  ),
  words: described("English lemmas for each Japanese one, best first.", mapOf(texts)),
});
