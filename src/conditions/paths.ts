import type { Word } from "../lexicon/word.ts";
import { unescapeText } from "../lexicon/word-records.ts";
import type { Link, PlanNode, Value } from "../network/plan.ts";
import type { Environment } from "./environment.ts";

export type Reader = (node: PlanNode, environment: Environment) => Value | undefined;

export function isLink(value: Value | undefined): value is Link {
  return typeof value === "object" && !Array.isArray(value);
}

/** Zero is a value like any other: only a missing or cleared message is false. */
export function isSet(value: Value | undefined): boolean {
  return value !== undefined && value !== false;
}

/** The most nodes that a search below a node looks at, so that a test costs the same in a network of any size. */
const SEARCH_LIMIT = 200;

/** The nodes said under a node, nearest first. */
export function below(node: PlanNode): PlanNode[] {
  const found = new Set([node]);
  for (const each of found) {
    if (found.size > SEARCH_LIMIT) break;
    for (const link of each.dependents()) if (!link.node.stay) found.add(link.node);
  }
  return [...found].slice(1);
}

export const BUILT_IN_NAMES: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ["self", (node) => ({ node })],
  ["from", (node) => node.stay?.entry],
  ["relation", (node) => node.stay?.entry?.arc?.relation],
  ["category", (node) => node.category],
  ["headword", (node) => node.sense?.lemma],
  // On the window's own node, the visit that is under way does not count.
  [
    "mentioned",
    (node, { window }) => (node === window ? node.stay?.basket.has("again") : node.lastSentence !== undefined),
  ],
  ["speaking", (node) => node.stay !== undefined],
  ["dependents", (node) => node.dependents().length],
  ["size", (node) => 1 + below(node).length],
]);

function spellingOf(word: Word | undefined): string | undefined {
  return word?.reading ? `${word.lemma}/${word.reading}` : word?.lemma;
}

function compileSteps([step = "", ...rest]: string[]): Reader {
  if (step === "word") {
    const [feature = "lemma"] = rest;
    if (feature === "lemma" || feature === "reading") return (node, environment) => environment.wordOf(node)?.[feature];
    if (feature === "spelling") return (node, environment) => spellingOf(environment.wordOf(node));
    return (node, environment) => environment.wordOf(node)?.features[feature];
  }
  const read: Reader = BUILT_IN_NAMES.get(step) ?? ((node) => node.stay?.basket.get(step) ?? node.facts.get(step));
  if (rest.length === 0) return read;
  const next = compileSteps(rest);
  return (node, environment) => {
    const value = read(node, environment);
    return isLink(value) ? next(value.node, environment) : undefined;
  };
}

/** `tense`, `word.class` or `subject.word.gender`, read from the tested node; with a `$`, from the window's node. */
export function compilePath(path: string): Reader {
  if (!path.startsWith("$")) return compileSteps(path.split("."));
  const read = compileSteps(path.slice(1).split("."));
  return (_node, environment) => read(environment.window, environment);
}

/** A `$path`, a number or a word. `$a|$b|c` is the first of them that has a value. */
export function compileValue(text: string): Reader {
  const options = text.split("|").map((option): Reader => {
    if (option.startsWith("$")) return compilePath(option);
    const constant = /^-?\d+(\.\d+)?$/.test(option) ? Number(option) : unescapeText(option);
    return () => constant;
  });
  const [only] = options;
  if (only && options.length === 1) return only;
  return (node, environment) => {
    for (const option of options) {
      const value = option(node, environment);
      // A flag is set, and has no text to give.
      if (isSet(value) && value !== true) return value;
    }
    return undefined;
  };
}
