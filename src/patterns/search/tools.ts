import type { Analyser } from "../../analysis/analyser.ts";
import type { Generator } from "../../engine/generator.ts";
import type { Kit } from "../kit.ts";
import type { PatternIndex } from "../pattern-index.ts";
import type { Semantics } from "../semantics.ts";
import { setOf } from "../table.ts";
import type { Span, Unit } from "../units.ts";
import { DictionaryRules } from "./dictionary.ts";
import { Fallback } from "./fallback.ts";
import { Inflection } from "./inflection.ts";
import { LearnedRules } from "./learned-rules.ts";
import { Composer } from "./wording.ts";

export interface Equipment {
  kit: Kit;
  index: PatternIndex;
  semantics: Semantics;
  analyser: Analyser;
  generator: Generator;
  /** The greatest semantic distance at which a pattern is still used. */
  distance: number;
  hasGlossary: boolean;
}

/** What the search keeps from one sentence to the next. */
export class Tools {
  readonly kit: Kit;
  readonly index: PatternIndex;
  readonly semantics: Semantics;
  readonly distance: number;
  readonly composer: Composer;
  readonly rules: LearnedRules;
  readonly inflection: Inflection;
  readonly dictionary: DictionaryRules;
  readonly fallback: Fallback;
  private readonly dispensable: Set<string>;
  private readonly indispensable: Set<string>;

  constructor({ kit, index, semantics, analyser, generator, distance }: Equipment) {
    this.kit = kit;
    this.index = index;
    this.semantics = semantics;
    this.distance = distance;
    this.composer = new Composer(index.bank, kit.table.weights);
    this.rules = new LearnedRules(index, kit.table, this.composer);
    this.inflection = new Inflection(kit, this.composer);
    this.dictionary = new DictionaryRules(kit, this.composer, index.words);
    this.fallback = new Fallback(kit, this.composer, analyser, generator);
    this.dispensable = setOf(kit.table.dispensable);
    this.indispensable = setOf(kit.table.indispensable);
  }

  isDispensable(kind: string, symbol: string): boolean {
    return this.dispensable.has(kind) && !this.indispensable.has(symbol);
  }

  /** The category of the word that ends a run. */
  categoryOf(units: readonly Unit[], { to }: Span): string | undefined {
    return this.kit.table.categories[units[to - 1]?.kind ?? ""];
  }
}
