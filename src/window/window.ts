import { MadoError, type Warning } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import { MAX_DEPTH, tooDeep } from "../network/limits.ts";
import type { Arc, Link, Messages, Plan, PlanNode, Value } from "../network/plan.ts";
import type { Inflector } from "../surface/inflect.ts";
import type { Slot } from "../surface/morph.ts";
import type { Numerals } from "../surface/numerals.ts";
import { nextWord } from "./actions.ts";
import { Interpreter, type Outcome } from "./interpreter.ts";
import type { Frame, Machine, Visit } from "./machine.ts";
import type { Observer, Variation } from "./observer.ts";
import type { Program } from "./program.ts";
import { ENTRY_MODULE, LEFTOVERS_MODULE, type Rule } from "./rules.ts";
import { Trail } from "./trail.ts";

/** What a language lends to each walk. */
export interface Resources {
  lexicon: Lexicon;
  cooccurrence: Cooccurrence;
  inflector: Inflector;
  numerals: Numerals;
  program: Program;
  /** Messages that every walk passes on unless the rule sends its own. */
  inherited: readonly string[];
  wordsOf(node: PlanNode): Word[];
}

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

/** The generation window: it moves over the plan, keeps each node's state for its return, and gathers the output. */
export class Window implements Machine {
  readonly trail = new Trail();
  readonly warnings: Warning[] = [];
  readonly concepts: Concepts;
  readonly lexicon: Lexicon;
  readonly cooccurrence: Cooccurrence;
  readonly numerals: Numerals;
  window: PlanNode;
  private readonly resources: Resources;
  private readonly interpreter: Interpreter;
  private readonly notify: ((event: Parameters<Observer>[0], visit: Visit) => void) | undefined;
  /** Visits that returned early, by the arc that leads back into them. */
  private readonly suspended = new Map<Arc, { visit: Visit; frame: Frame } | false>();
  private readonly mentions: PlanNode[][] = [];
  private sentence: Sentence = { slots: [], damaged: false, replies: new Map() };
  private depth = 0;
  private lastBacktrack: Rule | undefined;

  constructor(plan: Plan, resources: Resources, { observer, variation }: WalkOptions = {}) {
    this.resources = resources;
    this.lexicon = resources.lexicon;
    this.concepts = resources.lexicon.concepts;
    this.cooccurrence = resources.cooccurrence;
    this.numerals = resources.numerals;
    this.window = plan.mains[0] as PlanNode;
    this.notify = observer && ((event, visit) => observer(event, visit, this.sentence.slots));
    let parts = 10 + plan.mains.length;
    for (const node of plan.nodes) parts += 1 + node.out.length;
    const budget = STEPS_PER_PART * parts;
    this.interpreter = new Interpreter(this, { program: resources.program, budget, notify: this.notify, variation });
  }

  /** Walks one sentence from its main node. */
  speak(main: PlanNode, messages: Iterable<[string, Value]>, module = ENTRY_MODULE): Sentence {
    this.mentions.push([]);
    this.sentence = { slots: [], damaged: false, replies: new Map() };
    const visit = this.arrive(main, undefined, new Map(messages));
    let outcome = this.stay(visit, undefined, module);
    // A main node has no caller to look ahead for.
    while (outcome.signal === "return") outcome = this.stay(visit, outcome.frame, module);
    if (outcome.signal === "backtrack") {
      const cause = `the rule ${this.lastBacktrack?.id} backtracks, and no choice is left`;
      throw new MadoError("no-choice-left", cause, this.lastBacktrack?.place);
    }
    this.sentence.replies = visit.replies;
    return this.sentence;
  }

  walk(caller: Visit, link: Link, messages: [string, Value][]): boolean {
    const { node } = link;
    const arc = link.arc as Arc;
    const paused = this.suspended.get(arc);
    const visit = paused ? paused.visit : this.arrive(node, arc, new Map());
    if (paused) {
      this.trail.set(this.suspended, arc, false);
      for (const [name, value] of messages) this.trail.set(visit.basket, name, value);
    } else {
      for (const name of this.resources.inherited) {
        const value = caller.basket.get(name);
        if (value !== undefined) visit.basket.set(name, value);
      }
      for (const [name, value] of messages) visit.basket.set(name, value);
    }
    this.trail.assign(arc, "done", true);
    const { signal, frame } = this.stay(visit, paused ? paused.frame : undefined, ENTRY_MODULE);
    if (signal === "backtrack") return false;
    if (signal === "return" && frame) {
      this.trail.assign(arc, "done", false);
      this.trail.set(this.suspended, arc, { visit, frame });
    }
    for (const [name, value] of visit.replies) this.trail.set(caller.basket, name, value);
    return true;
  }

  private arrive(node: PlanNode, arc: Arc | undefined, basket: Messages): Visit {
    if (node.lastSentence !== undefined)
      basket.set("again", true).set("since", this.mentions.length - node.lastSentence);
    if (node.stay) basket.set("within", true);
    if (arc?.unsaid) basket.set("unsaid", true);
    this.mention(node);
    const entry = arc && { arc, node: arc.to === node ? arc.from : arc.to };
    return { node, entry, basket, replies: new Map(), rule: undefined, calls: [] };
  }

  private mention(node: PlanNode): void {
    if (node.lastSentence === this.mentions.length) return;
    this.trail.assign(node, "lastSentence", this.mentions.length);
    this.trail.push(this.mentions.at(-1) ?? [], node);
  }

  /** Puts the window on a node for the length of a visit, or of what is left of one. */
  private stay(visit: Visit, resumed: Frame | undefined, module: string): Outcome {
    const { node } = visit;
    const [outerWindow, outerStay] = [this.window, node.stay];
    if (++this.depth > 2 * MAX_DEPTH) throw tooDeep();
    this.window = node;
    node.stay = visit;
    this.notify?.(resumed ? "resume" : "enter", visit);
    let outcome = resumed && this.interpreter.run(visit, resumed);
    if (!outcome || outcome.signal === "restart") outcome = this.runFromStart(visit, module);
    const leftovers =
      !outcome.signal && !outerStay && hasOpenArcs(node) && this.resources.program.find(LEFTOVERS_MODULE);
    if (leftovers) outcome = this.interpreter.run(visit, { code: leftovers, position: 0, caller: undefined });
    if (outcome.signal !== "backtrack") this.notify?.(outcome.signal ? "return" : "leave", visit);
    node.stay = outerStay;
    this.window = outerWindow;
    this.depth -= 1;
    return outcome;
  }

  /** Runs the entry module, and runs it afresh whenever the node's word changes. */
  private runFromStart(visit: Visit, module: string): Outcome {
    const { node } = visit;
    const start = { code: this.resources.program.module(module), position: 0, caller: undefined };
    for (;;) {
      if (visit.restart) {
        this.trail.assign(node, "word", visit.restart.word);
        for (const [name, value] of visit.restart.messages) this.trail.set(visit.basket, name, value);
        visit.restart = undefined;
        this.notify?.("reword", visit);
      }
      const { mark } = this.trail;
      const outcome = this.interpreter.run(visit, start);
      if (outcome.signal === "backtrack") {
        if (visit.rule?.actions.some(({ kind }) => kind === "backtrack" || kind === "emit"))
          this.lastBacktrack = visit.rule;
        const word = nextWord(this, node);
        if (!word) return outcome;
        visit.restart = { word, messages: [] };
      } else if (outcome.signal !== "restart") return outcome;
      this.trail.undoTo(mark);
    }
  }

  wordsOf(node: PlanNode): Word[] {
    return this.resources.wordsOf(node);
  }

  wordOf(node: PlanNode): Word | undefined {
    return node.word ?? this.wordsOf(node)[0];
  }

  recent(): Iterable<PlanNode> {
    return this.mentions.slice(-2).flat();
  }

  omit(node: PlanNode): void {
    this.trail.assign(node, "accounted", true);
    // What is left out because it is understood stays fresh in the reader's mind.
    if (node.lastSentence !== undefined) this.mention(node);
  }

  output(visit: Visit, variants: readonly Word[]): void {
    const { inflector } = this.resources;
    const [only] = variants;
    const candidates =
      only && variants.length === 1 ? inflector.morphs(only) : variants.flatMap((word) => inflector.morphs(word));
    this.trail.push(this.sentence.slots, { candidates, node: visit.node.id, rule: visit.rule?.id ?? "" });
    this.notify?.("output", visit);
  }

  warn(code: string, because: string, degrade: boolean): void {
    const node = this.window;
    this.trail.push(this.warnings, { code, message: `"${node.describe()}": ${because}`, node: node.id });
    if (degrade) this.trail.assign(this.sentence, "damaged", true);
  }
}

function hasOpenArcs(node: PlanNode): boolean {
  return node.out.some((arc) => !arc.done) || node.in.some((arc) => arc.hangs && !arc.done);
}
