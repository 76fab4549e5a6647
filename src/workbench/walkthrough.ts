import type { Language } from "../engine/language.ts";
import type { Realisation, RealiseOptions } from "../engine/realise.ts";
import { MadoError, type Place } from "../errors.ts";
import type { Network } from "../network/network.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { OutputWord } from "../surface/join.ts";
import type { Slot } from "../surface/morph.ts";
import { describeMessages } from "./describe.ts";
import { type Moment, type TraceStep, traceSteps } from "./trace.ts";
import { explainForm, explainWord, type WordChoice } from "./word-choice.ts";

/** An item of the output list. One that backtracking takes away again stays in its first form. */
export interface OutputItem {
  text: string;
  forms: string[];
  /** Why the adjacency table took this form. */
  reason?: string;
}

export interface WalkStep extends TraceStep {
  rule?: string;
  basket: string[];
  /** The length of the output list after this step. */
  length: number;
  /** What this step put at the end of the list. */
  item?: OutputItem;
  /** The index of the node's word choice. */
  choice?: number;
}

/** A whole run, with all that a debugger needs to step through it in either direction. */
export interface Walkthrough extends Omit<Realisation, "words"> {
  /** Each with the index of the step that output it. */
  words: (OutputWord & { step?: number })[];
  steps: WalkStep[];
  /** The walk went on past the last step. */
  truncated: boolean;
  choices: WordChoice[];
  rules: Record<string, Place & { source?: string }>;
  /** The fault at which the walk ended, after the steps that led to it. */
  fault?: { code: string; message: string };
}

const MOST_STEPS = 5000;

class Recorder {
  readonly steps: WalkStep[] = [];
  readonly rules = new Map<string, Place>();
  /** Each node that was visited, with the rule that last changed its word. */
  readonly nodes = new Map<PlanNode, { index: number; changedBy?: string }>();
  /** The output list of each sentence. */
  readonly sentences: (readonly Slot[])[] = [];
  readonly stepOf = new Map<Slot, number>();
  truncated = false;
  private earlierLength = 0;

  readonly record = (step: TraceStep, moment?: Moment): void => {
    if (moment && moment.output !== this.sentences.at(-1)) {
      this.earlierLength += this.sentences.at(-1)?.length ?? 0;
      this.sentences.push(moment.output);
    }
    this.truncated ||= this.steps.length >= MOST_STEPS;
    if (!this.truncated) this.steps.push(moment ? this.detailed(step, moment) : { ...step, basket: [], length: 0 });
  };

  private detailed(step: TraceStep, { visit: { node, rule, basket }, output }: Moment): WalkStep {
    const known = this.nodes.get(node) ?? { index: this.nodes.size };
    this.nodes.set(node, known);
    if (step.event === "reword") known.changedBy = rule?.id;
    if (rule) this.rules.set(rule.id, rule.place);
    const slot = step.event === "output" ? output.at(-1) : undefined;
    if (slot) this.stepOf.set(slot, this.steps.length);
    const forms = [...new Set(slot?.candidates.map(({ text }) => text))];
    const item = slot && { text: forms[0] ?? "", forms };
    return {
      ...step,
      rule: rule?.id,
      basket: describeMessages(basket),
      length: this.earlierLength + output.length,
      item,
      choice: known.index,
    };
  }
}

/** Gives each item the form that it has in the text, and each word of the text its step. */
function settleForms(
  { sentences, steps, stepOf }: Recorder,
  language: Language,
  words: OutputWord[],
): Walkthrough["words"] {
  const slots = sentences.flat();
  const { morphs } = language.decoder.decode(slots);
  morphs.forEach((morph, index) => {
    const slot = slots[index] as Slot;
    const item = steps[stepOf.get(slot) ?? -1]?.item;
    if (item)
      Object.assign(item, { text: morph.text, reason: explainForm(slot, morphs[index - 1], morph, morphs[index + 1]) });
  });
  const spoken = slots.filter((_, index) => morphs[index]?.text);
  let next = 0;
  // A damage mark is a word that no slot of the walk made.
  return words.map((word) =>
    spoken[next]?.rule === word.rule ? { ...word, step: stepOf.get(spoken[next++] as Slot) } : word,
  );
}

/** `sourceOf` gives a rule as it is written. */
export function walkThrough(
  network: Network,
  language: Language,
  options: RealiseOptions,
  sourceOf: (place: Place) => string | undefined,
): Walkthrough {
  const recorder = new Recorder();
  let outcome: Pick<Walkthrough, "text" | "warnings" | "words" | "fault">;
  try {
    const { text, warnings, words } = traceSteps(network, language, options, recorder.record);
    outcome = { text, warnings, words: settleForms(recorder, language, words) };
  } catch (error) {
    if (!(error instanceof MadoError) || recorder.sentences.length === 0) throw error;
    outcome = { text: "", warnings: [], words: [], fault: { code: error.code, message: error.message } };
  }
  const { steps, truncated, nodes, rules } = recorder;
  return {
    ...outcome,
    steps,
    truncated,
    choices: [...nodes].map(([node, { changedBy }]) => explainWord(node, language, changedBy)),
    rules: Object.fromEntries([...rules].map(([id, place]) => [id, { ...place, source: sourceOf(place) }])),
  };
}
