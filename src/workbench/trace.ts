import type { Language } from "../engine/language.ts";
import { type Realisation, type RealiseOptions, realise } from "../engine/realise.ts";
import type { Network } from "../network/network.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Slot } from "../surface/morph.ts";
import type { Visit } from "../window/machine.ts";
import type { Observer, WalkEvent } from "../window/observer.ts";
import type { Action } from "../window/rules.ts";
import { describeMessages, describeWord } from "./describe.ts";

export interface TraceStep {
  event: WalkEvent | "prepare";
  /** How many visits are open around this step. */
  depth: number;
  node: string;
  /** What the node is. */
  about: string;
  detail: string;
}

/** The window's state at a step of the walk. It changes as the walk goes on. */
export interface Moment {
  visit: Visit;
  /** The output list of the sentence that is being walked. */
  output: readonly Slot[];
}

const MOST_CANDIDATES = 6;

function describeAction(action: Action): string {
  if (action.kind === "call") return `call ${action.module}`;
  if ("messages" in action) return `${action.kind} ${action.messages.join(" ")}`;
  return "pattern" in action ? `${action.kind} ${action.pattern?.arcs ?? "self"}` : action.kind;
}

function detailOf(event: WalkEvent, visit: Visit, texts: string[]): string {
  const { node, entry, basket, replies, rule } = visit;
  const listed = (items: string[]): string => (items.length > 0 ? `{${items.join(" ")}}` : "");
  switch (event) {
    case "enter":
    case "resume":
      return [
        entry?.arc && `by ${entry.arc.relation}${entry.arc.from === node ? "-of" : ""}`,
        listed(describeMessages(basket)),
      ]
        .filter(Boolean)
        .join(" ");
    case "output":
      return `${texts.slice(0, MOST_CANDIDATES).join(" | ")}${texts.length > MOST_CANDIDATES ? " | …" : ""}`;
    case "reword":
      return node.word ? describeWord(node.word) : "";
    case "leave":
    case "return":
      return listed(describeMessages(replies));
    default:
      return `${rule?.id} ${rule?.actions.map(describeAction).join(", ")}`.trim();
  }
}

/** Realises a network, and reports each step of preparing and walking it. */
export function traceSteps(
  network: Network,
  language: Language,
  options: RealiseOptions,
  record: (step: TraceStep, moment?: Moment) => void,
): Realisation {
  const open: Visit[] = [];
  const note = (node: PlanNode, detail: string): void =>
    record({ event: "prepare", depth: 0, node: node.id, about: node.describe(), detail });
  const observer: Observer = (event, visit, output) => {
    const arriving = event === "enter" || event === "resume";
    if (arriving) open.push(visit);
    // A visit that backtracks out never leaves, so the list is cut at whichever visit speaks next.
    open.length = open.lastIndexOf(visit) + 1;
    if (event === "rule" && visit.rule?.actions.length === 0) return;
    const texts = event === "output" ? [...new Set(output.at(-1)?.candidates.map(({ text }) => text || "∅"))] : [];
    const framing = arriving || event === "leave" || event === "return";
    const { node } = visit;
    const depth = open.length - Number(framing);
    record(
      { event, depth, node: node.id, about: node.describe(), detail: detailOf(event, visit, texts) },
      { visit, output },
    );
    if (framing && !arriving) open.pop();
  };
  return realise(network, language, {
    ...options,
    note,
    observer,
    prepared: (plan) => {
      for (const node of plan.outward()) {
        const words = language.wordsOf(node);
        if (words.length > 0) note(node, `words ${words.map(describeWord).join(" > ")}`);
      }
    },
  });
}

export function formatStep({ event, depth, node, about, detail }: TraceStep): string {
  const subject = event === "rule" || event === "output" || event === "backtrack" ? "" : ` ${node} (${about})`;
  return `${"  ".repeat(depth)}${event}${subject} ${detail}`.trimEnd();
}
