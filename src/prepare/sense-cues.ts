import { interned } from "../collections.ts";
import { ANY_FILLER, HEADWORD_MARK, NEAR, SOLE } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { INVERSE } from "../network/vocabulary.ts";
import { rolesOf } from "./categories.ts";

/** The neighbours in one relation, or the attributes, that speak for a sense. */
export interface Cue {
  relation: string;
  /** The arc comes in to the node. */
  inverse: boolean;
  headwords: Set<string>;
  /** Concepts and groups, or attributes. */
  kinds: string[];
  /** Any neighbour will do. */
  open: boolean;
}

/** How many nodes count as near: about a clause or two, and never so many that a large network is slow. */
const NEAR_NODES = 16;

const NO_NODES: readonly PlanNode[] = [];

export function cuesOf({ concept, lemma }: Sense): Cue[] {
  return Object.entries(concept.cues[lemma] ?? {}).map(([relation, partners]) => ({
    relation: interned(relation.endsWith(INVERSE) ? relation.slice(0, -INVERSE.length) : relation),
    inverse: relation.endsWith(INVERSE),
    headwords: new Set(partners.filter((each) => each.startsWith(HEADWORD_MARK)).map((each) => each.slice(1))),
    kinds: partners.filter((each) => !each.startsWith(HEADWORD_MARK) && each !== ANY_FILLER),
    open: partners.includes(ANY_FILLER),
  }));
}

function governors(node: PlanNode, relation: string): readonly PlanNode[] {
  let found: PlanNode[] | undefined;
  for (const arc of rolesOf(node)) {
    if (arc.relation !== relation) continue;
    found ??= [];
    found.push(arc.from);
  }
  return found ?? NO_NODES;
}

/** The nodes that fill a relation of a predicate, with each coordination taken apart. */
export function participants(node: PlanNode, relation: string): readonly PlanNode[] {
  let direct = node.target(relation) ? node.targets(relation) : NO_NODES;
  if (direct.length === 0 && relation === "theme") direct = governors(node, "modifier");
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
export function cuedNodes(node: PlanNode, { relation, inverse }: Cue): readonly PlanNode[] {
  if (relation === NEAR) return nearest(node);
  if (relation === SOLE) return node.target("agent") && node.target("object") ? NO_NODES : participants(node, "agent");
  if (inverse) return governors(node, relation);
  // The leader of a party is a party leader.
  if (relation === "modifier" && node.target("possessor"))
    return [...participants(node, relation), ...participants(node, "possessor")];
  return participants(node, relation);
}
