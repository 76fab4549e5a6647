import { own } from "../collections.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { parseSpelling } from "../lexicon/word-records.ts";
import type { Plan } from "../network/plan.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import { ANTECEDENT } from "./attach.ts";
import { hasConcept, isCarried, type Match } from "./rewrite-match.ts";
import { type PatternNode, patternNodes, type Rewrite } from "./rewrite-rules.ts";

export interface Applied {
  root: PlanNode;
  /** Nodes that are new, or have a new concept. */
  changed: PlanNode[];
}

function moveArc(plan: Plan, arc: Arc, from: PlanNode, relation: string): void {
  plan.disconnect(arc);
  plan.connect(from, relation, arc.to);
}

/** Replaces what a rule matched. Arcs and attributes that the rule does not name stay where they are. */
export function applyRewrite(plan: Plan, rule: Rewrite, match: Match, concepts: Concepts): Applied {
  const nodes = new Map(match.nodes);
  const oldRoot = nodes.get(rule.match.variable) as PlanNode;
  const changed: PlanNode[] = [];
  const replacements = patternNodes(rule.replace);
  const kept = new Set(replacements.map(({ variable }) => variable));
  for (const arc of match.arcs) plan.disconnect(arc);
  for (const { variable, attributes } of patternNodes(rule.match)) {
    for (const attribute of attributes) nodes.get(variable)?.facts.delete(attribute);
  }

  for (const pattern of replacements) {
    const node = nodes.get(pattern.variable) ?? plan.add(oldRoot.id, {});
    nodes.set(pattern.variable, node);
    const [concept] = pattern.concepts;
    if (concept !== undefined && !hasConcept(node, pattern.concepts, concepts)) {
      node.content = { concept };
      changed.push(node);
    }
    if (pattern.word !== undefined) {
      node.content = { ...node.content, word: { [plan.language]: parseSpelling(pattern.word) } };
      if (!node.category && !changed.includes(node)) changed.push(node);
    }
  }

  const root = nodes.get(rule.replace.variable) as PlanNode;
  if (root !== oldRoot && !kept.has(rule.match.variable)) {
    for (const [name, value] of oldRoot.facts) root.facts.set(name, value);
    plan.replace(oldRoot, root);
  } else if (root !== oldRoot) {
    for (const arc of oldRoot.in) if (!arc.hangs) plan.redirect(arc, root);
    for (const arc of oldRoot.out.filter(({ hangs }) => hangs)) {
      arc.hangs = false;
      if (arc.relation === ANTECEDENT) plan.disconnect(arc);
      plan.connect(root, ANTECEDENT, arc.to, true);
    }
    plan.mains = plan.mains.map((main) => (main === oldRoot ? root : main));
  }

  for (const { variable, carry } of patternNodes(rule.match).slice(1)) {
    const node = nodes.get(variable);
    if (!node || kept.has(variable) || node.in.length > 0) continue;
    for (const arc of node.out) moveArc(plan, arc, root, own(carry, arc.relation) ?? arc.relation);
    if (!plan.mains.includes(node)) plan.remove(node, root);
  }
  for (const pattern of replacements) build(plan, pattern, nodes, root, match);
  // A relative clause stays on its noun, even if the noun's role now lies further down in it.
  for (const { from, to, hangs } of match.arcs) {
    const loosened =
      hangs && from === oldRoot && plan.nodes.has(to) && !root.out.some((arc) => arc.hangs && arc.to === to);
    if (loosened && to !== root) plan.connect(root, ANTECEDENT, to, true);
  }
  return { root, changed };
}

function build(plan: Plan, pattern: PatternNode, nodes: Map<string, PlanNode>, root: PlanNode, match: Match): void {
  const node = nodes.get(pattern.variable) as PlanNode;
  node.words = undefined;
  for (const attribute of pattern.attributes) {
    const [name = "", value] = attribute.split("=");
    node.facts.set(name, value ?? true);
  }
  for (const [inner, outer] of match.nodes.has(pattern.variable) ? [] : Object.entries(pattern.carry)) {
    for (const arc of root.out) if (arc.relation === outer && isCarried(arc)) moveArc(plan, arc, node, inner);
  }
  for (const { relation, inverse, node: far } of pattern.arcs) {
    const other = nodes.get(far.variable) as PlanNode;
    if (inverse) plan.connect(other, relation, node, true);
    else {
      // A clause that hung on this node by a matched arc still does, under the arc's new name.
      const before = match.arcs.find(
        (arc) => arc.to === other && (arc.from === node || node === root || !plan.nodes.has(arc.from)),
      );
      const rehung = match.arcs.some(
        (arc) => arc === before && arc.hangs && arc.to === match.nodes.values().next().value,
      );
      plan.connect(node, relation, other, Boolean(before?.hangs) && !rehung).unsaid = before?.unsaid;
    }
  }
}
