import type { Warning } from "../errors.ts";
import type { Word } from "../lexicon/word.ts";
import type { Messages } from "../network/messages.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Inflector } from "../surface/inflect.ts";
import type { Morph, Slot } from "../surface/morph.ts";
import type { Speaker, Visit } from "./machine.ts";
import type { Notify } from "./observer.ts";
import type { Trail } from "./trail.ts";

export interface Sentence {
  slots: Slot[];
  /** Something in it could not be placed. */
  damaged: boolean;
  /** What the main node replied, for the next sentence. */
  replies: Messages;
}

/** Gathers what the rules say and report, so that backtracking can take it back. */
export class Output implements Speaker {
  readonly warnings: Warning[] = [];
  sentence: Sentence | undefined = undefined;
  private readonly trail: Trail;
  private readonly inflector: Inflector;
  private readonly notify: Notify | undefined;

  constructor(trail: Trail, inflector: Inflector, notify: Notify | undefined) {
    this.trail = trail;
    this.inflector = inflector;
    this.notify = notify;
  }

  morphs(variants: readonly Word[]): readonly Morph[] {
    return variants.flatMap((word) => this.inflector.morphs(word));
  }

  say(visit: Visit, word: Word): void {
    this.add(visit, this.inflector.morphs(word));
  }

  add(visit: Visit, candidates: readonly Morph[]): void {
    this.trail.push((this.sentence as Sentence).slots, { candidates, node: visit.node.id, rule: visit.rule?.id ?? "" });
    this.notify?.("output", visit);
  }

  warn(node: PlanNode, code: string, because: string, degrade: boolean): void {
    const { sentence } = this;
    this.trail.push(this.warnings, { code, message: `"${node.describe()}": ${because}`, node: node.id });
    if (!degrade || !sentence) return;
    this.trail.keep(sentence, "damaged", sentence.damaged);
    sentence.damaged = true;
  }
}
