import { MadoError } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import { MAX_DEPTH, tooDeep } from "../network/limits.ts";
import { Messages } from "../network/messages.ts";
import type { Plan } from "../network/plan.ts";
import type { Arc, Link, PlanNode } from "../network/plan-node.ts";
import { Interpreter } from "./interpreter.ts";
import type { Code, Machine, Signal, Visit } from "./machine.ts";
import { Mentions } from "./mentions.ts";
import type { Sender } from "./messages.ts";
import type { Notify, Observer, Variation } from "./observer.ts";
import { Output, type Sentence } from "./output.ts";
import type { Program } from "./program.ts";
import type { Resources } from "./resources.ts";
import { nextWord } from "./reword.ts";
import type { Rule } from "./rules.ts";
import { Trail } from "./trail.ts";
import { placeAmongSisters, startVisit } from "./visit.ts";

export interface WalkOptions {
  observer?: Observer;
  variation?: Variation;
}

const STEPS_PER_PART = 3000;

/** The generation window: it moves over the plan, and keeps each node's state for its return. */
export class Window implements Machine {
  readonly trail = new Trail();
  readonly concepts: Concepts;
  readonly resources: Resources;
  readonly interpreter: Interpreter;
  readonly output: Output;
  window: PlanNode;
  private readonly program: Program;
  private readonly notify: Notify | undefined;
  private readonly mentions = new Mentions(this.trail);
  private depth = 0;
  private lastBacktrack: Rule | undefined = undefined;

  constructor(plan: Plan, resources: Resources, { observer, variation }: WalkOptions = {}) {
    this.resources = resources;
    this.concepts = resources.lexicon.concepts;
    this.program = observer ? resources.program.forWatching() : resources.program;
    this.window = plan.mains[0] as PlanNode;
    this.notify = observer && ((event, visit) => observer(event, visit, this.output.sentence?.slots ?? []));
    this.output = new Output(this.trail, resources.inflector, this.notify);
    let parts = 10 + plan.mains.length;
    for (const node of plan.nodes) parts += 1 + node.out.length;
    this.interpreter = new Interpreter(this, { budget: STEPS_PER_PART * parts, notify: this.notify, variation });
  }

  /** Walks one sentence from its main node, starting in the entry module unless another is named. */
  speak(main: PlanNode, messages: Messages, module?: string): Sentence {
    const code = module === undefined ? this.program.entry : this.program.module(module);
    this.mentions.startSentence();
    const visit = this.arrive(main, undefined);
    this.trail.writeAll(visit.basket, messages);
    const sentence: Sentence = { slots: [], damaged: false, replies: visit.replies };
    this.output.sentence = sentence;
    let signal = this.stay(visit, undefined, code);
    // A main node has no caller to look ahead for.
    while (signal === "return") signal = this.stay(visit, visit.paused, code);
    if (signal === "backtrack") {
      const cause = `the rule ${this.lastBacktrack?.id} backtracks, and no choice is left`;
      throw new MadoError("no-choice-left", cause, this.lastBacktrack?.place);
    }
    return sentence;
  }

  walk(caller: Visit, link: Link, send: Sender, index: number, siblings: number): boolean {
    const arc = link.arc as Arc;
    // A clause may walk back along the arc that led to it, but a third walk at once would be a circle.
    if (arc.walks >= 2) return true;
    const paused = arc.paused as Visit | undefined;
    const visit = paused ?? this.arrive(link.node, arc);
    if (paused) {
      this.pause(arc, undefined);
      const sent = new Messages();
      send(caller.node, this, sent);
      this.trail.writeAll(visit.basket, sent);
    } else {
      for (const key of this.resources.inherited) {
        const value = caller.basket.read(key);
        if (value !== undefined) visit.basket.write(key, value);
      }
      placeAmongSisters(visit, index, siblings);
      send(caller.node, this, visit.basket);
    }
    this.close(arc, true);
    arc.walks += 1;
    const signal = this.stay(visit, paused?.paused, this.program.entry);
    arc.walks -= 1;
    if (signal === "backtrack") return false;
    if (signal === "return") {
      this.close(arc, false);
      this.pause(arc, visit);
    }
    this.trail.writeAll(caller.basket, visit.replies);
    return true;
  }

  private close(arc: Arc, done: boolean): void {
    this.trail.keep(arc, "done", arc.done);
    arc.done = done;
  }

  private pause(arc: Arc, visit: Visit | undefined): void {
    this.trail.keep(arc, "paused", arc.paused);
    arc.paused = visit;
  }

  private arrive(node: PlanNode, arc: Arc | undefined): Visit {
    const visit = startVisit(node, arc, this.mentions.sentence);
    this.mentions.add(node);
    return visit;
  }

  /** Puts the window on a node for the length of a visit, or of what is left of one. */
  private stay(visit: Visit, resumed: Code[] | undefined, module: Code): Signal | undefined {
    const { node } = visit;
    const outerWindow = this.window;
    const outerStay = node.stay;
    if (++this.depth > 2 * MAX_DEPTH) throw tooDeep();
    this.window = node;
    node.setStay(visit);
    this.notify?.(resumed ? "resume" : "enter", visit);
    let signal = resumed ? this.interpreter.run(visit, [...resumed]) : "restart";
    if (signal === "restart") signal = this.runFromStart(visit, module);
    const { leftovers } = this.program;
    if (leftovers && !signal && !outerStay && node.hasOpenArcs()) signal = this.interpreter.run(visit, [leftovers]);
    if (signal !== "backtrack") this.notify?.(signal ? "return" : "leave", visit);
    node.setStay(outerStay);
    this.window = outerWindow;
    this.depth -= 1;
    return signal;
  }

  /** Runs the entry module, and runs it afresh whenever the node's word changes. */
  private runFromStart(visit: Visit, module: Code): Signal | undefined {
    const { node } = visit;
    for (;;) {
      if (visit.restart) {
        this.setWord(node, visit.restart.word);
        this.trail.writeAll(visit.basket, visit.restart.messages);
        visit.restart = undefined;
        this.notify?.("reword", visit);
      }
      const { mark } = this.trail;
      const signal = this.interpreter.run(visit, [module]);
      if (signal === "backtrack") {
        if (visit.rule?.actions.some(({ kind }) => kind === "backtrack" || kind === "emit"))
          this.lastBacktrack = visit.rule;
        const word = nextWord(node, this);
        if (!word) return signal;
        visit.restart = { word, messages: new Messages() };
      } else if (signal !== "restart") return signal;
      this.trail.undoTo(mark);
    }
  }

  applied(visit: Visit, rule: Rule): void {
    visit.rule = rule;
    this.notify?.("rule", visit);
  }

  wordOf(node: PlanNode): Word | undefined {
    return node.word ?? this.resources.wordsOf(node)[0];
  }

  setWord(node: PlanNode, word: Word | undefined): void {
    this.trail.keep(node, "word", node.word);
    node.useWord(word);
  }

  recent(): PlanNode[] {
    return this.mentions.recent();
  }

  account(node: PlanNode): void {
    this.trail.keep(node, "accounted", node.accounted);
    node.accounted = true;
  }

  omit(node: PlanNode, arc: Arc | undefined): void {
    if (arc) this.close(arc, true);
    this.account(node);
    // What is left out because it is understood stays fresh in the reader's mind.
    if (node.lastSentence !== undefined) this.mentions.add(node);
  }
}
