import { convert, createGenerator, type NetworkDocument, type NetworkNode } from "../../src/index.ts";

/** CoNLL-U from words written `FORM LEMMA UPOS XPOS HEAD LABEL [MISC]`, each ended by a semicolon. */
export function conllu(words: string): string {
  const lines = words.split(";").map((word, index) => {
    const [form, lemma, upos, xpos, head, label, misc = "_"] = word.trim().split(/ +/);
    return [index + 1, form, lemma, upos, xpos, "_", head, label, "_", misc].join("\t");
  });
  return `${lines.join("\n")}\n\n`;
}

/** The same for Japanese, which has no spaces. */
export const conlluJa = (words: string): string => conllu(words).replace(/_$/gm, "SpaceAfter=No");

export async function networkOf(text: string, dialect?: string): Promise<NetworkDocument> {
  const [result] = await convert(text, { from: "conllu", dialect });
  if (!result?.document) throw result?.error;
  return result.document;
}

const generators = { en: createGenerator({ language: "en" }), ja: createGenerator({ language: "ja" }) };

export async function say(network: NetworkDocument, language: "en" | "ja"): Promise<string> {
  return (await generators[language]).generate(network).text;
}

/** A node's pinned word, headword, name, number or date. */
export function nameOf({ word, concept, name, value, date, empty, temporary }: NetworkNode): string {
  const [pinned] = Object.values(word ?? (typeof name === "object" ? name : {}));
  const text = typeof pinned === "object" ? pinned.lemma : (pinned ?? name ?? concept?.replace(/\.[a-z](\.\d+)?$/, ""));
  return String(text ?? value ?? date ?? (empty ? "(empty)" : temporary && "(temporary)"));
}

/** Each arc as `from relation to`, and each attribute as `node +attribute`. */
export function factsOf({ nodes, arcs = [] }: NetworkDocument): string[] {
  const names = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  return [
    ...arcs.map(({ from, relation, to }) => `${names.get(from)} ${relation} ${names.get(to)}`),
    ...nodes.flatMap((node) => (node.attributes ?? []).map((attribute) => `${nameOf(node)} +${attribute}`)),
  ];
}
