import { append } from "../../collections.ts";
import { type Place, suggest } from "../../errors.ts";
import { CATEGORIES } from "../../network/vocabulary.ts";
import { messageName } from "../../window/messages.ts";
import { ARC_NAMES, ENGINE_FEATURES, ENGINE_NAMES } from "./engine-names.ts";
import type { Findings } from "./findings.ts";
import type { GrammarParts } from "./grammar-parts.ts";
import type { Mentions } from "./mentions.ts";

const WORD = "word";

/** The built-in names whose values are few and fixed. */
const CLOSED_NAMES = new Map<string, readonly string[]>([
  ["category", CATEGORIES],
  ["relation", ARC_NAMES],
]);

/** Finds comparisons with a value that the name never has, such as `case=subjct`. */
function checkValues({ tests }: Mentions, sent: Map<string, string[]>, findings: Findings): void {
  for (const { item: test, place } of tests) {
    if (test.type !== "compare" || (test.operator !== "=" && test.operator !== "!=")) continue;
    const steps = test.path.replace(/^\$/, "").split(".");
    const name = steps.at(-1) ?? "";
    if (steps.includes(WORD)) continue;
    const [closed, values] = [CLOSED_NAMES.get(name), sent.get(name)];
    // A value that is copied from elsewhere could be anything.
    const open = !values || ENGINE_NAMES.includes(name) || values.some((value) => value.startsWith("$"));
    for (const value of test.value.split("|").filter((option) => !option.startsWith("$"))) {
      if (closed) findings.expect(name, value, closed, place);
      else if (!open && !values.includes(value))
        findings.warn(
          "value-never-sent",
          `"${name}" is compared with "${value}", which nothing sends${suggest(value, values)}`,
          place,
        );
    }
  }
}

/** Finds the messages and word features that rules test and nothing sets. */
export function checkMessages(
  grammar: GrammarParts,
  mentions: Mentions,
  wordFeatures: string[],
  findings: Findings,
): void {
  const sent = new Map<string, string[]>();
  for (const { item } of mentions.settings) {
    const name = messageName(item);
    for (const value of item.slice(name.length + 1).split("|")) append(sent, name, value);
  }
  const names = [...ENGINE_NAMES, ...sent.keys()];
  const terms = grammar.terms.map(({ name }) => name);
  const reworded = mentions.actions.flatMap(({ item }) => (item.kind === "reword" ? (item.line?.slice(1) ?? []) : []));
  const features = [...new Set([...ENGINE_FEATURES, ...wordFeatures, ...reworded.map(messageName)])];

  function checkPath(path: string, place: Place): void {
    const steps = path.replace(/^\$/, "").split(".");
    const wordAt = steps.includes(WORD) ? steps.indexOf(WORD) : steps.length;
    for (const name of steps.slice(0, wordAt).filter((step) => !names.includes(step))) {
      const hint = terms.includes(name)
        ? "; the term of that name can only stand alone, with no $ or dot"
        : suggest(name, [...names, ...terms]);
      findings.error("never-sent", `"${name}" is tested or read, and nothing sends or sets it${hint}`, place);
    }
    const feature = steps[wordAt + 1];
    if (feature !== undefined && !features.includes(feature))
      findings.warn("unknown-feature", `no word has the feature "${feature}"${suggest(feature, features)}`, place);
  }

  for (const { item, place } of mentions.reads) checkPath(item, place);
  for (const { name, place } of grammar.inherited) checkPath(name, place);
  for (const { item: test, place } of mentions.tests) {
    if (test.type !== "path") continue;
    if (!terms.includes(test.path)) checkPath(test.path, place);
    else if (test.far)
      findings.error("invalid-condition", `"${test.path}" is a term, so the test in its brackets is ignored`, place);
  }
  checkValues(mentions, sent, findings);
}
