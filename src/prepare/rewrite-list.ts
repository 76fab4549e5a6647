import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Environment } from "../conditions/environment.ts";
import { type Deferred, deferred, Source } from "../conditions/source.ts";
import type { Condition } from "../conditions/syntax.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { INVERSE } from "../network/vocabulary.ts";
import type { PatternNode, Rewrite } from "./rewrite-rules.ts";

/** The arcs and conditions of a pattern, as one condition. Few nodes that pass it fail the search for a match. */
function outlineOf({ condition, arcs }: PatternNode): Condition | undefined {
  const parts = arcs.map(({ relation, inverse, node }): Condition => {
    return { type: "arc", test: "has", arcs: inverse ? relation + INVERSE : relation, far: outlineOf(node) };
  });
  if (condition) parts.unshift(condition);
  return parts.length > 0 ? { type: "and", parts } : undefined;
}

/** Rewrites in the order in which they are tried, with one function that passes over those that cannot match. */
export interface RewriteList {
  rules: Rewrite[];
  /** The index of the next rule that is worth a search, from `start` on; or the end of the list. */
  next: Deferred<(node: PlanNode, environment: Environment, start: number) => number>;
}

export function rewriteList(rules: Rewrite[], conditions: ConditionCompiler): RewriteList {
  const next: RewriteList["next"] = deferred(() => {
    const source = new Source();
    const tests = rules.map(({ match }, index) => {
      const outline = outlineOf(match);
      return `if (start <= ${index} && ${outline ? conditions.expression(outline, source) : true}) return ${index};`;
    });
    return source.link(`${tests.join("\n")} return ${rules.length};`, "start");
  });
  return { rules, next };
}
