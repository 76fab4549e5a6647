import { own, tokens } from "../../collections.ts";
import { numbered, targetOf } from "./graph.ts";
import type { Step } from "./mapping-context.ts";

/** Makes a sentence of each part of a `multi-sentence` at the top. Further down, the parts stand side by side. */
export const splitSentences: Step = (graph) => {
  for (const node of [...graph.nodes].filter(({ concept }) => concept === "multi-sentence")) {
    const parts = numbered(node, "snt");
    const [first] = parts;
    if (first && graph.tops.includes(node)) {
      graph.tops = [...new Set(graph.tops.flatMap((top) => (top === node ? parts.map(({ target }) => target) : top)))];
      for (const part of parts) graph.disconnect(part);
      graph.merge(node, first.target);
    } else {
      node.concept = "juxtapose";
      for (const part of parts) part.role = part.role.replace("snt", "op");
    }
  }
};

/** A frame that only stands for a role becomes that role, where it hangs on the role's source or that is an event. */
export const dereify: Step = (graph, { table, conditions }) => {
  for (const node of [...graph.nodes]) {
    const [role, from = "", to = ""] = tokens(own(table.reifications, node.concept));
    const [source, target] = [targetOf(node, from), targetOf(node, to)];
    if (!role || !source || !target || source === target) continue;
    const host = graph.entry(node)?.source === node ? graph.parent(node) : undefined;
    const plain = node.out.length === 2 && node.attributes.size === 0 && node.in.length === 0;
    if (!(host && plain) && ((host && host !== source) || !conditions.holds("full-event", source, graph))) continue;
    for (const edge of node.out.filter((each) => each.role === from || each.role === to)) graph.disconnect(edge);
    graph.connect(source, role, target, host === target);
    graph.merge(node, source);
  }
};
