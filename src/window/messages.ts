// The code for a rule's messages: `flag`, `key=value`, `key=$path` and `-flag`, which clears a message or hides an attribute.

import type { Environment } from "../conditions/environment.ts";
import { Source } from "../conditions/source.ts";
import { valueCode } from "../conditions/values.ts";
import { keyOf, type Messages } from "../network/messages.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** Writes the messages of the window's node into a basket, with no trail. */
export type Sender = (node: PlanNode, environment: Environment, basket: Messages) => void;

/** The name that an item of a message list sets. */
export function messageName(item: string): string {
  return item.replace(/^-|=.*/g, "");
}

function messageValue(item: string, source: Source): string {
  const at = item.indexOf("=");
  return at < 0 ? String(!item.startsWith("-")) : `${valueCode(item.slice(at + 1), source)} ?? false`;
}

/** Every value is read before any is written, so `a=$b b=$a` swaps. */
function writing(items: string[], source: Source, write: (keyAndValue: string) => string): string {
  const reads = items.map((item, index) => `const m${index} = ${messageValue(item, source)};`);
  const writes = items.map((item, index) => write(`${keyOf(messageName(item))}, m${index}`));
  return `{ ${reads.join(" ")} ${writes.join(" ")} }`;
}

/** The statements that write messages to `target`, so that backtracking can undo it. */
export function messagesCode(items: string[], target: string, source: Source): string {
  return writing(items, source, (keyAndValue) => `e.trail.write(${target}, ${keyAndValue});`);
}

const sendNothing: Sender = () => {};

export function compileSender(items: string[]): Sender {
  if (items.length === 0) return sendNothing;
  const source = new Source();
  return source.link(
    writing(items, source, (keyAndValue) => `basket.write(${keyAndValue});`),
    "basket",
  );
}
