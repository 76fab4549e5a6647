import type { Concepts } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** What a condition can see besides the node that it tests. */
export interface Environment {
  readonly concepts: Concepts;
  /** The node whose rule is running. A `$name` is read from its basket. */
  window: PlanNode;
  wordOf(node: PlanNode): Word | undefined;
  /** The nodes that this sentence or the one before has mentioned. */
  recent(): Iterable<PlanNode>;
}

export type Test = (node: PlanNode, environment: Environment) => boolean;
