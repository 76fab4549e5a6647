// What each universal word is: a concept, a name, a number, a date or a pronoun.

import { tokens } from "../../collections.ts";
import type { Sense } from "../../lexicon/concepts.ts";
import { parseDate } from "../../network/dates.ts";
import type { Category } from "../../network/vocabulary.ts";
import { applyRow } from "./attributes.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { constrainedSense, constraintWords, everydaySynonym } from "./senses.ts";

const LETTERS: Partial<Record<Category, string>> = { noun: "n", verb: "v", adjective: "a", adverb: "r", relator: "p" };
const NUMBER = /^-?(\d{1,15}|\d{1,3}(,\d{3}){1,4})(\.\d+)?$/;
const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);

function readPronoun(mapping: Mapping, node: UnlNode): void {
  const row = mapping.rowFor(mapping.rows.table.pronouns, node);
  node.content = { empty: true };
  node.category = "pronoun";
  if (!row) return;
  // The attributes that chose the pronoun have said all that they had to say.
  for (const mark of tokens(row.if).flatMap((test) => test.split("|"))) node.marks.delete(mark.replace(/^@/, ""));
  applyRow(mapping, node, row);
}

function statedCategory({ rows }: Mapping, { headword, constraints }: UnlNode): Category | undefined {
  if (/^to \S/.test(headword)) return "verb";
  return rows.table.constraints.find(({ pattern }) => new RegExp(pattern).test(constraints))?.category;
}

/** The senses in the category that the word's attributes and relations point to. */
function likelySenses(mapping: Mapping, node: UnlNode, senses: Sense[]): Sense[] {
  const within = (category: Category): Sense[] => senses.filter(({ concept }) => concept.category === category);
  const rows = mapping.rows.table.categories.filter(
    ({ category }) => senses.length === 0 || within(category).length > 0,
  );
  node.category = mapping.rowFor(rows, node)?.category;
  return node.category ? within(node.category) : senses;
}

function readName(mapping: Mapping, node: UnlNode): void {
  const [kind] = constraintWords(node.constraints).flatMap((word) => mapping.concepts.senses(`${word}.n`));
  node.content = { name: node.headword.replaceAll("_", " "), ...(kind && { concept: `${kind.lemma}.n` }) };
  node.category = "noun";
  node.concept = kind?.concept;
}

/** A phrase that the dictionary lacks may be a verb with its object, or a noun with its modifier. */
function splitPhrase({ graph, concepts, rows }: Mapping, node: UnlNode, lemma: string, verb: boolean): boolean {
  const [, first = "", article, last = ""] = /^(\S+) (?:(an?|the) )?(\S+)$/.exec(lemma) ?? [];
  const known = concepts.senses(`${last}.n`).length > 0 && concepts.senses(verb ? `${first}.v` : first).length > 0;
  const hasObject = graph.out(node).some(({ label }) => label === "obj" || label === "cnt");
  if (!known || verb !== (article !== undefined) || (verb && hasObject) || rows.adpositions.has(first)) return false;
  const part = Object.assign(graph.add(), { headword: verb ? last : first });
  if (article) part.marks.add(article === "the" ? "def" : "indef");
  const scope = (graph.out(node)[0] ?? graph.in(node)[0])?.scope ?? "";
  graph.links.push({ label: verb ? "obj" : "mod", scope, from: node, to: part });
  node.headword = verb ? `to ${first}` : last;
  if (!verb) node.constraints ||= "icl>thing";
  return true;
}

/** The senses that are written with the headword's own capitals. Without a constraint, `Mary` is just anyone. */
function properSenses({ concepts }: Mapping, { headword, constraints }: UnlNode, senses: Sense[]): Sense[] {
  const spelled = senses.filter(({ concept }) => concept.lemmas.some((each) => each.replaceAll("_", " ") === headword));
  const isPerson = ({ concept }: Sense): boolean =>
    concept.traits.includes("individual") && concepts.distance(concept, "human") !== undefined;
  const proper = headword.includes(" ") ? spelled : spelled.filter((sense) => !isPerson(sense));
  return /\biof>/.test(constraints) ? proper.filter((each) => constrainedSense([each], constraints, concepts)) : proper;
}

/** A sense's name in the dictionary's own capitals, which a language that lacks the word then keeps. */
function conceptName({ name, lemma, concept }: Sense, suffix = name.slice(lemma.length)): string {
  const spelling = concept.lemmas.find((each) => each.toLowerCase().replaceAll("_", " ") === lemma) ?? lemma;
  return spelling.replaceAll(" ", suffix ? "_" : " ") + suffix;
}

function readConcept(mapping: Mapping, node: UnlNode): void {
  const { concepts } = mapping;
  const { headword, constraints } = node;
  const plain = headword.toLowerCase().replaceAll("_", " ");
  const listed = concepts.senses(plain).length > 0;
  const lemma = listed ? plain : plain.replace(/^to /, "");
  const all = concepts.senses(lemma);
  const proper = isCapitalised(headword) ? properSenses(mapping, node, all) : [];
  const common = all.length > 0 && mapping.holds("common-word", node) && !/\biof>/.test(constraints);
  const named = isCapitalised(headword)
    ? proper.length === 0 && !common
    : all.length === 0 && /\biof>/.test(constraints);
  if (named) {
    readName(mapping, node);
    return;
  }
  const stated = listed && plain.startsWith("to ") ? undefined : statedCategory(mapping, node);
  const spelled = proper.length > 0 ? proper : all;
  const inCategory = spelled.filter(({ concept }) => concept.category === stated);
  const likely = inCategory.length > 0 ? inCategory : likelySenses(mapping, node, spelled);
  const expected = stated ?? node.category;
  if (all.length === 0 && stated !== "adjective" && splitPhrase(mapping, node, lemma, expected === "verb")) {
    readConcept(mapping, node);
    return;
  }
  const picked = constrainedSense(inCategory.length > 0 ? inCategory : spelled, constraints, concepts, likely);
  const sense = picked ?? likely.filter(({ usual }) => usual).sort((a, b) => b.count - a.count)[0] ?? likely[0];
  node.concept = sense?.concept;
  node.category = sense?.concept.category ?? expected ?? "noun";
  const suffix = LETTERS[node.category] && sense?.name !== lemma ? `.${LETTERS[node.category]}` : "";
  if (picked)
    node.content = { concept: conceptName(mapping.dialect === "2010" ? everydaySynonym(picked, concepts) : picked) };
  else node.content = { concept: sense ? conceptName(sense, suffix) : lemma + suffix };
}

function readWord(mapping: Mapping, node: UnlNode): void {
  const { headword, quoted } = node;
  const row = quoted ? undefined : mapping.rowFor(mapping.rows.words.get(headword.toLowerCase()), node);
  if (headword === "") readPronoun(mapping, node);
  else if (row) applyRow(mapping, node, row);
  else if (NUMBER.test(headword)) applyRow(mapping, node, { value: Number(headword.replaceAll(",", "")) });
  else if (parseDate(headword.replace(/^\d:/, "0$&"))) node.content = { date: headword.replace(/^\d:/, "0$&") };
  else if (quoted && isCapitalised(headword)) readName(mapping, node);
  else if (!/^\p{L}/u.test(headword) || (quoted && mapping.concepts.senses(headword).length === 0)) {
    node.content = { literal: headword };
  } else readConcept(mapping, node);
  node.category ??= "noun";
}

export function readWords(mapping: Mapping): void {
  // A set's iteration takes in the parts of compounds that are added on the way.
  for (const node of mapping.graph.nodes) {
    if (node.scopeId === undefined && Object.keys(node.content).length === 0) readWord(mapping, node);
  }
}
