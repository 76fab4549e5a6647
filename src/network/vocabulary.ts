// The one list of the interlingua's names. The TypeScript types and the JSON Schema both come from it.

export const RELATION_GROUPS = {
  participants: ["causer", "agent", "theme", "recipient", "object", "complement", "partner", "beneficiary"],
  circumstances: ["instrument", "means", "material", "manner", "degree", "basis", "about", "circumstance"],
  spaceAndTime: ["place", "source", "goal", "path", "time", "time-from", "time-to", "duration", "frequency"],
  betweenEvents: ["cause", "purpose", "result", "condition", "concession", "after", "before", "while"],
  insideNounPhrase: ["modifier", "possessor", "quantity", "ordinal", "apposition", "content"],
  discourse: ["comment", "addressee"],
  coordination: ["member"],
  failedAnalysis: ["undefined-near", "undefined-far"],
} as const;

export const ATTRIBUTE_GROUPS = {
  tense: ["past", "present", "future"],
  aspect: ["about-to", "begin", "progress", "continue", "finish", "result", "experience", "habit"],
  polarity: ["negative"],
  speechAct: ["question", "imperative", "request", "invitation", "exclamation"],
  modality: ["can", "may", "must", "should", "want", "might", "need", "would"],
  viewpoint: ["topic", "focus", "passive", "also", "only", "even", "quoted", "among-others", "aside"],
  reference: ["definite", "indefinite", "generic", "uncounted", "plural", "this", "that"],
  asking: ["asked"],
  degree: ["comparative", "superlative", "equative"],
  position: ["on", "under", "above", "inside", "near", "beside", "behind", "in-front", "between"],
  register: ["polite", "formal"],
} as const;

export type Relation = (typeof RELATION_GROUPS)[keyof typeof RELATION_GROUPS][number];
export type Attribute = (typeof ATTRIBUTE_GROUPS)[keyof typeof ATTRIBUTE_GROUPS][number];

export const RELATIONS: readonly Relation[] = Object.values(RELATION_GROUPS).flat();
export const ATTRIBUTES: readonly Attribute[] = Object.values(ATTRIBUTE_GROUPS).flat();

/** A node may carry at most one attribute of each of these sets. */
export const EXCLUSIVE_ATTRIBUTES: readonly (readonly Attribute[])[] = [
  ATTRIBUTE_GROUPS.tense,
  ["question", "imperative", "request", "invitation"],
  ["definite", "indefinite", "generic"],
  ["this", "that", "indefinite"],
  ["uncounted", "indefinite"],
  ATTRIBUTE_GROUPS.degree,
  ATTRIBUTE_GROUPS.position,
];

/** For each attribute of those sets, the ones that it excludes. */
export const RIVAL_ATTRIBUTES: ReadonlyMap<string, readonly Attribute[]> = new Map(
  EXCLUSIVE_ATTRIBUTES.flat().map((attribute) => [
    attribute,
    EXCLUSIVE_ATTRIBUTES.filter((set) => set.includes(attribute))
      .flat()
      .filter((other) => other !== attribute),
  ]),
);

/** Whether a node already has an attribute that excludes this one. */
export function isExcluded(attribute: string, has: (rival: Attribute) => boolean): boolean {
  return RIVAL_ATTRIBUTES.get(attribute)?.some(has) ?? false;
}

/** The keys that say what a node is. Only the first three may stand together. */
export const NODE_KINDS = [
  "concept",
  "name",
  "word",
  "value",
  "date",
  "literal",
  "scope",
  "empty",
  "temporary",
] as const;

/** The built-in concepts that the engine must know: those that let clauses share a predicate, and the vaguest predicate. */
export const SHARING_COORDINATORS: readonly string[] = ["and", "or"];
export const VAGUE_PREDICATE = "do.v";

/** The suffix that points a relation the other way. */
export const INVERSE = "-of";

/** What kind of thing a concept is, in any language. A word's own part of speech may differ from it. */
export const CATEGORIES = [
  "noun",
  "verb",
  "adjective",
  "adverb",
  "pronoun",
  "quantifier",
  "coordinator",
  "relator",
  "interjection",
] as const;

export type Category = (typeof CATEGORIES)[number];
