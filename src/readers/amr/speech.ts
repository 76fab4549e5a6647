import { type AmrGraph, type AmrNode, targetOf } from "./graph.ts";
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

/** Inside a quotation, the speaker is "I" and the hearer is "you". */
export const shiftPersons: Step = (graph) => {
  for (const quotation of [...graph.nodes].filter(({ attributes }) => attributes.has("quoted"))) {
    const saying = quotation.in.find(({ role }) => role === "object")?.source;
    if (!saying) continue;
    const [speaker, hearer] = [targetOf(saying, "agent"), targetOf(saying, "recipient")];
    const inside = contents(quotation, new Set([saying, speaker, hearer]), graph);
    const several = speaker?.attributes.has("plural") || /^(we|they|and)$/.test(speaker?.concept ?? "");
    for (const [person, concept] of [
      [speaker, several ? "we" : "i"],
      [hearer, "you"],
    ] as const) {
      const mentions = person?.in.filter(({ source }) => inside.has(source)) ?? [];
      if (!person || mentions.length === 0) continue;
      const pronoun = graph.add(person.id, concept);
      pronoun.category = "pronoun";
      for (const edge of mentions) graph.redirect(edge, pronoun);
    }
  }
};
