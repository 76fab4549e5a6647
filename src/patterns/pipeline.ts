// The order of the methods (section 5.1.2): word-level patterns, then phrase-level, then clause-level, then analysis.

import { countJapanese, normaliseJapanese } from "../analysis/tokens.ts";
import type { Warning } from "../errors.ts";
import { CueModel } from "./bank/cues.ts";
import type { PatternRecord } from "./notation/pattern.ts";
import { Chart } from "./search/chart.ts";
import { ExampleSearch } from "./search/examples.ts";
import { Lattice } from "./search/lattice.ts";
import { type Equipment, Tools } from "./search/tools.ts";
import { derivation, type Wording } from "./search/wording.ts";
import { WrittenSearch } from "./search/written.ts";
import { type Level, LONGEST_SENTENCE, METHODS, type Method } from "./table.ts";
import { Finisher } from "./target/finish.ts";
import { SILENT, textOf, type Unit } from "./units.ts";

export interface Translation {
  text: string;
  /** For a text of several sentences, the latest in the order of methods that any of them needed. */
  method: Method;
  warnings: Warning[];
  /** The patterns that were used, outermost first, if they were asked for. */
  patterns?: PatternRecord[];
}

/** Pieces are put side by side only where a memory is large enough for its trigram model to judge the result. */
const FEWEST_PAIRS_TO_JOIN = 2000;
/** A sentence goes to analysis if the bank knows less than this share of its content words. */
const FAMILIAR = 0.34;

/** The warnings that a translation gets when any of its rules has such evidence against it. */
const DOUBTS = [
  {
    evidence: ["joined", "inverted"],
    code: "joined-pieces",
    message: "no pattern covers the whole sentence, so its pieces were put side by side",
  },
  {
    evidence: ["dropped"],
    code: "loose-pattern",
    message: "a pattern was used in which a Japanese word has no English one",
  },
];

interface Choice {
  wording: Wording;
  level: Level;
}

/** Splits after each stop outside brackets and quotation marks. */
function sentencesOf(units: readonly Unit[]): Unit[][] {
  const sentences: Unit[][] = [[]];
  let depth = 0;
  units.forEach((unit, at) => {
    sentences.at(-1)?.push(unit);
    depth = Math.max(0, depth + Number(/\p{Ps}/u.test(unit.surface)) - Number(/\p{Pe}/u.test(unit.surface)));
    const next = units[at + 1];
    if (unit.kind === "stop" && depth === 0 && next && next.kind !== "stop") sentences.push([]);
  });
  return sentences;
}

export class Pipeline {
  private readonly tools: Tools;
  private readonly hasGlossary: boolean;
  private readonly cues: CueModel;
  private readonly finisher: Finisher;

  constructor(equipment: Equipment) {
    const { kit, index } = equipment;
    this.tools = new Tools(equipment);
    this.hasGlossary = equipment.hasGlossary;
    this.cues = new CueModel(index.bank);
    this.finisher = new Finisher(kit);
  }

  translate(source: string, explain: boolean): Translation {
    const { kit, index } = this.tools;
    const text = normaliseJapanese(source);
    if (countJapanese(text) === 0) {
      const warning = { code: "untranslated", message: "the text holds no Japanese, and is left as it stands" };
      return { text: source.trim(), method: "analysis", warnings: /\p{L}/u.test(text) ? [warning] : [] };
    }
    if (index.bank.pairs === 0 && index.written.size === 0) return this.analysis(text);
    const units = kit.units(text);
    const sentences = sentencesOf(units);
    // A memory may hold several sentences as one pair.
    const together = sentences.length > 1 && this.choose(units, true);
    if (together) return this.finish(together, explain);
    const parts = sentences.map((each) => {
      const choice = this.choose(each, false);
      return choice ? this.finish(choice, explain) : this.analysis(textOf(each, { from: 0, to: each.length }));
    });
    return {
      text: parts.map((part) => part.text).join(" "),
      method: METHODS.findLast((method) => parts.some((part) => part.method === method)) ?? "analysis",
      warnings: parts.flatMap((part) => part.warnings),
      ...(explain && { patterns: parts.flatMap((part) => part.patterns ?? []) }),
    };
  }

  private analysis(source: string): Translation {
    const { text, warnings } = this.tools.fallback.sentence(source);
    return { text, method: "analysis", warnings };
  }

  private choose(units: readonly Unit[], onlyExact: boolean): Choice | undefined {
    if (units.length > LONGEST_SENTENCE) return undefined;
    const { tools } = this;
    const { bank } = tools.index;
    const sounding = units.filter(({ kind }) => kind !== SILENT);
    tools.composer.context = this.cues.predict(sounding.map(({ symbol }) => bank.symbols.id(symbol)));
    const lattice = new Lattice(units, tools.index, tools.kit, this.hasGlossary);
    const large = bank.pairs >= FEWEST_PAIRS_TO_JOIN;
    const chart = new Chart(lattice, tools, large);
    const matches = lattice.sentenceMatches();
    const search = new WrittenSearch(lattice, chart, tools);
    const written = (level: Level): Choice | undefined => {
      const wording = search.sentence(matches.written, level);
      return wording && { wording, level };
    };
    const own = written("word");
    if (own) return own;
    const examples = new ExampleSearch(matches.learned, lattice, chart, tools);
    if (onlyExact && !examples.exact) return undefined;
    // Only a large memory's scores are good enough to overrule the word level.
    const unchallenged = examples.exact || !large ? examples.best() : undefined;
    if (unchallenged) return { wording: unchallenged, level: "word" };
    const content = sounding.filter((unit) => unit.content);
    const known = content.filter(({ symbol }) => bank.symbols.id(symbol) > 0);
    const [composed] = bank.pairs > 0 && known.length >= FAMILIAR * content.length ? chart.sentence() : [];
    const example = examples.best((wording) => !composed || this.holdsAgainst(wording, composed));
    if (example) return { wording: example, level: "word" };
    const higher = written("phrase") ?? written("clause");
    if (higher || !composed?.words.some(({ text }) => /[\p{L}\p{N}]/u.test(text))) return higher;
    return { wording: composed, level: this.levelOf(composed) };
  }

  private holdsAgainst(example: Wording, composed: Wording): boolean {
    const [one, other] = [example, composed].map(({ words }) => words.map(({ text }) => text).join(" "));
    return one === other || example.score >= composed.score + this.tools.kit.table.wordLevelLead;
  }

  /** The level of the outermost pattern that has more to it than a variable and a stop. */
  private levelOf(wording: Wording): Level {
    const telling = derivation(wording).find(
      ({ rule, parts }) => rule.pattern && (parts.length !== 1 || rule.pieces.length > 2),
    );
    return telling?.rule.pattern?.().level ?? "phrase";
  }

  private finish({ wording, level }: Choice, explain: boolean): Translation {
    const rules = derivation(wording).map(({ rule }) => rule);
    const warnings = rules.flatMap((rule) => rule.warnings ?? []);
    for (const { evidence, ...warning } of DOUBTS)
      if (rules.some((rule) => evidence.some((name) => rule.evidence[name]))) warnings.push(warning);
    const text = this.finisher.text(wording.words, level !== "word");
    const patterns = explain && { patterns: rules.flatMap((rule) => rule.pattern?.() ?? []) };
    return { text, method: `${level}-pattern`, warnings, ...patterns };
  }
}
