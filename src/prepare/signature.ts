import type { PlanNode } from "../network/plan-node.ts";

const DEPTH = 4;

/** Orders nodes by what they are and hold, since neither their ids nor their order in the input may decide. */
export function bySignature(): (a: PlanNode, b: PlanNode) => number {
  const known: Map<PlanNode, string>[] = [];
  function signature(node: PlanNode, depth: number): string {
    let text = known[depth]?.get(node);
    if (text === undefined) {
      const { concept, name, word, value, date, literal, empty, temporary } = node.content;
      const own = JSON.stringify([concept, name, word, value, date, literal, empty, temporary, node.facts.names()]);
      const out = depth === 0 ? [] : node.out.map((arc) => arc.relation + hash(signature(arc.to, depth - 1)));
      const into = depth === 0 ? [] : node.in.map((arc) => arc.relation + hash(signature(arc.from, depth - 1)));
      text = `${own}${out}<${into.sort()}`;
      known[depth] = (known[depth] ?? new Map()).set(node, text);
    }
    return text;
  }
  return (a, b) => {
    const [first, second] = [signature(a, DEPTH), signature(b, DEPTH)];
    return first < second ? -1 : Number(first > second);
  };
}

function hash(text: string): number {
  let value = 0;
  for (let index = 0; index < text.length; index++) value = (Math.imul(value, 31) + text.charCodeAt(index)) | 0;
  return value;
}
