import type { Arc, Link, PlanNode } from "../network/plan.ts";
import { INVERSE } from "../network/vocabulary.ts";
import type { Environment, Test } from "./environment.ts";
import { compilePath, isLink } from "./paths.ts";
import type { ArcTest } from "./syntax.ts";

/** Matches every relation. */
export const ANY = "any";

export type ArcFinder = (node: PlanNode, environment: Environment, limit: number) => Link[];

type Filter = (arc: Arc, far: PlanNode, inward: boolean, node: PlanNode) => boolean;

/** An arc in belongs to its source, unless that source hangs on this node. */
const isOwn = (arc: Arc, inward: boolean): boolean => !inward || arc.hangs;

const FILTERS: Record<ArcTest, Filter> = {
  has: (arc, _far, inward) => isOwn(arc, inward),
  open: (arc, _far, inward) => !arc.done && arc.hangs === inward,
  seen: (_arc, far) => far.lastSentence !== undefined,
  via: (arc, _far, _inward, node) => node.stay?.entry?.arc === arc,
  fills: () => true,
};

/** `via agent` and `fills agent` speak of this node's own role, so for them the plain name means the arc in. */
const SEEN_FROM_TARGET: readonly ArcTest[] = ["via", "fills"];

/** Finds the arcs that `agent|object-of`, `any` or `$subject` names, in the order of the names. */
export function compileArcs(test: ArcTest, arcs: string, where: Test | undefined): ArcFinder {
  const filter = FILTERS[test];
  const choices = arcs.split("|").map((name) => {
    const inverse = name.endsWith(INVERSE);
    const relation = inverse ? name.slice(0, -INVERSE.length) : name;
    return {
      stored: name.startsWith("$") ? compilePath(name) : undefined,
      relation: relation === ANY ? undefined : relation,
      inward: inverse !== SEEN_FROM_TARGET.includes(test),
    };
  });
  return (node, environment, limit) => {
    const links: Link[] = [];
    for (const { stored, relation, inward } of choices) {
      if (stored) {
        const link = stored(node, environment);
        const fits = isLink(link) && link.arc && filter(link.arc, link.node, link.arc.to !== link.node, node);
        if (fits && (!where || where(link.node, environment)) && links.push(link) >= limit) return links;
        continue;
      }
      for (const arc of inward ? node.in : node.out) {
        if (relation !== undefined && arc.relation !== relation) continue;
        const far = inward ? arc.from : arc.to;
        if (!filter(arc, far, inward, node) || (where && !where(far, environment))) continue;
        if (links.push({ arc, node: far }) >= limit) return links;
      }
    }
    return links;
  };
}
