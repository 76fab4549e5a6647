import { interned } from "../collections.ts";
import type { Word } from "../lexicon/word.ts";
import { unescapeText } from "../lexicon/word-records.ts";
import { keyOf, type Value } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan-node.ts";
import type { Environment } from "./environment.ts";

export type Reader = (node: PlanNode, environment: Environment) => Value | undefined;

export function isLink(value: Value | undefined): value is Link {
  return typeof value === "object" && !Array.isArray(value);
}

/** Zero is a value like any other: only a missing or cleared message is false. */
export function isSet(value: Value | undefined): boolean {
  return value !== undefined && value !== false;
}

/** A message hides a fact of the same name. */
export function readName(node: PlanNode, key: number): Value | undefined {
  return node.basket.read(key) ?? node.facts.read(key);
}

export function hasName(node: PlanNode, key: number): boolean {
  return isSet(readName(node, key));
}

/** The most nodes that a search below a node looks at, so that a test costs the same in a network of any size. */
const SEARCH_LIMIT = 200;

/** A node and the nodes said under it, nearest first. */
export function below(node: PlanNode): PlanNode[] {
  const found = [node];
  for (let at = 0; at < found.length && found.length <= SEARCH_LIMIT; at++) {
    const { out, in: into } = found[at] as PlanNode;
    for (const { hangs, to } of out) if (!hangs && !to.stay && !found.includes(to)) found.push(to);
    for (const { hangs, from } of into) if (hangs && !from.stay && !found.includes(from)) found.push(from);
  }
  return found;
}

const AGAIN = keyOf("again");

export const BUILT_IN_NAMES: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ["self", (node) => node.self],
  ["from", (node) => node.stay?.entry],
  ["relation", (node) => node.stay?.entry?.arc?.relation],
  ["category", (node) => node.category],
  ["headword", (node) => node.sense?.lemma],
  // On the window's own node, the visit that is under way does not count.
  ["mentioned", (node, { window }) => (node === window ? node.basket.read(AGAIN) : node.lastSentence !== undefined)],
  ["stated-sense", (node) => node.hasStatedSense()],
  ["speaking", (node) => node.stay !== undefined],
  ["dependents", (node) => node.countDependents()],
  ["size", (node) => (node.out.length === 0 && node.hangingBits === 0 ? 1 : below(node).length)],
]);

/** What follows `word.` and is not a feature. */
export const WORD_TEXTS: ReadonlyMap<string, (word?: Word) => string | undefined> = new Map([
  ["lemma", (word?: Word) => word?.lemma],
  ["reading", (word?: Word) => word?.reading],
  ["spelling", (word?: Word) => (word?.reading ? `${word.lemma}/${word.reading}` : word?.lemma)],
]);

export function constantOf(text: string): string | number {
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : interned(unescapeText(text));
}
