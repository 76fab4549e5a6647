// The code for paths and comparisons.

import { interned } from "../collections.ts";
import { keyOf, type Value } from "../network/messages.ts";
import { meets, needsOfPath } from "./needs.ts";
import { BUILT_IN_NAMES, constantOf, isLink, type Reader, WORD_TEXTS } from "./paths.ts";
import { Source } from "./source.ts";
import type { Condition } from "./syntax.ts";

function same(a: Value | undefined, b: Value | undefined): boolean {
  if (isLink(a)) return isLink(b) && a.node === b.node;
  return a !== undefined && (a === b || (typeof b === "number" && a === String(b)));
}

function steps(node: string, [step = "", ...rest]: string[], source: Source): string {
  const needs = needsOfPath([step, ...rest].join("."));
  const ifMarked = (value: string): string => (needs ? `(${meets(needs, node)} ? ${value} : undefined)` : value);
  if (step === "word") {
    const [feature = "lemma"] = rest;
    const text = WORD_TEXTS.get(feature);
    if (text) return `${source.constant(text)}(e.wordOf(${node}))`;
    return ifMarked(`e.wordOf(${node})?.features[${source.constant(interned(feature))}]`);
  }
  const builtIn = BUILT_IN_NAMES.get(step);
  const value = builtIn ? `${source.constant(builtIn)}(${node}, e)` : ifMarked(`readName(${node}, ${keyOf(step)})`);
  return rest.length === 0 ? value : `(isLink(w = ${value}) ? ${steps("w.node", rest, source)} : undefined)`;
}

/** `tense`, `word.class` or `subject.word.gender`, read from the tested node; with a `$`, from the window's node. */
export function pathCode(path: string, source: Source): string {
  if (path === "category") return "n.category";
  return steps(path.startsWith("$") ? "e.window" : "n", path.replace(/^\$/, "").split("."), source);
}

function operandCode(text: string, source: Source): string {
  return text.startsWith("$") ? pathCode(text, source) : source.constant(constantOf(text));
}

/** A `$path`, a number or a word. `$a|$b|c` is the first of them that has a value; a flag has none to give. */
export function valueCode(text: string, source: Source): string {
  const options = text.split("|").map((option) => operandCode(option, source));
  if (options.length === 1) return options[0] as string;
  return `(${options.map((option) => `(v = ${option}) !== undefined && typeof v !== "boolean" ? v : `).join("")}undefined)`;
}

export function compileValue(text: string): Reader {
  const source = new Source();
  return source.link(`return ${valueCode(text, source)};`);
}

export function comparisonCode({ path, operator, value }: Condition & { type: "compare" }, source: Source): string {
  const left = pathCode(path, source);
  if (operator !== "=" && operator !== "!=")
    return `(Number(${left}) ${operator} Number(${operandCode(value, source)}))`;
  const options = value.split("|").map((text) => {
    const isWord = !text.startsWith("$") && typeof constantOf(text) === "string";
    return isWord ? `v === ${operandCode(text, source)}` : `${source.constant(same)}(v, ${operandCode(text, source)})`;
  });
  return `${operator === "=" ? "" : "!"}((v = ${left}) !== undefined && (${options.join(" || ")}))`;
}
