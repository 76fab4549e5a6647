// The concept or name that a headword stands for.

import { asList } from "../../collections.ts";
import type { Sense } from "../../lexicon/concepts.ts";
import type { Category } from "../../network/vocabulary.ts";
import { categorySuffix } from "../headwords.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { constrainedSense, constraintWords, everydaySynonym } from "./senses.ts";

/** How much commoner a word must be in a later category of a row's list, to be taken in that one. */
const FIRST_CATEGORY_BIAS = 6;

export const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);
const isInstance = ({ constraints }: UnlNode): boolean => /\biof>/.test(constraints);
const within = (senses: Sense[], category: Category | undefined): Sense[] =>
  senses.filter(({ concept }) => concept.category === category);

function statedCategory({ rows }: Mapping, { headword, constraints }: UnlNode, lemma: string): Category | undefined {
  // "To date" is an adverb as it stands.
  if (/^to \S/.test(headword)) return lemma.startsWith("to ") ? undefined : "verb";
  return rows.table.constraints.find(({ pattern }) => new RegExp(pattern).test(constraints))?.category;
}

/** The category that the word's attributes and relations point to, among those that it has. */
function likelyCategory(mapping: Mapping, node: UnlNode, senses: Sense[]): Category | undefined {
  const uses = (category: Category): number => within(senses, category).reduce((sum, { count }) => sum + count, 1);
  for (const row of mapping.rows.table.categories) {
    const listed = asList(row.category);
    const possible = listed.filter((each) => senses.length === 0 || within(senses, each).length > 0);
    if (possible.length === 0 || !mapping.holds(row.if, node)) continue;
    const weights = possible.map((each) => uses(each) * (each === listed[0] ? FIRST_CATEGORY_BIAS : 1));
    return possible[weights.indexOf(Math.max(...weights))];
  }
  return undefined;
}

export function readName(mapping: Mapping, node: UnlNode): void {
  const [kind] = constraintWords(mapping, node).flatMap((word) => mapping.concepts.senses(`${word}.n`));
  const written = node.headword.replaceAll("_", " ");
  // Some dictionaries write every headword in small letters.
  const name = /\p{Lu}/u.test(written) ? written : written.replace(/(?<!\S)\p{Ll}/gu, (first) => first.toUpperCase());
  node.content = { name, ...(kind && { concept: `${kind.lemma}.n` }) };
  node.category = "noun";
  node.concept = kind?.concept;
}

/** The senses that are written with the headword's own capitals. Without a constraint, `Mary` is just anyone. */
function properSenses(mapping: Mapping, node: UnlNode, senses: Sense[]): Sense[] {
  const { headword } = node;
  if (!isCapitalised(headword)) return [];
  const spelled = senses.filter(({ concept }) => concept.lemmas.some((each) => each.replaceAll("_", " ") === headword));
  const isPerson = ({ concept }: Sense): boolean =>
    concept.traits.includes("individual") && mapping.concepts.distance(concept, "human") !== undefined;
  const proper = headword.includes(" ") ? spelled : spelled.filter((sense) => !isPerson(sense));
  return isInstance(node) ? proper.filter((each) => constrainedSense(mapping, node, [each])) : proper;
}

function isName(mapping: Mapping, node: UnlNode, senses: Sense[]): boolean {
  if (!isCapitalised(node.headword)) return senses.length === 0 && mapping.holds("named", node);
  const common = senses.length > 0 && mapping.holds("common-word", node) && !mapping.holds("named", node);
  return !common && properSenses(mapping, node, senses).length === 0;
}

/** A phrase that the dictionary lacks may be a verb with its object, or a noun with its modifier. */
function splitPhrase({ graph, concepts, rows }: Mapping, node: UnlNode, lemma: string, verb: boolean): boolean {
  const words = lemma.split(" ");
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const [article] = (words.length === 3 && rows.determiners.get(words[1] ?? "")) || [];
  const shaped = verb ? article !== undefined : words.length === 2;
  const known = concepts.senses(`${last}.n`).length > 0 && concepts.senses(verb ? `${first}.v` : first).length > 0;
  const hasObject = graph.out(node).some(({ label }) => label === "obj" || label === "cnt");
  if (!shaped || !known || (verb && hasObject) || rows.adpositions.has(first)) return false;
  const part = Object.assign(graph.add(), { headword: verb ? last : first });
  if (article) part.marks.add(article.slice(1));
  const scope = (graph.out(node)[0] ?? graph.in(node)[0])?.scope ?? "";
  graph.links.push({ label: verb ? "obj" : "mod", scope, from: node, to: part });
  node.headword = verb ? `to ${first}` : last;
  if (!verb) node.constraints ||= "icl>thing";
  return true;
}

/** A sense's name in the dictionary's own capitals, which a language that lacks the word then keeps. */
function conceptName({ name, lemma, concept }: Sense, suffix = name.slice(lemma.length)): string {
  const spelling = concept.lemmas.find((each) => each.toLowerCase().replaceAll("_", " ") === lemma) ?? lemma;
  return spelling.replaceAll(" ", suffix ? "_" : " ") + suffix;
}

/** Only a constraint fixes the sense. Without one the generator chooses, from the whole network. */
function settle(mapping: Mapping, node: UnlNode, lemma: string, allowed: Sense[], category?: Category): void {
  const likely = within(allowed, category).length > 0 ? within(allowed, category) : allowed;
  const picked = constrainedSense(mapping, node, allowed, likely);
  const sense = picked ?? likely.filter(({ usual }) => usual).sort((a, b) => b.count - a.count)[0] ?? likely[0];
  node.concept = sense?.concept;
  node.category = sense?.concept.category ?? category ?? "noun";
  if (picked) {
    const said = mapping.dialect === "2010" ? everydaySynonym(picked, mapping.concepts) : picked;
    node.content = { concept: conceptName(said) };
    return;
  }
  const suffix = sense?.name === lemma ? "" : categorySuffix(node.category);
  node.content = { concept: sense ? conceptName(sense, suffix) : lemma + suffix };
}

export function readConcept(mapping: Mapping, node: UnlNode): void {
  const { concepts } = mapping;
  const plain = node.headword.toLowerCase().replaceAll("_", " ");
  const lemma = concepts.everySense(plain).length > 0 ? plain : plain.replace(/^to /, "");
  const all = concepts.senses(lemma);
  if (isName(mapping, node, all)) return void readName(mapping, node);
  const proper = properSenses(mapping, node, all);
  const common = isInstance(node) ? [] : all.filter(({ concept }) => !concept.traits.includes("individual"));
  const senses = [proper, common].find((each) => each.length > 0) ?? all;
  const stated = statedCategory(mapping, node, lemma);
  const agreeing = within(senses, stated);
  if (agreeing.length > 0) return void settle(mapping, node, lemma, agreeing, stated);
  const likely = likelyCategory(mapping, node, senses);
  if (all.length > 0) return void settle(mapping, node, lemma, senses, likely);
  const split = stated !== "adjective" && splitPhrase(mapping, node, lemma, (stated ?? likely) === "verb");
  if (split) readConcept(mapping, node);
  else settle(mapping, node, lemma, [], stated ?? likely);
}
