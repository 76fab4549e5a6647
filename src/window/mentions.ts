import type { PlanNode } from "../network/plan-node.ts";
import type { Trail } from "./trail.ts";

/** Which nodes this sentence and the one before have mentioned. */
export class Mentions {
  /** The number of the sentence that is being walked, from 1. */
  sentence = 0;
  private current: PlanNode[] = [];
  private before: PlanNode[] = [];
  private readonly trail: Trail;

  constructor(trail: Trail) {
    this.trail = trail;
  }

  startSentence(): void {
    this.sentence += 1;
    this.before = this.current;
    this.current = [];
  }

  add(node: PlanNode): void {
    if (node.lastSentence === this.sentence) return;
    this.trail.keep(node, "lastSentence", node.lastSentence);
    node.lastSentence = this.sentence;
    this.trail.push(this.current, node);
  }

  recent(): PlanNode[] {
    return this.before.length > 0 ? this.before.concat(this.current) : this.current;
  }
}
