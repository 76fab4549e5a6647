import type { ArcFinder, ConditionCompiler } from "../conditions/compile.ts";
import type { Test } from "../conditions/environment.ts";
import type { Source } from "../conditions/source.ts";
import type { Word } from "../lexicon/word.ts";
import { keyOf } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan-node.ts";
import type { Machine, Step } from "./machine.ts";
import { MessageList } from "./messages.ts";
import type { Action, ArcPattern } from "./rules.ts";

export interface CompiledAction {
  run: Step;
  /** The expression for whether the action has anything to act on. A rule whose first action has not does not apply. */
  possible?(source: Source): string;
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

/** How to find a pattern's arcs, and how to ask whether there are any. */
function compilePattern(
  pattern: ArcPattern,
  conditions: ConditionCompiler,
): { find: ArcFinder; possible(source: Source): string } {
  const { arcs, test, where: far, cooccur } = pattern;
  const bound: Test | undefined = cooccur
    ? (node, window) => cooccurringWords(window as Machine, cooccur, node).length > 0
    : undefined;
  const condition = { type: "arc", test, arcs, far } as const;
  return {
    find: conditions.finder(condition, bound),
    possible: (source) => conditions.arcTest(condition, source, bound),
  };
}

export function compileWalk(action: Action & { kind: "walk" }, conditions: ConditionCompiler): CompiledAction {
  const { cooccur, test } = action.pattern;
  const { find, possible } = compilePattern(action.pattern, conditions);
  const send = new MessageList(action.send);
  const limit = action.once ? 1 : ALL;
  const run: Step = (machine, visit) => {
    const links: Link[] = [];
    find(visit.node, machine, links, limit);
    for (let index = 0; index < links.length; index++) {
      const link = links[index] as Link;
      // A sister's rules may have reached this arc in the meantime.
      if (link.arc?.done && test === "open") continue;
      if (cooccur) machine.setWord(link.node, cooccurringWords(machine, cooccur, link.node)[0]);
      if (!machine.walk(visit, link, send, index, links.length)) return "backtrack";
    }
    return undefined;
  };
  return { run, possible };
}

/** Names an arc for later rules. With `through`, the search goes on below the nodes that pass that test. */
export function compilePick(action: Action & { kind: "pick" }, conditions: ConditionCompiler): CompiledAction {
  const { find, possible } = compilePattern(action.pattern, conditions);
  const through = conditions.optional(action.through);
  const key = keyOf(action.as);
  function search(node: PlanNode, machine: Machine): Link | undefined {
    const links: Link[] = [];
    find(node, machine, links, 1);
    if (links.length > 0 || !through) return links[0];
    const searched = new Set([node]);
    for (const each of searched) {
      if (each !== node) find(each, machine, links, 1);
      if (links.length > 0) break;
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
  return { run, possible: through ? (source) => `${source.constant(search)}(n, e) !== undefined` : possible };
}

/** Leaves the node at the end of an arc unsaid, on purpose; with no arc, the window's own node. */
export function compileOmit({ pattern }: Action & { kind: "omit" }, conditions: ConditionCompiler): CompiledAction {
  if (!pattern) return { run: (machine, visit) => void machine.omit(visit.node, undefined) };
  const { find, possible } = compilePattern(pattern, conditions);
  const run: Step = (machine, visit) => {
    const links: Link[] = [];
    find(visit.node, machine, links, ALL);
    for (const { arc, node } of links) machine.omit(node, arc);
    return undefined;
  };
  return { run, possible };
}
