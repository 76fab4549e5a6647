import { Cache } from "../collections.ts";
import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Environment, Test } from "../conditions/environment.ts";
import { type Deferred, deferred } from "../conditions/source.ts";
import type { Condition } from "../conditions/syntax.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { relationKind } from "../network/relations.ts";
import { INVERSE } from "../network/vocabulary.ts";
import { applyRewrite } from "./rewrite-apply.ts";
import { findMatch } from "./rewrite-match.ts";
import type { PatternNode, Rewrite } from "./rewrite-rules.ts";
import type { SenseChooser } from "./senses.ts";

/** The index key of the rules that name no concept at their root. */
export const ANY_PREDICATE = "*";

/** A rule with what rules it out cheaply: the bits of the arcs that its root needs, and the test of its outline. */
interface Candidate {
  rule: Rewrite;
  needs: number;
  outline: Deferred<Test>;
}

/** The arcs and conditions of a pattern, as one condition. Few nodes that pass it fail the search for a match. */
function outlineOf({ condition, arcs }: PatternNode): Condition | undefined {
  const parts = arcs.map(({ relation, inverse, node }): Condition => {
    return { type: "arc", test: "has", arcs: inverse ? relation + INVERSE : relation, far: outlineOf(node) };
  });
  if (condition) parts.unshift(condition);
  return parts.length > 0 ? { type: "and", parts } : undefined;
}

/** Rewrites the network into the case structure that the target language prefers (Nishida and Takamatsu). */
export class Restructurer {
  private readonly index: (key: string) => Rewrite[] | undefined;
  private readonly conditions: ConditionCompiler;
  private readonly senses: SenseChooser;
  private readonly rules = new Cache<Candidate[]>();
  private readonly byKey = new Cache<Candidate[]>();
  private readonly tests = new WeakMap<Condition, Test>();

  /** `index` gives the rules under a headword, a concept id or `ANY_PREDICATE`. */
  constructor(index: (key: string) => Rewrite[] | undefined, conditions: ConditionCompiler, senses: SenseChooser) {
    this.index = index;
    this.conditions = conditions;
    this.senses = senses;
  }

  /** Rules that name the predicate go before the general ones. */
  private rulesFor({ sense }: PlanNode): Candidate[] {
    return this.rules.get(sense?.name ?? "", () => {
      const under = (key: string): Candidate[] =>
        this.byKey.get(key, () => (this.index(key) ?? []).map((rule) => this.candidate(rule)));
      const named = sense ? [...new Set([sense.lemma, sense.concept.id])].flatMap(under) : [];
      return [...named.sort((a, b) => a.rule.rank - b.rule.rank), ...under(ANY_PREDICATE)];
    });
  }

  private candidate(rule: Rewrite): Candidate {
    const { arcs } = rule.match;
    const needs = arcs.reduce((bits, { relation, inverse }) => (inverse ? bits : bits | relationKind(relation).bit), 0);
    const outline = deferred((): Test => {
      const condition = outlineOf(rule.match);
      return condition ? this.conditions.compile(condition) : () => true;
    });
    return { rule, needs, outline };
  }

  private readonly test = (condition: Condition): Test => {
    let test = this.tests.get(condition);
    if (!test) {
      test = this.conditions.compile(condition);
      this.tests.set(condition, test);
    }
    return test;
  };

  /**
   * Works from the main nodes outward. It always ends: a rule applies once to a node, and a node that a rule makes
   * takes over the list of rules already applied to the node that it was made from.
   */
  run(plan: Plan, environment: Environment, applied?: (rule: Rewrite) => void): void {
    const context = { environment, test: this.test };
    let changed = false;
    const pending = plan.mains.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.restructured || (changed && !plan.nodes.has(node))) continue;
      environment.window = node;
      const used = node.rewrites;
      let root: PlanNode | undefined;
      for (const { rule, needs, outline } of this.rulesFor(node)) {
        if ((node.outBits & needs) !== needs || !outline.run(node, environment) || used.includes(rule.id)) continue;
        const match = findMatch(rule, node, context);
        if (!match) continue;
        plan.note?.(node, `restructured by ${rule.id}`);
        applied?.(rule);
        const result = applyRewrite(plan, rule, match, environment.concepts);
        for (const each of result.changed.toReversed()) this.senses.choose(plan, each);
        for (const each of [node, result.root, ...result.changed]) {
          each.rewrites = [...new Set([...each.rewrites, ...used, rule.id])];
        }
        root = result.root;
        break;
      }
      if (root) {
        changed = true;
        root.restructured = false;
        pending.push(root);
      } else {
        node.restructured = true;
        for (const dependent of node.dependentNodes().reverse()) pending.push(dependent);
      }
    }
  }
}
