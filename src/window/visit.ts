import { keyOf, Messages } from "../network/messages.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import type { Code, Visit } from "./machine.ts";

const NO_CALLERS: Code[] = [];
const AGAIN = keyOf("again");
const SINCE = keyOf("since");
const WITHIN = keyOf("within");
const UNSAID = keyOf("unsaid");
const FIRST = keyOf("first");
const LAST = keyOf("last");
const SIBLINGS = keyOf("siblings");

/** A visit whose basket says what the window knows of the node's earlier mentions. */
export function startVisit(node: PlanNode, arc: Arc | undefined, sentence: number): Visit {
  const basket = new Messages(node);
  if (node.lastSentence !== undefined) {
    basket.write(AGAIN, true);
    basket.write(SINCE, sentence - node.lastSentence);
  }
  if (node.stay) basket.write(WITHIN, true);
  if (arc?.unsaid) basket.write(UNSAID, true);
  return {
    node,
    entry: arc && { arc, node: arc.to === node ? arc.from : arc.to },
    basket,
    replies: new Messages(),
    rule: undefined,
    callers: NO_CALLERS,
    base: 0,
    choices: undefined,
    restart: undefined,
    paused: undefined,
  };
}

/** Tells a visit its place among the arcs that one `walk` takes. */
export function placeAmongSisters({ basket }: Visit, index: number, siblings: number): void {
  if (index === 0) basket.write(FIRST, true);
  if (index === siblings - 1) basket.write(LAST, true);
  basket.write(SIBLINGS, siblings);
}
