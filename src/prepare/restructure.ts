import { Cache } from "../collections.ts";
import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Environment, Test } from "../conditions/environment.ts";
import { type Deferred, deferred } from "../conditions/source.ts";
import type { Condition } from "../conditions/syntax.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { INVERSE } from "../network/vocabulary.ts";
import { applyRewrite } from "./rewrite-apply.ts";
import { findMatch } from "./rewrite-match.ts";
import type { PatternNode, Rewrite } from "./rewrite-rules.ts";
import type { SenseChooser } from "./senses.ts";

/** The index key of the rules that name no concept at their root. */
export const ANY_PREDICATE = "*";

/** A rule, with the test that rules it out cheaply. */
interface Candidate {
  rule: Rewrite;
  outline: Deferred<Test>;
}

const NO_CANDIDATES: Candidate[] = [];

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
  private readonly bySense = new Cache<Candidate[]>();
  private readonly byKey = new Cache<Candidate[]>();
  private readonly tests = new WeakMap<Condition, Test>();
  /** Whether any of the rules for every predicate may match. */
  private readonly anyGeneral = this.outline(() => this.index(ANY_PREDICATE) ?? []);

  /** `index` gives the rules under a headword, a concept id or `ANY_PREDICATE`. */
  constructor(index: (key: string) => Rewrite[] | undefined, conditions: ConditionCompiler, senses: SenseChooser) {
    this.index = index;
    this.conditions = conditions;
    this.senses = senses;
  }

  private outline(rules: () => Rewrite[]): Deferred<Test> {
    return deferred((): Test => {
      const parts = rules().map(({ match }) => outlineOf(match));
      if (!parts.every((part) => part !== undefined)) return () => true;
      return parts.length > 0 ? this.conditions.compile({ type: "or", parts }) : () => false;
    });
  }

  private under(key: string): Candidate[] {
    return this.byKey.get(key, () =>
      (this.index(key) ?? []).map((rule) => ({ rule, outline: this.outline(() => [rule]) })),
    );
  }

  private naming({ name, lemma, concept }: Sense): Candidate[] {
    return this.bySense.get(name, () =>
      [...new Set([lemma, concept.id])].flatMap((key) => this.under(key)).sort((a, b) => a.rule.rank - b.rule.rank),
    );
  }

  /** Rules that name the predicate go before the general ones. */
  private rulesFor(node: PlanNode, environment: Environment): Candidate[] {
    const named = node.sense ? this.naming(node.sense) : NO_CANDIDATES;
    return this.anyGeneral.run(node, environment) ? named.concat(this.under(ANY_PREDICATE)) : named;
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
      for (const { rule, outline } of this.rulesFor(node, environment)) {
        if (!outline.run(node, environment) || used.includes(rule.id)) continue;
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
        node.stackDependents(pending);
      }
    }
  }
}
