import { asList } from "../collections.ts";
import { MadoError, type Place } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { INVERSE, RELATIONS } from "../network/vocabulary.ts";
import { type PatternNode, patternNodes } from "../prepare/rewrite-rules.ts";
import type { DataFile } from "./data-file.ts";
import type { RuleFile, WrittenPattern } from "./rule-schema.ts";
import { optionalCondition } from "./rules.ts";

const ROOT = "$root";

function readPattern(written: WrittenPattern | string, fallback: string, concepts: Concepts): PatternNode {
  const node = typeof written !== "string" ? written : written.startsWith("$") ? { id: written } : { concept: written };
  const names = node.concept?.split("|") ?? [];
  for (const name of names) {
    if (concepts.senses(name).length === 0) throw new MadoError("unknown-concept", `unknown concept "${name}"`);
  }
  const tests = [node.if && `(${node.if})`, node.unless && `not (${node.unless})`].filter(Boolean);
  const arcs = RELATIONS.flatMap((relation) =>
    [false, true].flatMap((inverse) => {
      const key = inverse ? relation + INVERSE : relation;
      const targets = asList<WrittenPattern | string>((node as WrittenPattern)[key] as string | undefined);
      return targets.map((target, index) => ({
        relation,
        inverse,
        node: readPattern(target, `${fallback}/${key}${index}`, concepts),
      }));
    }),
  );
  return {
    variable: node.id === undefined ? fallback : node.id.replace(/^\$?/, "$"),
    concepts: names,
    word: node.word,
    condition: optionalCondition(tests.length > 0 ? tests.join(" and ") : undefined),
    attributes: node.attributes ?? [],
    carry: node.carry ?? {},
    arcs,
  };
}

export interface WrittenRewrite {
  kind: "rewrite" | "transfer";
  name: string;
  place: Place;
  from: WrittenPattern | string;
  to: WrittenPattern | string;
}

/** A file's rewrites, then one from each other side of a transfer to the language's own side. */
export function rewritesIn({ data, place }: DataFile<RuleFile>, language: string): WrittenRewrite[] {
  const rewrites = (data.rewrites ?? []).map(({ name, match: from, replace: to }, index): WrittenRewrite => {
    return { kind: "rewrite", name, place: place("rewrites", index), from, to };
  });
  const transfers = (data.transfers ?? []).flatMap(({ name, only = language, ...sides }, index): WrittenRewrite[] => {
    const { [language]: to, ...others } = sides;
    if (to === undefined || only !== language) return [];
    return Object.values(others).map((from) => ({
      kind: "transfer",
      name,
      place: place("transfers", index),
      from,
      to,
    }));
  });
  return [...rewrites, ...transfers];
}

/** Reads the two sides of a rewrite. Their roots are one node unless an `id` says otherwise. */
export function readSides(
  { from, to }: WrittenRewrite,
  concepts: Concepts,
): { match: PatternNode; replace: PatternNode } {
  const [match, replace] = [readPattern(from, "match", concepts), readPattern(to, "replace", concepts)];
  if (match.variable === "match") match.variable = ROOT;
  if (replace.variable === "replace") replace.variable = match.variable;
  const defined = [
    ...patternNodes(match),
    ...patternNodes(replace).filter((node) => node.concepts.length > 0 || node.word),
  ];
  for (const { variable } of patternNodes(replace)) {
    if (!defined.some((node) => node.variable === variable)) {
      throw new MadoError("invalid-rule", `the replacement's node ${variable} is not in the match and has no concept`);
    }
  }
  return { match, replace };
}
