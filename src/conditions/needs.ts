import { bitOf, featureBit } from "../network/marks.ts";
import { keyOf } from "../network/messages.ts";
import { BUILT_IN_NAMES, WORD_TEXTS } from "./paths.ts";

/** Bits, by the field of a node that holds them. A test with these needs is false unless the node has one of them. */
export type Needs = Record<string, number>;

/** The needs of a test that holds if any of these does. A test with no needs leaves the whole with none. */
export function anyOf(options: (Needs | undefined)[]): Needs | undefined {
  const all: Needs = {};
  for (const needs of options) {
    if (!needs) return undefined;
    for (const field in needs) all[field] = (all[field] ?? 0) | (needs[field] as number);
  }
  return all;
}

/** What a node needs for a path from it to lead anywhere. */
export function needsOfPath(path: string): Needs | undefined {
  const [first = "", feature = "lemma"] = path.split(".");
  if (first === "word") return WORD_TEXTS.has(feature) ? undefined : { featureBits: featureBit(feature) };
  if (first.startsWith("$") || BUILT_IN_NAMES.has(first)) return undefined;
  const { field, bit } = bitOf(keyOf(first));
  return { [field]: bit };
}

/** The expression for whether a node meets the needs. */
export function meets(needs: Needs, node = "n"): string {
  const masks = Object.entries(needs).map(([field, bits]) => `${node}.${field} & ${bits}`);
  return `(${masks.join(" | ")}) !== 0`;
}

/** A test that is run only where its needs are met. */
export function guarded(needs: Needs | undefined, test: string): string {
  return needs ? `(${meets(needs)} && ${test})` : test;
}
