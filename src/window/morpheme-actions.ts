import { compileValue, isSet } from "../conditions/paths.ts";
import type { Word } from "../lexicon/word.ts";
import { SCOPE } from "../network/plan.ts";
import type { Machine, Step } from "./machine.ts";
import { compileMessages } from "./messages.ts";
import type { Action, EmitKind } from "./rules.ts";

/** Says the node's word; on a scope, enters it at its main node. */
export function compileSay(action: Action & { kind: "say" }): Step {
  const send = compileMessages(action.send);
  return (machine, visit) => {
    const { node } = visit;
    machine.trail.assign(node, "accounted", true);
    const arc = node.out.find(({ relation }) => relation === SCOPE);
    if (arc) return arc.done || machine.walk(visit, { arc, node: arc.to }, send(machine)) ? undefined : "backtrack";
    const word = machine.wordOf(node);
    if (word) machine.output(visit, [word]);
    return undefined;
  };
}

/** For each way of naming a morpheme, the choices that the name leaves. A choice is a morpheme with its variants. */
const CHOICES: Record<EmitKind, (name: string, machine: Machine) => { name: string; variants: Word[] }[]> = {
  headword: (name, { lexicon }) => [{ name, variants: lexicon.morpheme(name) }],
  string: (name, { lexicon }) => [{ name, variants: [lexicon.verbatim(name, {})] }],
  group: (group, { lexicon }) => lexicon.group(group).map((name) => ({ name, variants: lexicon.morpheme(name) })),
  concept: (name, { lexicon }) => {
    const senses = lexicon.concepts.senses(name);
    const sense = senses.find(({ usual }) => usual) ?? senses[0];
    const words = sense ? lexicon.wordsFor(sense.concept, sense.lemma) : [];
    return words.map((word) => ({ name: word.lemma, variants: [word] }));
  },
};

export function compileEmit({ items, by, cooccur }: Action & { kind: "emit" }): Step {
  const readers = items.map(compileValue);
  return (machine, visit) => {
    const { node } = visit;
    for (const read of readers) {
      const name = read(node, machine);
      if (!isSet(name)) continue;
      const choices = CHOICES[by](String(name), machine);
      if (cooccur) {
        const partner = { lemma: machine.wordOf(node)?.lemma, concept: node.sense?.concept };
        const strengths = machine.cooccurrence.strengths(cooccur, partner);
        choices.sort((a, b) => (strengths.get(b.name) ?? 0) - (strengths.get(a.name) ?? 0));
      }
      if (!choices[0]) return "backtrack";
      machine.output(visit, choices[0].variants);
    }
    return undefined;
  };
}

export function compileNumeral(action: Action & { kind: "numeral" }): Step {
  const [value, format] = [compileValue(action.value), compileValue(action.format)];
  return (machine, visit) => {
    const { node } = visit;
    const number = value(node, machine);
    if (typeof number !== "number") return undefined;
    const entry = machine.numerals.entry(number, String(format(node, machine)));
    machine.trail.assign(node, "accounted", true);
    machine.output(visit, [machine.lexicon.make(entry, "grammar")]);
    return undefined;
  };
}
