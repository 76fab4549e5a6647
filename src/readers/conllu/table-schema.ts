import { described, fileSchema, flag, listOf, mapOf, text } from "../../compile/schema-parts.ts";
import { closedObject, oneOrList, type Schema } from "../../network/schema.ts";
import {
  ATTRIBUTES,
  type Attribute,
  CATEGORIES,
  type Category,
  RELATIONS,
  type Relation,
} from "../../network/vocabulary.ts";

/** What some words mean in one role. The first row that fits is used. */
export interface Row {
  word?: string;
  if?: string;
  under?: string;
  frame?: boolean;
  relation?: Relation;
  reverse?: boolean;
  relator?: string;
  coordinator?: string;
  concept?: string;
  lemma?: string;
  category?: Category;
  tag?: string;
  value?: number;
  attributes?: Attribute | Attribute[];
  facts?: string;
}

export interface LanguageTable {
  script?: string;
  labels?: Record<string, string>;
  tags?: Record<string, string>;
  spellings?: Record<string, string>;
  numbers?: Record<string, number>;
  months?: Record<string, number>;
  roles?: Record<string, Row[]>;
}

/** By language. */
export interface ConlluTable {
  languages: Record<string, LanguageTable>;
}

const row = closedObject({
  word: described("The words that the row is for, with _ inside a phrase and ∅ for none. By default, any.", text),
  if: described("Tests on the dependent: all must hold, a|b is either, and -a is not a.", text),
  under: described("Tests on the governor.", text),
  frame: described("The relation is the one that the governor's dictionary entry marks with this word.", flag),
  relation: { enum: RELATIONS },
  reverse: described("The arc runs from the dependent to the governor.", flag),
  relator: described("A relator concept that stands between governor and dependent.", text),
  coordinator: described("The concept that joins the two as its members.", text),
  concept: described("The concept that the word stands for.", text),
  lemma: described("The dictionary form to pin beside the concept, or to read in the word's place.", text),
  category: described("The category of the concept, where it is not the word's.", { enum: CATEGORIES }),
  tag: described("The universal tag of a phrase that is read as one word.", text),
  value: described("The number that the word stands for.", { type: "number" }),
  attributes: oneOrList({ enum: ATTRIBUTES }),
  facts: described("Flags for the reader and for the tests of other rows.", text),
});

const language = closedObject({
  script: described("A class of letters. A sentence is in the language that has most of its letters.", text),
  labels: described("Other schemes' dependency labels, each with its name in Universal Dependencies.", mapOf(text)),
  tags: described("What a language-specific tag shows: a universal tag, features, flags.", mapOf(text)),
  spellings: described("Lemmas that parsers write in their own way, each with the usual one.", mapOf(text)),
  numbers: mapOf({ type: "number" }),
  months: mapOf({ type: "integer", minimum: 1, maximum: 12 }),
  roles: described("Rows, by the role that a word plays.", mapOf(listOf(row))),
});

export const conlluTableSchema: Schema = fileSchema("A Mado mapping table for CoNLL-U", { languages: mapOf(language) });
