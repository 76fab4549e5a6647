import { deferred, type Source } from "../conditions/source.ts";
import { compileValue } from "../conditions/values.ts";
import type { Word } from "../lexicon/word.ts";
import { parseEntry } from "../lexicon/word-records.ts";
import { Messages } from "../network/messages.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Machine, Step } from "./machine.ts";
import { compileSender } from "./messages.ts";
import type { Action } from "./rules.ts";

type Reword = Action & { kind: "reword" };
type Replacement = (node: PlanNode, machine: Machine) => Word | undefined;

export const nextWord: Replacement = (node, machine) => {
  const words = machine.resources.wordsOf(node);
  const index = words.indexOf(machine.wordOf(node) as Word);
  return index < 0 ? undefined : words[index + 1];
};

/** The next candidate, or the word that a word line spells out, such as a verb's intransitive partner. */
function compileReplacement({ line }: Reword): Replacement {
  if (!line) return nextWord;
  const parts = line.map((part) => (part.startsWith("$") ? compileValue(part) : () => part));
  return (node, machine) => {
    const values = parts.map((read) => read(node, machine));
    if (typeof values[0] !== "string") return undefined;
    // A feature's value cannot hold spaces between its parts, so it writes "+" before each flag of the word it names.
    const spelling = values[0].replaceAll(" ", "_").replace(/\+(?=\w)/g, " ");
    return machine.resources.lexicon.make(parseEntry([spelling, ...values.slice(1)].join(" ")), "grammar");
  };
}

export function rewordPossible(action: Reword, source: Source): string {
  return `${source.constant(deferred(() => compileReplacement(action)))}.run(n, e) !== undefined`;
}

export function compileReword(action: Reword): Step {
  const replacement = compileReplacement(action);
  const send = compileSender(action.send);
  return (machine, visit) => {
    const word = replacement(visit.node, machine);
    const messages = new Messages();
    send(visit.node, machine, messages);
    visit.restart = word && { word, messages };
    return word && "restart";
  };
}
