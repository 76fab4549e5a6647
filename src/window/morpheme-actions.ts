import { Cache } from "../collections.ts";
import { isSet } from "../conditions/paths.ts";
import { compileValue } from "../conditions/values.ts";
import type { Word } from "../lexicon/word.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { SCOPE } from "../network/relations.ts";
import type { Morph } from "../surface/morph.ts";
import type { Dictionaries, Machine, Step } from "./machine.ts";
import { compileSender } from "./messages.ts";
import type { Action, EmitKind } from "./rules.ts";

/** Says the node's word; on a scope, enters it at its main node. */
export function compileSay(action: Action & { kind: "say" }): Step {
  const send = compileSender(action.send);
  return (machine, visit) => {
    const { node } = visit;
    machine.account(node);
    const arc = node.category === undefined ? node.out.find(({ relation }) => relation === SCOPE) : undefined;
    if (arc) return arc.done || machine.walk(visit, { arc, node: arc.to }, send, 0, 1) ? undefined : "backtrack";
    const word = machine.wordOf(node);
    if (word) machine.output.say(visit, word);
    return undefined;
  };
}

/** For each way of naming a morpheme, the choices that the name leaves. A choice is a morpheme with its variants. */
const CHOICES: Record<EmitKind, (name: string, dictionaries: Dictionaries) => { name: string; variants: Word[] }[]> = {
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
  function choose(name: string, node: PlanNode, machine: Machine): readonly Morph[] | undefined {
    const choices = CHOICES[by](name, machine.resources);
    const partner = { lemma: machine.wordOf(node)?.lemma, concept: node.sense?.concept };
    const strengths = cooccur ? machine.resources.cooccurrence.strengths(cooccur, partner) : undefined;
    const strength = (choice: { name: string }): number => strengths?.get(choice.name) ?? 0;
    const best = choices.reduce((a, b) => (a && strength(a) >= strength(b) ? a : b), choices[0]);
    return best && machine.output.morphs(best.variants);
  }
  // What a name means does not change, unless co-occurrence has a say.
  const known = new Cache<readonly Morph[] | undefined>();
  const parts = items.map((item) => ({
    read: compileValue(item),
    fixed: !cooccur && !item.includes("$"),
    morphs: undefined as readonly Morph[] | undefined,
  }));
  function lookUp(name: string, node: PlanNode, machine: Machine): readonly Morph[] | undefined {
    const key = cooccur ? `${name} ${node.sense?.concept.id} ${machine.wordOf(node)?.lemma}` : name;
    return known.get(key, () => choose(name, node, machine));
  }
  return (machine, visit) => {
    for (const part of parts) {
      let candidates = part.morphs;
      if (!candidates) {
        const value = part.read(visit.node, machine);
        if (!isSet(value)) continue;
        candidates = lookUp(String(value), visit.node, machine);
        if (part.fixed) part.morphs = candidates;
      }
      if (!candidates) return "backtrack";
      machine.output.add(visit, candidates);
    }
    return undefined;
  };
}

export function compileNumeral(action: Action & { kind: "numeral" }): Step {
  const [value, format] = [compileValue(action.value), compileValue(action.format)];
  const known = new Cache<readonly Morph[]>();
  return (machine, visit) => {
    const { node } = visit;
    const number = value(node, machine);
    if (typeof number !== "number") return undefined;
    const name = String(format(node, machine));
    machine.account(node);
    machine.output.add(
      visit,
      known.get(`${name} ${number}`, () =>
        machine.output.morphs([
          machine.resources.lexicon.make(machine.resources.numerals.entry(number, name), "grammar"),
        ]),
      ),
    );
    return undefined;
  };
}
