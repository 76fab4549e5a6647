/** A condition, and the effects that follow when it holds. */
export interface RuleData {
  if?: string;
  set?: string;
}

export interface ScoreData extends RuleData {
  score?: number;
}

export interface EndingData extends RuleData {
  /** The spellings, with `{a|b}` for a choice. */
  text: string;
  /** A predicate that the ending stands for, which governs the phrase so far. */
  word?: string;
  /** The effects on that predicate. */
  opens?: string;
}

export interface RelationData extends ScoreData {
  relation: string;
  /** The arc points from the dependent to its head, as from a relative clause. */
  inverse?: boolean;
  /** The phrase goes under the nearest of its sisters that has one of these relations. */
  onto?: string;
}

export interface RespellingData {
  pos?: string;
  from: string;
  to: string;
  cost?: number;
  set?: string;
}

export interface QuantityData {
  pattern: string;
  word?: string;
  set?: string;
}

/** The grammar of analysis, as the files under `rules/readers/ja` give it. */
export interface AnalysisTable {
  terms?: Record<string, string>;
  quotations?: string;
  asides?: string;
  words?: Record<string, string | string[]>;
  meanings?: Record<string, string>;
  spellings?: Record<string, string>;
  respellings?: RespellingData[];
  "verb-endings"?: Record<string, string>;
  names?: Record<string, Record<string, string>>;
  romanisation?: Record<string, string>;
  digits?: Record<string, number>;
  "counted-words"?: Record<string, string>;
  quantities?: QuantityData[];
  "false-words"?: RuleData[];
  heads?: RuleData[];
  endings?: EndingData[];
  phrases?: RuleData[];
  dependencies?: ScoreData[];
  preferences?: ScoreData[];
  ellipses?: RuleData[];
  boundaries?: ScoreData[];
  idioms?: (RuleData & { joints: string })[];
  clauses?: RuleData[];
  senses?: ScoreData[];
  roles?: RuleData[];
  relations?: RelationData[];
  carried?: string;
  reshapes?: RuleData[];
  marks?: RuleData[];
}
