// Where a grammar tests, reads and sets names, gathered once for the checks that compare them.

import { everyRule } from "../../compile/rules.ts";
import { type Condition, subconditions } from "../../conditions/syntax.ts";
import type { Place } from "../../errors.ts";
import { patternNodes } from "../../prepare/rewrite-rules.ts";
import type { Action } from "../../window/rules.ts";
import type { GrammarParts } from "./grammar-parts.ts";

export interface At<T> {
  item: T;
  place: Place;
}

export interface Mentions {
  actions: At<Action>[];
  /** Every condition, and every condition inside one. */
  tests: At<Condition>[];
  /** `flag` and `key=value` items that are put into a basket or on a node. */
  settings: At<string>[];
  /** Lists of arcs, such as `agent|object-of`. */
  arcs: At<string>[];
  /** Paths whose value is taken: `$subject.word.class`, or the left side of a comparison. */
  reads: At<string>[];
}

function settingsOf(action: Action): string[] {
  if ("messages" in action) return action.messages;
  if ("send" in action) return action.send;
  return action.kind === "pick" ? [`${action.as}=$self`] : [];
}

function conditionsOf(action: Action): (Condition | undefined)[] {
  return ["pattern" in action ? action.pattern?.where : undefined, "through" in action ? action.through : undefined];
}

/** The texts in an action that may hold `$paths`. */
function valuesOf(action: Action): string[] {
  if (action.kind === "emit") return action.items;
  if (action.kind === "numeral") return [action.value, action.format];
  if (action.kind === "call") return [action.each ?? ""];
  return action.kind === "reword" ? (action.line ?? []).filter((part) => part.startsWith("$")) : [];
}

function spread<T, U>(list: At<T>[], parts: (item: T) => (U | undefined)[]): At<U>[] {
  return list.flatMap(({ item, place }) =>
    parts(item).flatMap((part) => (part === undefined ? [] : [{ item: part, place }])),
  );
}

export function gatherMentions({ terms, modules, rewrites }: GrammarParts): Mentions {
  const rules = everyRule(modules.flatMap((module) => module.rules)).map((item) => ({ item, place: item.place }));
  const patterns = rewrites.map((item) => ({ item, place: item.place }));
  const actions = spread(rules, (rule) => rule.actions);
  const conditions = [
    ...terms.flatMap(({ condition, place }) => (condition ? [{ item: condition, place }] : [])),
    ...spread(rules, (rule) => [rule.condition]),
    ...spread(actions, conditionsOf),
    ...spread(patterns, ({ match }) => patternNodes(match).map((node) => node.condition)),
  ];
  const tests = spread(conditions, (condition) => [...subconditions(condition)]);
  const settings = [
    ...spread(actions, settingsOf),
    ...spread(patterns, ({ replace }) => patternNodes(replace).flatMap((node) => node.attributes)),
  ].filter(({ item }) => !item.startsWith("-"));
  const arcs = [
    ...spread(tests, (test) => (test.type === "arc" ? [test.arcs] : [])),
    ...spread(actions, (action) => ("pattern" in action ? [action.pattern?.arcs] : [])),
    ...spread(patterns, ({ match, replace }) =>
      [match, replace].flatMap(patternNodes).flatMap(({ carry }) => Object.entries(carry).flat()),
    ),
  ];
  const values = [
    ...arcs,
    ...spread(actions, valuesOf),
    ...spread(settings, (setting) => [/=(.*)/.exec(setting)?.[1]]),
    ...spread(tests, (test) => (test.type === "compare" ? [test.value] : [])),
  ];
  const reads = [
    ...spread(values, (value) => value.split("|").filter((option) => /^\$./.test(option))),
    ...spread(tests, (test) => (test.type === "compare" ? [test.path] : [])),
    ...spread(patterns, ({ match }) => patternNodes(match).flatMap((node) => node.attributes)),
  ];
  return { actions, tests, settings, arcs, reads };
}
