import { compileArcs } from "../conditions/arcs.ts";
import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Test } from "../conditions/environment.ts";
import type { Word } from "../lexicon/word.ts";
import type { Link, PlanNode } from "../network/plan.ts";
import type { Machine, Step } from "./machine.ts";
import { compileMessages } from "./messages.ts";
import type { Action, ArcPattern } from "./rules.ts";

export interface CompiledAction {
  run: Step;
  /** Whether the action has anything to act on. A rule whose first action has not does not apply. */
  possible?: Test;
}

type Finder = (node: PlanNode, machine: Machine, limit: number) => Link[];

/** The far node's candidates that go with this node's word, strongest first. */
function cooccurringWords(machine: Machine, relation: string, far: PlanNode): Word[] {
  const lemma = machine.wordOf(machine.window)?.lemma ?? "";
  const strength = (word: Word): number =>
    machine.cooccurrence.strengths(relation, { lemma: word.lemma, concept: far.sense?.concept }).get(lemma) ?? 0;
  return machine
    .wordsOf(far)
    .filter((word) => strength(word) > 0)
    .sort((a, b) => strength(b) - strength(a));
}

function compilePattern({ arcs, test, where, cooccur }: ArcPattern, conditions: ConditionCompiler): Finder {
  const far = conditions.optional(where);
  if (!cooccur) return compileArcs(test, arcs, far);
  return compileArcs(
    test,
    arcs,
    (node, window) => (!far || far(node, window)) && cooccurringWords(window as Machine, cooccur, node).length > 0,
  );
}

const finds =
  (find: Finder): Test =>
  (node, window) =>
    find(node, window as Machine, 1).length > 0;

export function compileWalk(action: Action & { kind: "walk" }, conditions: ConditionCompiler): CompiledAction {
  const { pattern, once } = action;
  const find = compilePattern(pattern, conditions);
  const send = compileMessages(action.send);
  const run: Step = (machine, visit) => {
    const links = find(visit.node, machine, once ? 1 : Number.POSITIVE_INFINITY);
    for (const [index, link] of links.entries()) {
      // A sister's rules may have reached this arc in the meantime.
      if (link.arc?.done && pattern.test === "open") continue;
      if (pattern.cooccur)
        machine.trail.assign(link.node, "word", cooccurringWords(machine, pattern.cooccur, link.node)[0]);
      const messages = send(machine);
      messages.unshift(["first", index === 0], ["last", index === links.length - 1], ["siblings", links.length]);
      if (!machine.walk(visit, link, messages)) return "backtrack";
    }
    return undefined;
  };
  return { run, possible: finds(find) };
}

/** Names an arc for later rules. With `through`, the search goes on below the nodes that pass that test. */
export function compilePick(action: Action & { kind: "pick" }, conditions: ConditionCompiler): CompiledAction {
  const here = compilePattern(action.pattern, conditions);
  const through = conditions.optional(action.through);
  const find: Finder = (node, machine) => {
    const searched = new Set([node]);
    for (const each of searched) {
      const links = here(each, machine, 1);
      if (links.length > 0 || !through) return links;
      for (const { arc, node: far } of each.dependents()) {
        if (!arc?.done && !far.stay && through(far, machine)) searched.add(far);
      }
    }
    return [];
  };
  const run: Step = (machine, visit) => {
    const [link] = find(visit.node, machine, 1);
    if (link) machine.trail.set(visit.basket, action.as, link);
    return undefined;
  };
  return { run, possible: finds(find) };
}

/** Leaves the node at the end of an arc unsaid, on purpose; with no arc, the window's own node. */
export function compileOmit({ pattern }: Action & { kind: "omit" }, conditions: ConditionCompiler): CompiledAction {
  const find = pattern && compilePattern(pattern, conditions);
  const run: Step = (machine, visit) => {
    for (const { arc, node } of find?.(visit.node, machine, Number.POSITIVE_INFINITY) ?? [{ node: visit.node }]) {
      if (arc) machine.trail.assign(arc, "done", true);
      machine.omit(node);
    }
    return undefined;
  };
  return { run, possible: find && finds(find) };
}
