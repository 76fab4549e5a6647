import { asList } from "../../collections.ts";
import { REPLACED } from "../../compile/grammar.ts";
import { everyRule } from "../../compile/rules.ts";
import { ANY } from "../../conditions/arcs.ts";
import { type Place, suggest } from "../../errors.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import { INVERSE } from "../../network/vocabulary.ts";
import { ENTRY_MODULE, LEFTOVERS_MODULE, type Rule } from "../../window/rules.ts";
import type { ConceptScope } from "./concepts.ts";
import { type DictionaryFiles, namesUnder } from "./dictionary.ts";
import { ARC_NAMES } from "./engine-names.ts";
import type { Findings } from "./findings.ts";
import type { GrammarParts } from "./grammar-parts.ts";
import type { Mentions } from "./mentions.ts";

/** The options of `a|$b` that are fixed names. */
const constants = (text: string): string[] => text.split("|").filter((option) => !option.startsWith("$"));

/** Checks the relations and the kinds of concept that rules name. */
export function checkVocabulary(
  { arcs, tests }: Mentions,
  { concepts, kinds }: ConceptScope,
  findings: Findings,
): void {
  const relations = [ANY, ...ARC_NAMES].flatMap((name) => [name, name + INVERSE]);
  for (const { item, place } of arcs)
    for (const name of constants(item)) findings.expect("relation", name, relations, place);
  for (const { item: test, place } of tests) {
    for (const kind of test.type === "is" ? test.kinds : []) {
      if (kinds.includes(kind) || concepts.idOf(kind)) continue;
      const senses = concepts.everySense(parseHeadword(kind).lemma).map(({ name }) => name);
      const hint = suggest(kind, senses.length > 0 ? senses : kinds);
      findings.error("unknown-concept", `"is ${kind}" names no concept, group or trait${hint}`, place);
    }
  }
}

/** Checks what rules ask of the dictionary. */
export function checkDictionaryUse(
  { actions }: Mentions,
  files: DictionaryFiles,
  { concepts }: ConceptScope,
  findings: Findings,
): void {
  const [formats, groups] = [namesUnder(files, "numerals"), namesUnder(files, "groups")];
  const [relations, morphemes] = [namesUnder(files, "cooccurrence"), namesUnder(files, "morphemes")];
  for (const { item: action, place } of actions) {
    const cooccur = action.kind === "emit" ? action.cooccur : "pattern" in action ? action.pattern?.cooccur : undefined;
    if (cooccur) findings.expect("co-occurrence relation", cooccur, relations, place);
    if (action.kind === "numeral")
      for (const name of constants(action.format)) findings.expect("numeral format", name, formats, place);
    if (action.kind !== "emit") continue;
    for (const name of action.items.flatMap(constants)) {
      if (action.by === "group") findings.expect("word group", name, groups, place);
      else if (action.by === "concept" && concepts.senses(name).length === 0)
        findings.error("unknown-concept", `unknown concept "${name}"`, place);
      // Any other name is a plain word, but one that is written like an ending can hardly be meant so.
      else if (action.by === "headword" && /^-\p{L}/u.test(name) && !morphemes.includes(name))
        findings.warn(
          "unknown-morpheme",
          `"${name}" is no morpheme, and would be output as it is${suggest(name, morphemes)}`,
          place,
        );
    }
  }
}

function callsIn(rules: Rule[]): string[] {
  return everyRule(rules).flatMap(({ actions }) =>
    actions.flatMap((action) => (action.kind === "call" ? [action.module] : [])),
  );
}

/** Finds calls to missing modules, and modules that nothing calls. */
export function checkCalls({ modules }: GrammarParts, { actions }: Mentions, findings: Findings): void {
  const names = modules.map(({ name }) => name);
  for (const { item, place } of actions) if (item.kind === "call") findings.expect("module", item.module, names, place);
  const reached = new Set([ENTRY_MODULE, LEFTOVERS_MODULE]);
  for (const name of reached)
    for (const module of modules)
      if (module.name === name) for (const called of callsIn(module.rules)) reached.add(called);
  for (const { name, place } of names.includes(ENTRY_MODULE) ? modules : []) {
    if (reached.has(name) || name.endsWith(REPLACED)) continue;
    findings.warn("unused-module", `no chain of calls leads to the module "${name}", so its rules never fire`, place);
  }
}

/** Finds names that are given twice. A pack may redefine a term, so only those of one layer are compared. */
export function checkDuplicates(
  { modules, terms, rewrites }: GrammarParts,
  layerOf: (place: Place) => number,
  findings: Findings,
): void {
  function expectDistinct(kind: string, items: { name: string; place: Place }[]): void {
    const seen = new Map<string, Place>();
    for (const { name, place } of items) {
      const key = `${layerOf(place)} ${name}`;
      const first = seen.get(key) ?? place;
      seen.set(key, first);
      if (first !== place)
        findings[kind === "term" ? "error" : "warn"](
          "duplicate-name",
          `the ${kind} name "${name}" is also given at ${first.file}:${first.line}`,
          place,
        );
    }
  }
  expectDistinct("term", terms);
  expectDistinct("rewrite", rewrites);
  for (const { rules } of modules) {
    // The ids of unnamed rules hold a dot or a bare number, and differ whenever the named ones above them do.
    const named = everyRule(rules).flatMap(({ id, place }) =>
      asList(/#([^.]+)$/.exec(id)?.[1]).map((name) => ({ name, place })),
    );
    expectDistinct("rule", named);
  }
}
