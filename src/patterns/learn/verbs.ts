import { tokens } from "../../collections.ts";
import { EDGES } from "../../surface/morph.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import type { SplitPair, Verb } from "./pair.ts";

/** Among the words that a source verb is linked to, finds the target verb, and tells its form from what stands before it. */
type VerbFinder = (pair: SplitPair, unit: number, linked: number[]) => Verb | undefined;

export function verbFinder({ forms, table: { target } }: Kit): VerbFinder {
  const [participial, infinitival] = [setOf(target.beforeParticiple), setOf(target.beforeBase)];
  const fixed = setOf(target.uninflected);
  const auxiliaries = setOf(target.agreement.auxiliaries);
  const names = tokens(target.verbForms);
  return ({ units, words }, unit, linked) => {
    if (units[unit]?.kind !== "verb") return undefined;
    const verbs = linked.flatMap((at) => {
      const reading = forms.read(words[at] as string, "verb");
      return reading && !fixed.has(reading.lemma) ? [{ at, ...reading }] : [];
    });
    const verb = verbs.find(({ lemma }) => !auxiliaries.has(lemma)) ?? verbs.at(-1);
    if (!verb) return undefined;
    const before = words.slice(Math.max(0, verb.at - 2), verb.at);
    const likely = [
      before.some((word) => participial.has(word)) && !infinitival.has(before.at(-1) ?? "") && "ed",
      before.some((word) => infinitival.has(word)) && "base",
      units.slice(unit).some(({ symbol }) => symbol === target.pastSymbol) && "past",
      ...names,
    ];
    const form = likely.find((name) => name && verb.forms.includes(target.forms[name] ?? EDGES.right));
    return form ? { at: verb.at, lemma: verb.lemma, form } : undefined;
  };
}
