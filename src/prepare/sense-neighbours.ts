import { NEAR } from "../lexicon/concept-records.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { rolesOf } from "./categories.ts";
import type { Cue } from "./sense-options.ts";

/** How many nodes count as near: about a clause or two, and never so many that a large network is slow. */
const NEAR_NODES = 16;

/** The nodes that fill a relation of a predicate, with each coordination taken apart. */
export function participants(node: PlanNode, relation: string): PlanNode[] {
  let direct = node.targets(relation);
  if (direct.length === 0 && relation === "theme") {
    direct = rolesOf(node)
      .filter((arc) => arc.relation === "modifier")
      .map(({ from }) => from);
  }
  // A verb with one participant accepts it as agent or as object.
  if (direct.length === 0 && relation === "agent" && !node.has("passive")) direct = node.targets("object");
  if (!direct.some((each) => each.target("member") ?? each.target("scope"))) return direct;
  return direct.flatMap((each) => (each.target("member") ? each.targets("member") : [each.target("scope") ?? each]));
}

function nearest(node: PlanNode): PlanNode[] {
  const found = [node];
  const full = (other: PlanNode): boolean => !found.includes(other) && found.push(other) > NEAR_NODES;
  for (const each of found) {
    if (each.out.some(({ to }) => full(to)) || each.in.some(({ from }) => full(from))) break;
  }
  return found.slice(1);
}

/** The nodes that a cue asks about. */
export function cuedNodes(node: PlanNode, { relation, inverse }: Cue): PlanNode[] {
  if (relation === NEAR) return nearest(node);
  if (!inverse) return participants(node, relation);
  const governors: PlanNode[] = [];
  for (const arc of rolesOf(node)) if (arc.relation === relation) governors.push(arc.from);
  // An adjective said of a noun tells as much as one that modifies it, and so the other way round.
  return relation === "theme" ? [...governors, ...node.targets("modifier")] : governors;
}
