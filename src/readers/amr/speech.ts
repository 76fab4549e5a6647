import { type AmrGraph, type AmrNode, type Edge, targetOf } from "./graph.ts";
import type { Step } from "./mapping-context.ts";

/** The nodes that a quotation speaks of, short of those that belong to the clause around it. */
function contents(quotation: AmrNode, outside: Set<AmrNode | undefined>, graph: AmrGraph): Set<AmrNode> {
  const nodes = new Set([quotation]);
  for (const node of nodes) {
    const next = [
      ...node.out.map(({ target }) => target),
      ...node.in.filter((edge) => graph.hangs(edge)).map(({ source }) => source),
    ];
    for (const other of next) if (!outside.has(other)) nodes.add(other);
  }
  return nodes;
}

function replaceMentions(mentions: Edge[], concept: string, graph: AmrGraph): void {
  const [first] = mentions;
  if (!first) return;
  const pronoun = graph.add(first.target.id, concept);
  pronoun.category = "pronoun";
  for (const edge of mentions) graph.redirect(edge, pronoun);
}

/** Whoever is addressed is "you". Inside a quotation that is the hearer, and the speaker is "I". */
export const shiftPersons: Step = (graph) => {
  for (const node of [...graph.nodes]) {
    if (node.in.some(({ role }) => role === "addressee")) {
      const mentions = node.in.filter((edge) => edge.role !== "addressee" && !graph.hangs(edge));
      replaceMentions(mentions, "you", graph);
    }
  }
  for (const quotation of [...graph.nodes].filter(({ attributes }) => attributes.has("quoted"))) {
    const saying = quotation.in.find((edge) => edge.role === "object" && !graph.hangs(edge))?.source;
    if (!saying) continue;
    const [speaker, hearer] = [targetOf(saying, "agent"), targetOf(saying, "recipient")];
    const inside = contents(quotation, new Set([saying, speaker, hearer]), graph);
    const several = speaker?.attributes.has("plural") || /^(we|they|and)$/.test(speaker?.concept ?? "");
    const mentions = (person?: AmrNode): Edge[] => person?.in.filter(({ source }) => inside.has(source)) ?? [];
    replaceMentions(mentions(speaker), several ? "we" : "i", graph);
    replaceMentions(mentions(hearer), "you", graph);
  }
};
