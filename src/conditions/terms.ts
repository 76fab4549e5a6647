import { own } from "../collections.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Test } from "./environment.ts";
import { type Condition, subconditions } from "./syntax.ts";

/** A grammar's named conditions. */
export type Terms = Record<string, Condition>;

const MOST_INLINED = 3;
/** How deep a term may use itself before the nodes that it has tried are noted. */
const UNWATCHED_DEPTH = 2;

function termsIn(condition: Condition, terms: Terms): string[] {
  return subconditions(condition).flatMap((part) => (part.type === "path" && own(terms, part.path) ? part.path : []));
}

/** A term of a few tests, none of them a term, costs less written out than called. */
export function isShort(condition: Condition, terms: Terms): boolean {
  return subconditions(condition).length <= MOST_INLINED && termsIn(condition, terms).length === 0;
}

export function usesItself(name: string, terms: Terms): boolean {
  const reached = new Set(termsIn(own(terms, name) as Condition, terms));
  for (const each of reached) for (const other of termsIn(own(terms, each) as Condition, terms)) reached.add(other);
  return reached.has(name);
}

/** The nodes already tried in one use of a term that uses itself count as false, so that a cycle ends. */
export function guardCycles(body: Test): Test {
  const tried: PlanNode[] = [];
  let depth = 0;
  const watched: Test = (node, environment) => {
    if (tried.includes(node)) return false;
    const mark = tried.push(node) - 1;
    let holds = true;
    try {
      holds = body(node, environment);
      return holds;
    } finally {
      if (mark === 0 || holds) tried.length = mark;
    }
  };
  return (node, environment) => {
    if (depth >= UNWATCHED_DEPTH) return watched(node, environment);
    depth += 1;
    try {
      return body(node, environment);
    } finally {
      depth -= 1;
    }
  };
}
