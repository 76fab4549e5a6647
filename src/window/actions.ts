import type { ConditionCompiler } from "../conditions/compile.ts";
import { compileValue, type Reader } from "../conditions/paths.ts";
import type { Word } from "../lexicon/word.ts";
import { parseEntry } from "../lexicon/word-records.ts";
import { Messages } from "../network/messages.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { type CompiledAction, compileOmit, compilePick, compileWalk } from "./arc-actions.ts";
import type { Machine, Visit } from "./machine.ts";
import { MessageList } from "./messages.ts";
import { compileEmit, compileNumeral, compileSay } from "./morpheme-actions.ts";
import type { Action } from "./rules.ts";

/** For a call with `each`: the function that lists its items. */
export function compileItems({ each, reverse }: Action & { kind: "call" }): Reader | undefined {
  if (each === undefined) return undefined;
  const list = compileValue(each);
  return (node, environment) => {
    const items = list(node, environment);
    return Array.isArray(items) ? (reverse ? items.toReversed() : items) : [];
  };
}

export function nextWord(machine: Machine, node: PlanNode): Word | undefined {
  const words = machine.wordsOf(node);
  const index = words.indexOf(machine.wordOf(node) as Word);
  return index < 0 ? undefined : words[index + 1];
}

/** Takes the next candidate, or the word that a word line spells out, such as a verb's intransitive partner. */
function compileReword({ line, send }: Action & { kind: "reword" }): CompiledAction {
  const list = new MessageList(send);
  const parts = line?.map((part) => (part.startsWith("$") ? compileValue(part) : () => part));
  const replacement = (node: PlanNode, machine: Machine): Word | undefined => {
    if (!parts) return nextWord(machine, node);
    const values = parts.map((read) => read(node, machine));
    if (typeof values[0] !== "string") return undefined;
    // A feature's value cannot hold spaces between its parts, so it writes "+" before each flag of the word it names.
    const spelling = values[0].replaceAll(" ", "_").replace(/\+(?=\w)/g, " ");
    return machine.lexicon.make(parseEntry([spelling, ...values.slice(1)].join(" ")), "grammar");
  };
  return {
    possible: (source) => `${source.constant(replacement)}(n, e) !== undefined`,
    run: (machine, visit) => {
      const word = replacement(visit.node, machine);
      const messages = new Messages();
      list.deliver(messages, machine);
      visit.restart = word && { word, messages };
      return word && "restart";
    },
  };
}

export function compileAction(
  action: Exclude<Action, { kind: "call" | "define" }>,
  conditions: ConditionCompiler,
): CompiledAction {
  switch (action.kind) {
    case "reply":
    case "remember": {
      const messages = new MessageList(action.messages);
      const target = (visit: Visit): Messages => (action.kind === "reply" ? visit.replies : visit.node.facts);
      return { run: (machine, visit) => void messages.deliver(target(visit), machine, machine.trail) };
    }
    case "walk":
      return compileWalk(action, conditions);
    case "pick":
      return compilePick(action, conditions);
    case "omit":
      return compileOmit(action, conditions);
    case "say":
      return { run: compileSay(action) };
    case "emit":
      return { run: compileEmit(action) };
    case "numeral":
      return { run: compileNumeral(action) };
    case "reword":
      return compileReword(action);
    case "warn":
      return { run: (machine) => void machine.warn(action.code, action.because, action.degrade) };
    case "return":
    case "backtrack":
      return { run: () => action.kind };
  }
}
