// The names that the engine itself gives, which a rule may test although no rule or dictionary sets them.

import { BUILT_IN_NAMES } from "../../conditions/paths.ts";
import { SCOPE } from "../../network/relations.ts";
import { ATTRIBUTES, CATEGORIES, RELATIONS } from "../../network/vocabulary.ts";
import { ANTECEDENT } from "../../prepare/attach.ts";
import { WINDOW_MESSAGES } from "../../window/rules.ts";

const CONTENT = ["name", "value", "literal", "empty", "date", "year", "month", "day", "hour", "minute", "second"];
const PREPARED = ["default-tense", "inferred", "gapped", "cut-off", "verb-class", "aspects", "outer-step"];
const ASPECT_STEP = ["step", "aspect-before", "aspect-after", "innermost"];

export const ENGINE_NAMES: readonly string[] = [
  ...BUILT_IN_NAMES.keys(),
  ...WINDOW_MESSAGES,
  ...ATTRIBUTES,
  ...CONTENT,
  ...PREPARED,
  ...ASPECT_STEP,
];

export const ENGINE_FEATURES: readonly string[] = [
  ...["lemma", "reading", "spelling", "category", "verbatim", "pinned", "unknown", "onset"],
  ...CATEGORIES.map((category) => `derived-${category}`),
];

export const ARC_NAMES: readonly string[] = [...RELATIONS, SCOPE, ANTECEDENT];
