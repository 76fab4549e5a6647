import { MadoError, type Warning } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import { MAX_DEPTH, tooDeep } from "../network/limits.ts";
import { keyOf, Messages } from "../network/messages.ts";
import type { Plan } from "../network/plan.ts";
import type { Arc, Link, PlanNode } from "../network/plan-node.ts";
import type { Morph, Slot } from "../surface/morph.ts";
import type { Numerals } from "../surface/numerals.ts";
import { nextWord } from "./actions.ts";
import { Interpreter } from "./interpreter.ts";
import type { Machine, Position, Signal, Visit } from "./machine.ts";
import type { MessageList } from "./messages.ts";
import type { Observer, Variation, WalkEvent } from "./observer.ts";
import type { Resources } from "./resources.ts";
import { ENTRY_MODULE, LEFTOVERS_MODULE, type Rule } from "./rules.ts";
import { Trail } from "./trail.ts";

export interface WalkOptions {
  observer?: Observer;
  variation?: Variation;
}

export interface Sentence {
  slots: Slot[];
  /** Something in it could not be placed. */
  damaged: boolean;
  /** What the main node replied, for the next sentence. */
  replies: Messages;
}

const STEPS_PER_PART = 3000;
const NO_POSITIONS: Position[] = [];
const AGAIN = keyOf("again");
const SINCE = keyOf("since");
const WITHIN = keyOf("within");
const UNSAID = keyOf("unsaid");
const FIRST = keyOf("first");
const LAST = keyOf("last");
const SIBLINGS = keyOf("siblings");

/** The generation window: it moves over the plan, keeps each node's state for its return, and gathers the output. */
export class Window implements Machine {
  readonly trail = new Trail();
  readonly warnings: Warning[] = [];
  readonly watched: boolean;
  readonly concepts: Concepts;
  readonly lexicon: Lexicon;
  readonly cooccurrence: Cooccurrence;
  readonly numerals: Numerals;
  window: PlanNode;
  private readonly resources: Resources;
  readonly interpreter: Interpreter;
  private readonly notify: ((event: WalkEvent, visit: Visit) => void) | undefined;
  /** The nodes that each sentence has mentioned. */
  private readonly mentions: PlanNode[][] = [];
  private sentence: Sentence | undefined = undefined;
  private depth = 0;
  private lastBacktrack: Rule | undefined = undefined;

  constructor(plan: Plan, resources: Resources, { observer, variation }: WalkOptions = {}) {
    this.resources = resources;
    this.lexicon = resources.lexicon;
    this.concepts = resources.lexicon.concepts;
    this.cooccurrence = resources.cooccurrence;
    this.numerals = resources.numerals;
    this.window = plan.mains[0] as PlanNode;
    this.watched = observer !== undefined;
    this.notify = observer && ((event, visit) => observer(event, visit, this.sentence?.slots ?? []));
    let parts = 10 + plan.mains.length;
    for (const node of plan.nodes) parts += 1 + node.out.length;
    const budget = STEPS_PER_PART * parts;
    this.interpreter = new Interpreter(this, { budget, notify: this.notify, variation });
  }

  /** Walks one sentence from its main node. */
  speak(main: PlanNode, basket: Messages, module = ENTRY_MODULE): Sentence {
    this.mentions.push([]);
    const visit = this.arrive(main, undefined, basket);
    this.sentence = { slots: [], damaged: false, replies: visit.replies };
    let signal = this.stay(visit, undefined, module);
    // A main node has no caller to look ahead for.
    while (signal === "return") signal = this.stay(visit, visit.paused, module);
    if (signal === "backtrack") {
      const cause = `the rule ${this.lastBacktrack?.id} backtracks, and no choice is left`;
      throw new MadoError("no-choice-left", cause, this.lastBacktrack?.place);
    }
    return this.sentence;
  }

  walk(caller: Visit, link: Link, send: MessageList, index: number, siblings: number): boolean {
    const arc = link.arc as Arc;
    // A clause may walk back along the arc that led to it, but a third walk at once would be a circle.
    if (arc.walks >= 2) return true;
    const paused = arc.paused as Visit | undefined;
    const visit = paused ?? this.arrive(link.node, arc, new Messages());
    const { basket } = visit;
    if (paused) this.pause(arc, undefined);
    else {
      for (const key of this.resources.inherited) {
        const value = caller.basket.read(key);
        if (value !== undefined) basket.write(key, value);
      }
      if (index === 0) basket.write(FIRST, true);
      if (index === siblings - 1) basket.write(LAST, true);
      basket.write(SIBLINGS, siblings);
    }
    send.deliver(basket, this, paused && this.trail);
    this.close(arc, true);
    arc.walks += 1;
    const signal = this.stay(visit, paused?.paused, ENTRY_MODULE);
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

  private arrive(node: PlanNode, arc: Arc | undefined, basket: Messages): Visit {
    if (node.lastSentence !== undefined) {
      basket.write(AGAIN, true);
      basket.write(SINCE, this.mentions.length - node.lastSentence);
    }
    if (node.stay) basket.write(WITHIN, true);
    if (arc?.unsaid) basket.write(UNSAID, true);
    this.mention(node);
    const entry = arc && { arc, node: arc.to === node ? arc.from : arc.to };
    return {
      node,
      entry,
      basket,
      replies: new Messages(),
      rule: undefined,
      callers: NO_POSITIONS,
      base: 0,
      choices: undefined,
      restart: undefined,
      paused: undefined,
    };
  }

  private mention(node: PlanNode): void {
    const { mentions } = this;
    if (node.lastSentence === mentions.length) return;
    this.trail.keep(node, "lastSentence", node.lastSentence);
    node.lastSentence = mentions.length;
    this.trail.push(mentions[mentions.length - 1] as PlanNode[], node);
  }

  /** Puts the window on a node for the length of a visit, or of what is left of one. */
  private stay(visit: Visit, resumed: Position[] | undefined, module: string): Signal | undefined {
    const { node } = visit;
    const outerWindow = this.window;
    const outerStay = node.stay;
    if (++this.depth > 2 * MAX_DEPTH) throw tooDeep();
    this.window = node;
    node.setStay(visit);
    this.notify?.(resumed ? "resume" : "enter", visit);
    let signal = resumed ? this.interpreter.run(visit, [...resumed]) : "restart";
    if (signal === "restart") signal = this.runFromStart(visit, module);
    const leftovers = !signal && !outerStay && node.hasOpenArcs() && this.resources.program.has(LEFTOVERS_MODULE);
    if (leftovers) signal = this.runModule(visit, LEFTOVERS_MODULE);
    if (signal !== "backtrack") this.notify?.(signal ? "return" : "leave", visit);
    node.setStay(outerStay);
    this.window = outerWindow;
    this.depth -= 1;
    return signal;
  }

  /** Runs the entry module, and runs it afresh whenever the node's word changes. */
  private runFromStart(visit: Visit, module: string): Signal | undefined {
    const { node } = visit;
    for (;;) {
      if (visit.restart) {
        this.setWord(node, visit.restart.word);
        this.trail.writeAll(visit.basket, visit.restart.messages);
        visit.restart = undefined;
        this.notify?.("reword", visit);
      }
      const { mark } = this.trail;
      const signal = this.runModule(visit, module);
      if (signal === "backtrack") {
        if (visit.rule?.actions.some(({ kind }) => kind === "backtrack" || kind === "emit"))
          this.lastBacktrack = visit.rule;
        const word = nextWord(this, node);
        if (!word) return signal;
        visit.restart = { word, messages: new Messages() };
      } else if (signal !== "restart") return signal;
      this.trail.undoTo(mark);
    }
  }

  private runModule(visit: Visit, name: string): Signal | undefined {
    return this.interpreter.run(visit, [
      { module: this.resources.program.module(name), label: 0, messages: undefined },
    ]);
  }

  applied(visit: Visit, rule: Rule): void {
    visit.rule = rule;
    this.notify?.("rule", visit);
  }

  wordsOf(node: PlanNode): Word[] {
    return this.resources.wordsOf(node);
  }

  wordOf(node: PlanNode): Word | undefined {
    return node.word ?? this.wordsOf(node)[0];
  }

  setWord(node: PlanNode, word: Word | undefined): void {
    this.trail.keep(node, "word", node.word);
    node.word = word;
  }

  recent(): Iterable<PlanNode> {
    const [last = [], before = []] = [this.mentions.at(-1), this.mentions.at(-2)];
    return before.length > 0 ? before.concat(last) : last;
  }

  account(node: PlanNode): void {
    this.trail.keep(node, "accounted", node.accounted);
    node.accounted = true;
  }

  omit(node: PlanNode, arc: Arc | undefined): void {
    if (arc) this.close(arc, true);
    this.account(node);
    // What is left out because it is understood stays fresh in the reader's mind.
    if (node.lastSentence !== undefined) this.mention(node);
  }

  morphs(variants: readonly Word[]): readonly Morph[] {
    const { inflector } = this.resources;
    return variants.length === 1
      ? inflector.morphs(variants[0] as Word)
      : variants.flatMap((word) => inflector.morphs(word));
  }

  output(visit: Visit, candidates: readonly Morph[]): void {
    this.trail.push((this.sentence as Sentence).slots, { candidates, node: visit.node.id, rule: visit.rule?.id ?? "" });
    this.notify?.("output", visit);
  }

  warn(code: string, because: string, degrade: boolean): void {
    const { window: node, sentence } = this;
    this.trail.push(this.warnings, { code, message: `"${node.describe()}": ${because}`, node: node.id });
    if (!degrade || !sentence) return;
    this.trail.keep(sentence, "damaged", sentence.damaged);
    sentence.damaged = true;
  }
}
