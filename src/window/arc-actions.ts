import type { ArcCondition, ConditionCompiler } from "../conditions/compile.ts";
import type { Test } from "../conditions/environment.ts";
import { deferred, type Source } from "../conditions/source.ts";
import type { Word } from "../lexicon/word.ts";
import { keyOf } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan-node.ts";
import type { Machine, Step } from "./machine.ts";
import { compileSender } from "./messages.ts";
import type { Action, ArcPattern } from "./rules.ts";

type PickAction = Action & { kind: "pick" };

const ALL = 2 ** 30;

/** The far node's candidates that go with this node's word, strongest first. */
function cooccurringWords(machine: Machine, relation: string, far: PlanNode): Word[] {
  const lemma = machine.wordOf(machine.window)?.lemma ?? "";
  const strength = (word: Word): number =>
    machine.resources.cooccurrence.strengths(relation, { lemma: word.lemma, concept: far.sense?.concept }).get(lemma) ??
    0;
  return machine.resources
    .wordsOf(far)
    .filter((word) => strength(word) > 0)
    .sort((a, b) => strength(b) - strength(a));
}

/** A pattern as a condition, with the test that co-occurrence puts on its far node. */
function partsOf({ arcs, test, where: far, cooccur }: ArcPattern): [ArcCondition, Test | undefined] {
  const goesWith: Test | undefined = cooccur
    ? (node, window) => cooccurringWords(window as Machine, cooccur, node).length > 0
    : undefined;
  return [{ type: "arc", test, arcs, far }, goesWith];
}

export function arcsPossible(pattern: ArcPattern, source: Source, conditions: ConditionCompiler): string {
  const [condition, goesWith] = partsOf(pattern);
  return conditions.arcTest(condition, source, goesWith);
}

export function compileWalk(action: Action & { kind: "walk" }, conditions: ConditionCompiler): Step {
  const { cooccur, test } = action.pattern;
  const find = conditions.finder(...partsOf(action.pattern));
  const send = compileSender(action.send);
  const limit = action.once ? 1 : ALL;
  return (machine, visit) => {
    const links = find(visit.node, machine, limit);
    for (let index = 0; index < links.length; index++) {
      const link = links[index] as Link;
      // A sister's rules may have reached this arc in the meantime.
      if (link.arc?.done && test === "open") continue;
      if (cooccur) machine.setWord(link.node, cooccurringWords(machine, cooccur, link.node)[0]);
      if (!machine.walk(visit, link, send, index, links.length)) return "backtrack";
    }
    return undefined;
  };
}

/** Finds the first such arc. With `through`, the search goes on below the nodes that pass that test. */
function compileSearch(
  { pattern, through }: PickAction,
  conditions: ConditionCompiler,
): (node: PlanNode, machine: Machine) => Link | undefined {
  const find = conditions.finder(...partsOf(pattern));
  if (!through) return (node, machine) => find(node, machine, 1)[0];
  const passes = conditions.compile(through);
  return (node, machine) => {
    const searched = new Set([node]);
    for (const each of searched) {
      const link = find(each, machine, 1)[0];
      if (link) return link;
      for (const { arc, node: far } of each.dependents()) {
        if (!arc?.done && !far.stay && passes(far, machine)) searched.add(far);
      }
    }
    return undefined;
  };
}

export function pickPossible(action: PickAction, source: Source, conditions: ConditionCompiler): string {
  if (!action.through) return arcsPossible(action.pattern, source, conditions);
  return `${source.constant(deferred(() => compileSearch(action, conditions)))}.run(n, e) !== undefined`;
}

/** Names an arc for later rules. */
export function compilePick(action: PickAction, conditions: ConditionCompiler): Step {
  const search = compileSearch(action, conditions);
  const key = keyOf(action.as);
  return (machine, visit) => {
    const link = search(visit.node, machine);
    if (link) machine.trail.write(visit.basket, key, link);
    return undefined;
  };
}

/** Leaves the node at the end of an arc unsaid, on purpose; with no arc, the window's own node. */
export function compileOmit({ pattern }: Action & { kind: "omit" }, conditions: ConditionCompiler): Step {
  if (!pattern) return (machine, visit) => void machine.omit(visit.node, undefined);
  const find = conditions.finder(...partsOf(pattern));
  return (machine, visit) => {
    for (const { arc, node } of find(visit.node, machine, ALL)) machine.omit(node, arc);
    return undefined;
  };
}
