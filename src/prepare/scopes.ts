import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { SCOPE } from "../network/relations.ts";
import { ATTRIBUTE_GROUPS, isExcluded } from "../network/vocabulary.ts";
import { bySignature } from "./signature.ts";

const WIDE_RELATIONS = ["member", "cause", "purpose", "condition", "quantity", SCOPE];

/** A negation over a negation, a modal, a quantity, a reason or a coordination differs from one inside it. */
function negationMatters(inner: PlanNode): boolean {
  return (
    inner.has("negative") ||
    ATTRIBUTE_GROUPS.modality.some((modal) => inner.has(modal)) ||
    inner.out.some(({ relation, to }) => WIDE_RELATIONS.includes(relation) || to.target("quantity") || to.has("only"))
  );
}

/** Gives a node the attributes of a whole that it stands for or is part of, where it has none that excludes them. */
export function inheritAttributes(heir: PlanNode, attributes: Iterable<string>): void {
  for (const attribute of attributes) {
    if (!isExcluded(attribute, (rival) => heir.has(rival))) heir.facts.set(attribute, true);
  }
}

/**
 * Merges each scope with its main node wherever that says the same, so that rules need not look through scopes.
 * The scopes that remain are the negative ones, which the window enters.
 */
export function dissolveScopes(plan: Plan): void {
  const depth = (node: PlanNode | undefined): number => (node ? 1 + depth(node.target(SCOPE)) : 0);
  const compare = bySignature();
  const scopes = [...plan.nodes].filter((node) => node.target(SCOPE));
  for (const scope of scopes.sort((a, b) => depth(a) - depth(b) || compare(a, b))) {
    const inner = scope.target(SCOPE);
    if (!inner || (scope.has("negative") && negationMatters(inner))) continue;
    // Two views of one node, such as an event both asked about and denied, must stay two.
    if (scope.facts.names().length > 0 && inner.in.filter(({ relation }) => relation === SCOPE).length > 1) continue;
    inheritAttributes(inner, scope.facts.names());
    plan.replace(scope, inner);
  }
}
