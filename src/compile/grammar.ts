import { tokens } from "../collections.ts";
import { type Condition, parseCondition } from "../conditions/syntax.ts";
import type { GrammarRecords } from "../engine/data.ts";
import { located, MadoError, type Place, suggest } from "../errors.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { MemoryTable } from "../lexicon/table.ts";
import { ANY_PREDICATE } from "../prepare/restructure.ts";
import type { Rewrite } from "../prepare/rewrite-rules.ts";
import type { Rule } from "../window/rules.ts";
import { type DataFile, readDataFile, type SourceFile } from "./data-file.ts";
import { readSides, rewritesIn } from "./rewrites.ts";
import { type RuleFile, ruleSchema } from "./rule-schema.ts";
import { everyRule, readRules } from "./rules.ts";

/** A module that a pack replaces can still be called, by its name and this suffix. */
export const REPLACED = ".base";

/** Compiles one language's rule files. `layers` runs from the shipped files to the topmost pack. */
export function compileGrammar(
  language: string,
  layers: SourceFile[][],
  concepts: Concepts,
): MemoryTable<GrammarRecords> {
  const table = new MemoryTable<GrammarRecords>();
  const parsed = layers.map((sources) => sources.map((source) => readDataFile<RuleFile>(source, ruleSchema)));
  const terms = gatherTerms(parsed);
  table.set("header", "", {
    terms,
    inherited: [...new Set(parsed.flat().flatMap(({ data }) => tokens(data.inherited)))],
  });

  const modules = gatherModules(language, parsed);
  for (const [name, rules] of modules) table.set("module", name, rules);
  const rewrites = parsed
    .toReversed()
    .flat()
    .flatMap((file) => gatherRewrites(language, file, concepts));
  rewrites.forEach((rewrite, rank) => {
    const keys = rewrite.match.concepts.map((name) =>
      parseHeadword(name).sense ? concepts.expectId(name) : parseHeadword(name).lemma,
    );
    for (const key of keys.length > 0 ? new Set(keys) : [ANY_PREDICATE])
      table.ensure("rewrites", key, []).push({ ...rewrite, rank });
  });
  table.set("catalog", "", {
    modules: [...modules.keys()],
    rewrites: rewrites.map(({ id, place }) => ({ id, place })),
  });
  return table;
}

/** A pack may replace a term or a module, but within one layer a second definition is a slip. */
function claim(owners: Map<string, string>, what: string, place: Place): void {
  const owner = owners.get(what);
  if (owner !== undefined) throw new MadoError("invalid-rule", `the ${what} is also defined in ${owner}`, place);
  owners.set(what, place.file ?? "");
}

function gatherTerms(layers: DataFile<RuleFile>[][]): Record<string, Condition> {
  const terms = new Map<string, Condition>();
  for (const files of layers) {
    const owners = new Map<string, string>();
    for (const { data, place } of files) {
      for (const [name, text] of Object.entries(data.terms ?? {})) {
        claim(owners, `term "${name}"`, place("terms", name));
        terms.set(
          name,
          located(place("terms", name), () => parseCondition(text)),
        );
      }
    }
  }
  return Object.fromEntries(terms);
}

function gatherModules(language: string, layers: DataFile<RuleFile>[][]): Map<string, Rule[]> {
  const modules = new Map<string, Rule[]>();
  for (const files of layers) {
    const owners = new Map<string, string>();
    for (const { data, place } of files) {
      for (const [name, written] of Object.entries(data.modules ?? {})) {
        claim(owners, `module "${name}"`, place("modules", name));
        const replaced = modules.get(name);
        if (replaced && !modules.has(name + REPLACED)) modules.set(name + REPLACED, replaced);
        modules.set(name, readRules(written, `${language}/${name}`, place, ["modules", name]));
      }
    }
  }
  for (const { actions, place } of everyRule([...modules.values()].flat())) {
    for (const action of actions) {
      if (action.kind !== "call" || modules.has(action.module)) continue;
      throw new MadoError(
        "unknown-module",
        `unknown module "${action.module}"${suggest(action.module, [...modules.keys()])}`,
        place,
      );
    }
  }
  return modules;
}

function gatherRewrites(language: string, file: DataFile<RuleFile>, concepts: Concepts): Omit<Rewrite, "rank">[] {
  return rewritesIn(file, language).map((written) => {
    const { kind, name, place } = written;
    return { id: `${language}/${kind}#${name}`, place, ...located(place, () => readSides(written, concepts)) };
  });
}
