import { MAX_DEPTH, tooDeep } from "../network/limits.ts";
import type { Plan } from "../network/plan.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import { bySignature } from "./signature.ts";

/** The arc by which a relative clause hangs on its noun, when the noun's own role lies further down. */
export const ANTECEDENT = "antecedent";
const EMBEDDING = ["object", "complement", "member"];

/** How readily a node takes a relative clause: a common noun does, and a pronoun hardly. */
function hospitality(node: PlanNode): number {
  if (node.category === "pronoun" || node.content.empty) return node.sense?.concept.traits.includes("personal") ? 0 : 3;
  if (node.has("name")) return 1;
  return node.category === "noun" && !node.target("theme") ? 3 : 2;
}

/**
 * Decides where each node is said. A node that no chain of arcs from a main node leads to hangs, by one of its own
 * arcs, on a node that is reached: that is a relative clause. What is cut off altogether becomes `undefined-far`.
 */
export function attach(plan: Plan): void {
  let reached = 0;

  function reach(node: PlanNode, depth: number): void {
    if (node.reached >= 0) return;
    if (depth > MAX_DEPTH) throw tooDeep();
    node.reached = reached++;
    for (const { to } of node.out) reach(to, depth + 1);
  }

  const isGoverned = (node: PlanNode): boolean => node.in.some(({ from }) => from !== node && from.reached < 0);
  const preference = (a: Arc, b: Arc): number =>
    hospitality(b.to) - hospitality(a.to) ||
    Number(isGoverned(a.from)) - Number(isGoverned(b.from)) ||
    b.to.reached - a.to.reached ||
    a.kind.rank - b.kind.rank ||
    compare(a.from, b.from);

  /** The whole relative clause, where the arc to its noun lies deep inside it: "the man whose car she said was red". */
  function clauseAround({ from, relation }: Arc): PlanNode {
    const climbed = new Set([from]);
    let top = from;
    for (let owned = relation === "possessor"; ; owned = false) {
      const isClause = top.category === "verb" || top.category === "coordinator" || top.target("theme") !== undefined;
      const leads = (arc: Arc): boolean => owned || (isClause && EMBEDDING.includes(arc.relation));
      const above = top.in.filter((arc) => arc.from.reached < 0 && !climbed.has(arc.from) && leads(arc));
      const [next] = above.map((arc) => arc.from).sort(compare);
      if (!next) return top;
      climbed.add(next);
      top = next;
    }
  }

  for (const main of plan.mains) reach(main, 0);
  const compare = bySignature();
  for (let round = 0; reached < plan.nodes.size; round++) {
    const loose = [...plan.nodes].filter((node) => node.reached < 0);
    const arcs = loose.flatMap((node) => node.out.filter(({ to }) => to.reached >= 0)).sort(preference);
    const best = arcs[0] && hospitality(arcs[0].to);
    for (const arc of arcs) {
      // The rest wait a round, since a better host may come within reach.
      if (arc.from.reached >= 0 || hospitality(arc.to) !== best) continue;
      const top = clauseAround(arc);
      const hanging = top === arc.from ? arc : plan.connect(top, ANTECEDENT, arc.to);
      hanging.hangs = true;
      // Moved to the end, so that the clauses on one node stand in the order in which they were chosen.
      plan.redirect(hanging, arc.to);
      reach(top, round);
    }
    if (arcs.length > 0) continue;
    const roots = loose.filter((node) => !isGoverned(node));
    for (const node of roots.length > 0 ? roots.sort(compare) : loose.sort(compare).slice(0, 1)) {
      plan.warn("cut-off", `"${node.describe()}" is cut off from the main node`, node);
      plan.connect(plan.mains[0] as PlanNode, "undefined-far", node);
      node.facts.set("cut-off", true);
      reach(node, 0);
    }
  }
}
