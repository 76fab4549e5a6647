// The classic dialect has nodes for words that the 2010 one writes as attributes. This turns them into the attributes.

import { tokens } from "../../collections.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";
import { numeral } from "./numbers.ts";

function absorb({ graph }: Mapping, node: UnlNode, host: UnlNode, marks: string[]): void {
  for (const mark of [...marks, ...node.marks]) host.marks.add(mark.replace(/^@/, ""));
  graph.merge(node, host);
}

/** `plc(sit, under) obj(under, tree)` is `plc(sit, tree.@under)`, and so is the form with `aoj(under, sit)`. */
function foldAdposition(mapping: Mapping, node: UnlNode): void {
  const { graph, rows } = mapping;
  const mark = node.headword.toLowerCase().replaceAll(" ", "_");
  if (!rows.adpositions.has(mark)) return;
  const object = graph.out(node).find(({ label }) => label === "obj");
  const subject = graph.out(node).find(({ label }) => label === "aoj");
  if (!object || object.to === node) return;
  if (subject && mapping.holds("locating", node)) {
    // As a predicate it says where its subject is.
    Object.assign(node, { headword: "exist", constraints: "" });
    object.label = "plc";
    object.to.marks.add(mark);
    return;
  }
  if (!mapping.holds("function-word", node)) return;
  if ((graph.in(node).length === 0) === (subject === undefined)) return;
  if (subject) Object.assign(subject, { label: "scn", from: subject.to, to: node });
  absorb(mapping, node, object.to, [mark]);
}

/** `mod(book, this)` is `book.@proximal`. */
function foldDeterminer(mapping: Mapping, node: UnlNode): void {
  const { graph, rows } = mapping;
  const marks = rows.determiners.get(node.headword.toLowerCase().replaceAll("_", " "));
  const [link, ...others] = graph.in(node);
  // The standard of a comparison may hang on "more", and then goes to the word that is compared.
  const alone = graph.out(node).every(({ label }) => label === "bas");
  if (!marks || !link || link.from === node || others.length > 0 || !alone) return;
  // "More than 300" is said of the number.
  const number = graph.out(node).find(({ to }) => link.label === "qua" && numeral(to.headword))?.to;
  if (mapping.holds("determining", node)) absorb(mapping, node, number ?? link.from, tokens(marks));
}

/** `aoj(be, X) obj(be, Y)` is `aoj(Y, X)`, and `obj(begin, rain)` is `rain.@begin`. */
function foldAuxiliary(mapping: Mapping, node: UnlNode): void {
  const marks = mapping.rows.auxiliaries.get(node.headword.toLowerCase().replace(/^to /, ""));
  const complement = mapping.graph.out(node).find(({ label }) => label === "obj" || label === "gol")?.to;
  if (marks && complement && complement !== node && mapping.holds("auxiliary", node)) {
    absorb(mapping, node, complement, marks);
  }
}

export function foldFunctionWords(mapping: Mapping): void {
  for (const fold of [foldDeterminer, foldAdposition, foldAuxiliary]) {
    for (const node of mapping.graph.nodes) if (!node.quoted && node.headword) fold(mapping, node);
  }
}
