import type { Warning } from "../errors.ts";
import { keyOf, Messages, type Value } from "../network/messages.ts";
import type { Network } from "../network/network.ts";
import { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Rewrite } from "../prepare/rewrite-rules.ts";
import { join, type OutputWord } from "../surface/join.ts";
import type { Slot } from "../surface/morph.ts";
import type { Sentence } from "../window/output.ts";
import { DAMAGE_MARK } from "../window/rules.ts";
import { type WalkOptions, Window } from "../window/window.ts";
import { accountFor } from "./account.ts";
import type { Language } from "./language.ts";

export interface Realisation {
  text: string;
  warnings: Warning[];
  words: OutputWord[];
}

export interface RealiseOptions extends WalkOptions {
  /** For a main clause that has none. */
  tense?: string;
  /** What each sentence's main node finds in its basket. */
  messages?: Iterable<[string, Value]>;
  /** The module to start in, in place of the entry module. */
  module?: string;
  note?: (node: PlanNode, message: string) => void;
  rewritten?: (rule: Rewrite) => void;
  /** Sees the plan when it is ready for the window. */
  prepared?: (plan: Plan) => void;
  /** Sees what each sentence's main node replied. */
  replied?: (replies: Messages) => void;
}

const MAIN = keyOf("main");
const IN_TEXT = keyOf("in-text");

/** The whole way from a network to its text: prepare, walk, account, join. */
export function realise(network: Network, language: Language, options: RealiseOptions = {}): Realisation {
  const plan = new Plan(network, language.name);
  plan.note = options.note;
  language.preparer.prepare(plan, options.tense ?? "present", options.rewritten);
  options.prepared?.(plan);

  const window = new Window(plan, language, options);
  const sentences: Sentence[] = [];
  for (const main of plan.mains) {
    const basket = new Messages();
    basket.write(MAIN, true);
    if (plan.mains.length > 1) basket.write(IN_TEXT, true);
    sentences.at(-1)?.replies.each((key, value) => basket.write(key, value));
    for (const [name, value] of options.messages ?? []) basket.set(name, value);
    const sentence = window.speak(main, basket, options.module);
    options.replied?.(sentence.replies);
    sentences.push(sentence);
  }
  for (const { code, message, node } of window.output.warnings) plan.report({ code, message, node });
  // A module that is run alone need not say everything.
  if (options.module === undefined) accountFor(plan, language, sentences.at(-1) as Sentence);

  const parts = sentences.map((sentence) => withDamageMark(sentence, language));
  const slots = parts.length === 1 ? (parts[0] as Slot[]) : parts.flat();
  const { morphs, clashes } = language.decoder.decode(slots);
  for (const index of clashes) {
    const message = `the adjacency table does not let "${morphs[index]?.text}" follow "${morphs[index - 1]?.text ?? ""}"`;
    plan.report({ code: "no-adjacency", message, node: slots[index]?.node });
  }
  const { text, words } = join(morphs, slots, language.lexicon.morphology.settings);
  return { text, warnings: plan.warnings, words };
}

function withDamageMark({ slots, damaged }: Sentence, { lexicon, inflector }: Language): Slot[] {
  if (!damaged) return slots;
  const candidates = lexicon.morpheme(DAMAGE_MARK).flatMap((word) => inflector.morphs(word));
  return [{ candidates, node: slots[0]?.node ?? "", rule: DAMAGE_MARK }, ...slots];
}
