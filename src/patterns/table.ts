// What patterns know of Japanese and English: the tables under rules/readers/patterns.

import { tokens } from "../collections.ts";

export const LEVELS = ["word", "phrase", "clause"] as const;
export type Level = (typeof LEVELS)[number];

export type Method = `${Level}-pattern` | "analysis";
/** In the order in which they are tried. */
export const METHODS: Method[] = [...LEVELS.map((level) => `${level}-pattern` as const), "analysis"];

/** In units or words. Searching and aligning take time by the cube of the length, and longer pairs align badly. */
export const LONGEST_SENTENCE = 80;
/** In units: what a word variable of a learned pattern may match. */
export const LONGEST_WORD = 4;

/** Every test but `pattern` is a space-separated list, of which one item must fit. */
export interface UnitRule {
  surface?: string;
  lemma?: string;
  /** Beginnings of the part of speech, its fields joined by hyphens. */
  pos?: string;
  form?: string;
  conjugation?: string;
  pattern?: string;
  /** Kinds or symbols of the unit before. */
  after?: string;
  /** Surfaces of the next morpheme. */
  before?: string;
  /** Endings of the lemma, each with what replaces it. One of them must fit. */
  respell?: Record<string, string>;
  kind: string;
  symbol?: string;
  /** The morpheme becomes part of the unit before. */
  join?: boolean;
  /** The symbol of a unit with no text that follows. */
  then?: string;
}

/** A phrase (文節) starts at a unit of one of these kinds, if the kind before it fits too. */
export interface BoundaryRule {
  kind: string;
  after?: string;
  notAfter?: string;
}

export interface Shape {
  first?: string;
  last?: string;
  only?: string;
  with?: string;
  without?: string;
}

export interface VariableClass extends Shape {
  level: Level;
  category: string;
}

export interface AgreementTable {
  subjects: Record<string, string>;
  singular: string;
  plural: string;
  auxiliaries: string;
  contractions: Record<string, string>;
  contracted: Record<string, string>;
  negation: string;
  fullNegation: string;
  openers: string;
  alwaysSubjects: string;
  modals: string;
  demands: string;
  lookalikes: string;
  subjunctive: string;
  questionWords: string;
  coordinators: string;
  adverbs: string;
  prepositions: string;
  blockers: string;
  plurals: string;
}

export interface TargetTable {
  variables: Record<string, string>;
  forms: Record<string, string>;
  verbForms: string;
  beforeParticiple: string;
  beforeBase: string;
  pastSymbol: string;
  stems: [string, string][];
  uninflected: string;
  word: string;
  attachLeft: string;
  attachRight: string;
  quote: string;
  stops: string;
  marks: Record<string, string>;
  articles: string;
  indefinite: { consonant: string; vowel: string };
  determiners: string;
  copulas: string;
  possessive: string;
  pronouns: string;
  standIns: [string, string][];
  degrees: Record<string, string>;
  words: Record<string, string>;
  agreement: AgreementTable;
}

/** Amounts of evidence, or what each counts for, by name. */
export type Evidence = Record<string, number>;

export interface PatternTable {
  stop: string;
  units: UnitRule[];
  boundaries: BoundaryRule[];
  content: string;
  unaligned: string;
  bare: string;
  modifiers: string;
  dispensable: string;
  indispensable: string;
  subjects: string;
  categories: Record<string, string>;
  predicates: string;
  variables: Record<string, VariableClass>;
  learned: { words: Record<string, Shape>; phrases: Record<string, Shape> };
  functions: Record<string, { symbols?: string; texts?: string; forms?: string }>;
  attributes: Record<string, string>;
  anyAttribute: string;
  connectives: Record<string, string>;
  notBefore: string;
  target: TargetTable;
  weights: Evidence;
  wordLevelLead: number;
  distance: number;
}

export const setOf = (list: string | undefined): Set<string> => new Set(tokens(list));
