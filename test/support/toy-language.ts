import { compileDictionary } from "../../src/compile/dictionary.ts";
import { compileGrammar } from "../../src/compile/grammar.ts";
import { Languages } from "../../src/engine/language.ts";
import { type RealiseOptions, realise } from "../../src/engine/realise.ts";
import { Concepts } from "../../src/lexicon/concepts.ts";
import { buildNetwork } from "../../src/network/network.ts";
import { FileData } from "../../src/platform/file-data.ts";

const conceptLayers = new FileData().concepts();

const BASE = `
language: { separator: " " }
adjacency: { word: final start, end: final start, displaced: any }
morphemes: { damage-mark: "***" }
words: { see.v.01: vid, dog.n.01: hund, cat.n.01: kat, bone.n.01: ost, big.a.01: grand }
`;

/** A made-up language from YAML text, so that a test of the engine rests on no real grammar. */
export function toyLanguage(rules: string, dictionary = "") {
  const concepts = new Concepts(conceptLayers);
  const layers = [[{ name: "base.yaml", text: BASE }], [{ name: "words.yaml", text: dictionary }]];
  const words = compileDictionary(layers, concepts, () => "");
  const grammar = compileGrammar("toy", [[{ name: "rules.yaml", text: rules }]], concepts);
  const language = new Languages({
    languages: ["toy"],
    concepts: () => conceptLayers,
    words: () => [{ table: words, origin: "dictionary" }],
    grammar: () => grammar,
  }).get("toy");
  return (input: unknown, options?: RealiseOptions) => realise(buildNetwork(input), language, options);
}
