import { expect, it } from "vitest";
import { generatorFor } from "../src/engine/generator.ts";
import { parseHeadword } from "../src/lexicon/concept-records.ts";
import type { NetworkDocument, NetworkNode } from "../src/network/document.ts";
import { buildNetwork, toDocument } from "../src/network/network.ts";
import { findTests } from "../src/workbench/cases.ts";
import { analyser, languages } from "./support/analysis.ts";

type Triple = [from: NetworkNode, relation: string, to: NetworkNode];

const LEAST_SHARE = 0.8;
const lexicon = languages.lexicon("ja");

const isDeictic = ({ concept = "" }: NetworkNode): boolean => ["i", "you", "we"].includes(concept.toLowerCase());

function triplesOf({ nodes, arcs = [] }: NetworkDocument): Triple[] {
  const node = (id: string): NetworkNode => nodes.find((each) => each.id === id) as NetworkNode;
  const said = arcs.filter(({ to }) => !node(to).empty);
  return said.map(({ from, relation, to }) => {
    // The interlingua lets a verb with one participant have it as agent or as object.
    const participants = said.filter((arc) => arc.from === from && ["agent", "object"].includes(arc.relation));
    const sole = participants.length === 1 && participants[0]?.relation === relation;
    return [node(from), sole ? "participant" : relation, node(to)];
  });
}

function japaneseWords(headword: string): string[] {
  const senses = languages.concepts.senses(headword).filter(({ usual }, _index, all) => usual || all.length === 1);
  return senses.flatMap(({ concept, lemma }) =>
    lexicon
      .wordsFor(concept, lemma)
      .slice(0, 1)
      .map((word) => word.lemma),
  );
}

/** The same name, number or date; or the same headword or concept; or two concepts that Japanese says with one word. */
function sameNode(given: NetworkNode, found: NetworkNode): boolean {
  const nameOf = ({ name }: NetworkNode): string | undefined => (typeof name === "object" ? name.ja : name);
  if (given.name)
    return nameOf(given) === nameOf(found) || japaneseWords(found.concept ?? "").includes(nameOf(given) ?? "");
  if (!given.concept || !found.concept) {
    return !given.concept && !found.concept && given.value === found.value && given.date === found.date;
  }
  const id = languages.concepts.idOf(found.concept);
  return (
    parseHeadword(given.concept).lemma === parseHeadword(found.concept).lemma ||
    languages.concepts.senses(given.concept).some(({ concept }) => concept.id === id) ||
    japaneseWords(given.concept).some((word) => japaneseWords(found.concept ?? "").includes(word))
  );
}

/** Every node and arc must come back. Japanese leaves the speaker and hearer unsaid, so they may be added or come back empty. */
function comesBack(original: NetworkDocument, found: NetworkDocument): boolean {
  const omitted = found.nodes.some(({ empty }) => empty);
  const emptied = (node: NetworkNode): NetworkNode =>
    omitted && isDeictic(node) && !found.nodes.some((each) => sameNode(node, each))
      ? { id: node.id, empty: true }
      : node;
  const given = { ...original, nodes: original.nodes.map(emptied) };
  const [wanted, got] = [triplesOf(given), triplesOf(found)];
  const same = (a: Triple, b: Triple): boolean =>
    sameNode(a[0], b[0]) && sameNode(a[2], b[2]) && sameRelation(a[1], b[1]);
  const unsaid = ([, , to]: Triple): boolean => isDeictic(to) || got.filter((each) => each[2] === to).length > 1;
  return (
    given.nodes.every((node) => node.empty || found.nodes.some((each) => sameNode(node, each))) &&
    wanted.every((a) => got.some((b) => same(a, b))) &&
    got.every((b) => unsaid(b) || wanted.some((a) => same(a, b)))
  );
}

function sameRelation(a: string, b: string): boolean {
  return a === b || ([a, b].includes("participant") && [a, b].some((each) => each === "agent" || each === "object"));
}

it("gets the predicates and relations of the Japanese rule examples back from their sentences", () => {
  const generator = generatorFor(languages.get("ja"), {});
  const examples = findTests(["rules/ja"], ["ja"]).map(({ given }) => toDocument(buildNetwork(given.input)));
  const lost = examples.flatMap((example) => {
    const { text } = generator.generate(example);
    const { document } = analyser.analyse(text);
    return document && comesBack(example, document) ? [] : [text];
  });
  const share = 1 - lost.length / examples.length;
  expect(examples.length).toBeGreaterThan(50);
  expect(share, `lost ${lost.length} of ${examples.length}:\n${lost.join("\n")}\n`).toBeGreaterThanOrEqual(LEAST_SHARE);
}, 120_000);
