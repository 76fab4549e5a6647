import { described, fileSchema, flag, listOf, mapOf, number, text, texts } from "../compile/schema-parts.ts";
import { closedObject, type Schema } from "../network/schema.ts";

function rules(description: string, more: Record<string, Schema> = {}, required: string[] = []): Schema {
  return described(description, listOf(closedObject({ if: text, set: text, ...more }, required)));
}

export const analysisTableSchema: Schema = fileSchema("A Mado analysis table", {
  terms: described("Named conditions", mapOf(text)),
  quotations: described("The pairs of marks that hold a quotation or a title", text),
  asides: described("The pairs of marks that hold a remark on the word before them", text),
  words: described("Words that only analysis needs, each as SENSE flag key=value +effect", mapOf(texts)),
  meanings: described("The same the other way round: for a meaning, the words that have it", mapOf(text)),
  spellings: described("For a word of the dictionary, its other spellings", mapOf(text)),
  respellings: described(
    "Regular ways from a word in the text to a word of the dictionary",
    listOf(closedObject({ pos: text, from: text, to: text, cost: number, set: text }, ["from", "to"])),
  ),
  "verb-endings": described(
    "The endings in which a verb and its transitive or intransitive partner differ",
    mapOf(text),
  ),
  names: described("By class: for a name in Latin letters, its Japanese spellings", mapOf(mapOf(text))),
  romanisation: described("For each Latin syllable, its katakana", mapOf(text)),
  digits: described("The value of each numeral character", mapOf(number)),
  "counted-words": described("Words that hold a number and its counter, with the two spelled apart", mapOf(text)),
  quantities: described(
    "Numbers with their counters, units and dates",
    listOf(closedObject({ pattern: text, word: text, set: text }, ["pattern"])),
  ),
  "false-words": rules("When a run of tokens that spells a word is not that word"),
  heads: rules("What a phrase is, from its content word; all that fit apply"),
  endings: rules("Particles and auxiliaries; the longest that fits applies", { text, word: text, opens: text }, [
    "text",
  ]),
  phrases: rules("What a whole phrase is and seeks; all that fit apply"),
  dependencies: rules("On which heads a phrase may depend; the first that fits applies", { score: number }),
  preferences: rules("Scores that rank the possible heads; they add up", { score: number }, ["score"]),
  ellipses: rules("When a phrase with no head stands before a predicate that was left out"),
  boundaries: rules("Scores for splitting a sentence after a phrase; they add up", { score: number }, ["score"]),
  idioms: rules("When a noun may form one word with its predicate, and by which particles", { joints: text }, [
    "joints",
  ]),
  clauses: rules("What the dependencies settle before senses are chosen; all that fit apply"),
  senses: rules("Scores that rank a word's senses; they add up", { score: number }, ["score"]),
  roles: rules("Which relation a predicate gives its subject; the first that fits applies"),
  relations: rules(
    "The relation of a phrase to its head; the first that fits applies",
    { relation: text, inverse: flag, onto: text, score: number },
    ["relation"],
  ),
  carried: described("The features and attributes that pass to a phrase which takes another's place", text),
  reshapes: rules("Where the interlingua has another shape than the sentence; all that fit apply"),
  marks: rules("Attributes and unsaid participants, once relations are known; all that fit apply"),
});
