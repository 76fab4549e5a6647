import { ArcFinder } from "../conditions/arcs.ts";
import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Test } from "../conditions/environment.ts";
import type { Word } from "../lexicon/word.ts";
import { keyOf } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan.ts";
import type { Machine, Step } from "./machine.ts";
import { MessageList } from "./messages.ts";
import type { Action, ArcPattern } from "./rules.ts";

export interface CompiledAction {
  run: Step;
  /** Whether the action has anything to act on. A rule whose first action has not does not apply. */
  possible?: Test;
  /** A cheap expression that is false in most cases in which `possible` is. */
  guard?: string;
}

const ALL = 2 ** 30;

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

function finderOf({ arcs, test, where, cooccur }: ArcPattern, conditions: ConditionCompiler): ArcFinder {
  const far = conditions.optional(where);
  if (!cooccur) return new ArcFinder(test, arcs, far);
  const bound: Test = (node, window) =>
    (!far || far(node, window)) && cooccurringWords(window as Machine, cooccur, node).length > 0;
  return new ArcFinder(test, arcs, bound);
}

function needing(finder: ArcFinder, run: Step): CompiledAction {
  return { run, guard: finder.guard(), possible: (node, window) => finder.find(node, window) };
}

export function compileWalk(action: Action & { kind: "walk" }, conditions: ConditionCompiler): CompiledAction {
  const { cooccur, test } = action.pattern;
  const finder = finderOf(action.pattern, conditions);
  const send = new MessageList(action.send);
  const limit = action.once ? 1 : ALL;
  return needing(finder, (machine, visit) => {
    const links: Link[] = [];
    finder.find(visit.node, machine, links, limit);
    for (let index = 0; index < links.length; index++) {
      const link = links[index] as Link;
      // A sister's rules may have reached this arc in the meantime.
      if (link.arc?.done && test === "open") continue;
      if (cooccur) machine.setWord(link.node, cooccurringWords(machine, cooccur, link.node)[0]);
      if (!machine.walk(visit, link, send, index, links.length)) return "backtrack";
    }
    return undefined;
  });
}

/** Names an arc for later rules. With `through`, the search goes on below the nodes that pass that test. */
export function compilePick(action: Action & { kind: "pick" }, conditions: ConditionCompiler): CompiledAction {
  const finder = finderOf(action.pattern, conditions);
  const through = conditions.optional(action.through);
  const key = keyOf(action.as);
  function search(node: PlanNode, machine: Machine): Link | undefined {
    const links: Link[] = [];
    if (finder.find(node, machine, links) || !through) return links[0];
    const searched = new Set([node]);
    for (const each of searched) {
      if (each !== node && finder.find(each, machine, links)) break;
      for (const { arc, node: far } of each.dependents()) {
        if (!arc?.done && !far.stay && through(far, machine)) searched.add(far);
      }
    }
    return links[0];
  }
  const run: Step = (machine, visit) => {
    const link = search(visit.node, machine);
    if (link) machine.trail.write(visit.basket, key, link);
    return undefined;
  };
  return through
    ? { run, possible: (node, window) => search(node, window as Machine) !== undefined }
    : needing(finder, run);
}

/** Leaves the node at the end of an arc unsaid, on purpose; with no arc, the window's own node. */
export function compileOmit({ pattern }: Action & { kind: "omit" }, conditions: ConditionCompiler): CompiledAction {
  if (!pattern) return { run: (machine, visit) => void machine.omit(visit.node, undefined) };
  const finder = finderOf(pattern, conditions);
  return needing(finder, (machine, visit) => {
    const links: Link[] = [];
    finder.find(visit.node, machine, links, ALL);
    for (const { arc, node } of links) machine.omit(node, arc);
    return undefined;
  });
}
