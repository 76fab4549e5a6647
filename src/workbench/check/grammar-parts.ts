import { tokens } from "../../collections.ts";
import type { DataFile } from "../../compile/data-file.ts";
import { REPLACED } from "../../compile/grammar.ts";
import { readSides, rewritesIn } from "../../compile/rewrites.ts";
import type { RuleFile, WrittenRule } from "../../compile/rule-schema.ts";
import { readRules } from "../../compile/rules.ts";
import { type Condition, parseCondition } from "../../conditions/syntax.ts";
import type { Place } from "../../errors.ts";
import type { Concepts } from "../../lexicon/concepts.ts";
import type { PatternNode } from "../../prepare/rewrite-rules.ts";
import type { Path } from "../../readers/yaml-source.ts";
import type { Rule } from "../../window/rules.ts";
import type { Findings } from "./findings.ts";

type File = DataFile<RuleFile>;

/** One language's grammar, with whatever could not be compiled reported and left out. */
export interface GrammarParts {
  terms: { name: string; place: Place; condition?: Condition }[];
  /** Those that a pack replaces too, as `NAME.base`. */
  modules: { name: string; place: Place; rules: Rule[] }[];
  rewrites: { name: string; place: Place; match: PatternNode; replace: PatternNode }[];
  inherited: { name: string; place: Place }[];
}

const INNER_LISTS = ["then", "first", "else"] as const;

/** The rules, with each faulty one cut down to what it sets and calls, so that one fault does not bring others. */
function soundRules(rules: WrittenRule[], path: Path, file: File, findings: Findings): WrittenRule[] {
  return rules.map((rule, index) => {
    const here = [...path, index];
    const { then: _then, first: _first, else: _else, ...own } = rule;
    const place = file.place(...here);
    const sound = findings.attempt(place, () => readRules([own], "", () => place, []));
    const define = [own.define, own.reply, own.remember, own.send, own.as].flatMap(tokens);
    // A condition on a built-in name keeps the stand-in from hiding the rules after it.
    const mended: WrittenRule = sound
      ? own
      : { if: `size=${index}`, alternative: true, define, ...(own.call && { call: own.call }) };
    for (const key of INNER_LISTS) if (rule[key]) mended[key] = soundRules(rule[key], [...here, key], file, findings);
    return mended;
  });
}

function readModules(layers: File[][], findings: Findings): GrammarParts["modules"] {
  const modules: GrammarParts["modules"] = [];
  for (const files of layers) {
    const lower = [...modules];
    for (const file of files) {
      for (const [name, written] of Object.entries(file.data.modules ?? {})) {
        const path = ["modules", name];
        const place = file.place(...path);
        const earlier = modules.find((module) => module.name === name);
        if (earlier && lower.includes(earlier)) earlier.name = name + REPLACED;
        else if (earlier)
          findings.error("duplicate-module", `the module "${name}" is also defined in ${earlier.place.file}`, place);
        modules.push({
          name,
          place,
          rules: readRules(soundRules(written, path, file, findings), name, file.place, path),
        });
      }
    }
  }
  return modules;
}

function readRewrites(language: string, file: File, concepts: Concepts, findings: Findings): GrammarParts["rewrites"] {
  return rewritesIn(file, language).flatMap((written) => {
    const { name, place } = written;
    return findings.attempt(place, () => ({ name, place, ...readSides(written, concepts) })) ?? [];
  });
}

export function readGrammarParts(
  language: string,
  layers: File[][],
  concepts: Concepts,
  findings: Findings,
): GrammarParts {
  const files = layers.flat();
  return {
    terms: files.flatMap(({ data, place }) =>
      Object.entries(data.terms ?? {}).map(([name, text]) => {
        const here = place("terms", name);
        return { name, place: here, condition: findings.attempt(here, () => parseCondition(text)) };
      }),
    ),
    modules: readModules(layers, findings),
    rewrites: files.flatMap((file) => readRewrites(language, file, concepts, findings)),
    inherited: files.flatMap(({ data, place }) =>
      tokens(data.inherited).map((name) => ({ name, place: place("inherited") })),
    ),
  };
}
