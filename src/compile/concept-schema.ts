import { type AspectCalculus, type CategoryEvidence, NEAR, OWN_ATTRIBUTE, SOLE } from "../lexicon/concept-records.ts";
import { closedObject, type Schema } from "../network/schema.ts";
import { CATEGORIES, type Category, INVERSE, RELATIONS } from "../network/vocabulary.ts";
import { described, fileSchema, listOf, mapOf, text, texts } from "./schema-parts.ts";

type Names = string | string[];

export interface ConceptFile {
  concepts?: Record<string, { category?: Category; parent?: Names; gloss?: string; traits?: Names }>;
  parents?: Record<string, Names>;
  everyday?: Names;
  fillers?: Record<string, Record<string, Names>>;
  cues?: Record<string, Record<string, Names>>;
  categories?: Record<string, Names>;
  aspect?: Record<string, Names>;
  calculus?: AspectCalculus;
  evidence?: CategoryEvidence;
}

const weights = mapOf(closedObject(Object.fromEntries(CATEGORIES.map((category) => [category, { type: "number" }]))));

const byRelation = (relations: readonly string[]): Schema =>
  mapOf(closedObject(Object.fromEntries(relations.map((relation) => [relation, texts]))));

export const conceptSchema: Schema = fileSchema("A Mado concept file", {
  concepts: described(
    "Concepts that WordNet lacks: a plain id, or a sense of a headword numbered from 90",
    mapOf(closedObject({ category: { enum: CATEGORIES }, parent: texts, gloss: text, traits: texts })),
  ),
  parents: described("More parents for existing concepts", mapOf(texts)),
  everyday: described("The senses that bare headwords have, where that is not the first", texts),
  fillers: described("What typically fills each relation of a concept", byRelation(RELATIONS)),
  cues: described(
    "What speaks for a sense: concepts, groups or =headwords by relation, inverse relation, `near` or `sole`, and attributes",
    byRelation([...RELATIONS.flatMap((relation) => [relation, relation + INVERSE]), NEAR, SOLE, OWN_ATTRIBUTE]),
  ),
  categories: described("Named groups of concepts, each with all that is below it, for `is` to test", mapOf(texts)),
  aspect: described("The verb senses of each aspect class, and those that are `ongoing`", mapOf(texts)),
  calculus: closedObject(
    {
      latent: mapOf(text),
      steps: mapOf(mapOf(text)),
      free: mapOf(text),
      adverbs: mapOf(closedObject({ step: text, classes: listOf(text) }, ["step", "classes"])),
    },
    ["latent", "steps", "free", "adverbs"],
  ),
  evidence: closedObject({ attribute: weights, has: weights, fills: weights }, ["attribute", "has", "fills"]),
});
