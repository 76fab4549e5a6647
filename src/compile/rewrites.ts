import { asList } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { INVERSE, RELATIONS } from "../network/vocabulary.ts";
import { type PatternNode, patternNodes } from "../prepare/rewrite-rules.ts";
import type { WrittenPattern } from "./rule-schema.ts";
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

/** Reads the two sides of a rewrite. Their roots are one node unless an `id` says otherwise. */
export function readSides(
  from: WrittenPattern | string,
  to: WrittenPattern | string,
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
