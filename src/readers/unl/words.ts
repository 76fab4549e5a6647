// What each universal word is: a pronoun, a word of the table, a number, a name, a literal or a concept.

import { tokens } from "../../collections.ts";
import { isCapitalised, readConcept, readName } from "./concepts.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { applyRow } from "./node-rows.ts";
import { numeral, writtenDate } from "./numbers.ts";

function readPronoun(mapping: Mapping, node: UnlNode): void {
  const row = mapping.rowFor(mapping.rows.table.pronouns, node);
  node.content = { empty: true };
  node.category = "pronoun";
  if (!row) return;
  // The attributes that chose the pronoun have said all that they had to say.
  const tested = tokens(row.if).flatMap((test) => test.split("|").filter((each) => each.startsWith("@")));
  for (const mark of tested) node.marks.delete(mark.slice(1));
  applyRow(mapping, node, row);
}

function readWord(mapping: Mapping, node: UnlNode): void {
  const { headword, quoted } = node;
  const key = headword.toLowerCase().replaceAll("_", " ");
  const row = quoted ? undefined : mapping.rowFor(mapping.rows.words.get(key), node);
  const digits = numeral(headword) ?? writtenDate(mapping, headword);
  if (headword === "") readPronoun(mapping, node);
  else if (row) applyRow(mapping, node, row);
  else if (digits) [node.content, node.category] = [digits, digits.date ? "noun" : "quantifier"];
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
