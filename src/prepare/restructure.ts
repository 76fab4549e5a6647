import { Cache } from "../collections.ts";
import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Environment, Test } from "../conditions/environment.ts";
import type { Condition } from "../conditions/syntax.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { applyRewrite } from "./rewrite-apply.ts";
import { type RewriteList, rewriteList } from "./rewrite-list.ts";
import { findMatch, type Match } from "./rewrite-match.ts";
import type { Rewrite } from "./rewrite-rules.ts";
import type { SenseChooser } from "./senses.ts";

/** The index key of the rules that name no concept at their root. */
export const ANY_PREDICATE = "*";

interface Found {
  rule: Rewrite;
  match: Match;
}

/** Rewrites the network into the case structure that the target language prefers (Nishida and Takamatsu). */
export class Restructurer {
  private readonly index: (key: string) => Rewrite[] | undefined;
  private readonly conditions: ConditionCompiler;
  private readonly senses: SenseChooser;
  private readonly bySense = new Cache<RewriteList | null>();
  private readonly tests = new WeakMap<Condition, Test>();
  private general: RewriteList | undefined;

  /** `index` gives the rules under a headword, a concept id or `ANY_PREDICATE`. */
  constructor(index: (key: string) => Rewrite[] | undefined, conditions: ConditionCompiler, senses: SenseChooser) {
    this.index = index;
    this.conditions = conditions;
    this.senses = senses;
  }

  private readonly test = (condition: Condition): Test => {
    let test = this.tests.get(condition);
    if (!test) {
      test = this.conditions.compile(condition);
      this.tests.set(condition, test);
    }
    return test;
  };

  private naming({ name, lemma, concept }: Sense): RewriteList | null {
    return this.bySense.get(name, () => {
      const rules = [...new Set([lemma, concept.id])].flatMap((key) => this.index(key) ?? []);
      rules.sort((a, b) => a.rank - b.rank);
      return rules.length > 0 ? rewriteList(rules, this.conditions) : null;
    });
  }

  private firstIn({ rules, next }: RewriteList, node: PlanNode, environment: Environment): Found | undefined {
    for (let at = next.run(node, environment, 0); at < rules.length; at = next.run(node, environment, at + 1)) {
      const rule = rules[at] as Rewrite;
      const match = !node.rewrites.includes(rule.id) && findMatch(rule, node, { environment, test: this.test });
      if (match) return { rule, match };
    }
    return undefined;
  }

  /** Rules that name the predicate go before the general ones. */
  private find(node: PlanNode, environment: Environment): Found | undefined {
    this.general ??= rewriteList(this.index(ANY_PREDICATE) ?? [], this.conditions);
    const named = node.sense && this.naming(node.sense);
    return (named && this.firstIn(named, node, environment)) || this.firstIn(this.general, node, environment);
  }

  /** Gives the node that stands in the old one's place. */
  private apply(plan: Plan, node: PlanNode, { rule, match }: Found, { concepts }: Environment): PlanNode {
    const used = node.rewrites;
    plan.note?.(node, `restructured by ${rule.id}`);
    const { root, changed } = applyRewrite(plan, rule, match, concepts);
    for (const each of changed.toReversed()) this.senses.choose(plan, each);
    for (const each of [node, root, ...changed]) each.rewrites = [...new Set([...each.rewrites, ...used, rule.id])];
    root.restructured = false;
    return root;
  }

  /**
   * Works from the main nodes outward. It always ends: a rule applies once to a node, and a node that a rule makes
   * takes over the list of rules already applied to the node that it was made from.
   */
  run(plan: Plan, environment: Environment, applied?: (rule: Rewrite) => void): void {
    let changed = false;
    const pending = plan.mains.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.restructured || (changed && !plan.nodes.has(node))) continue;
      environment.window = node;
      const found = this.find(node, environment);
      if (found) {
        changed = true;
        applied?.(found.rule);
        pending.push(this.apply(plan, node, found, environment));
      } else {
        node.restructured = true;
        node.stackDependents(pending);
      }
    }
  }
}
