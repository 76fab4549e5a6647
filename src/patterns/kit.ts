import { normaliseJapanese, type Tokenize } from "../analysis/tokens.ts";
import { Cache } from "../collections.ts";
import type { Language } from "../engine/language.ts";
import { located } from "../errors.ts";
import type { Concept } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { ReaderContext } from "../readers/reader.ts";
import { Shapes } from "./shapes.ts";
import type { PatternTable } from "./table.ts";
import { Forms } from "./target/forms.ts";
import { Spelling } from "./target/spelling.ts";
import { boundaryTest, type Unit, unitReader } from "./units.ts";

export const LANGUAGES = { from: "ja", to: "en" } as const;

/** On the scale of the logarithm of a sense's frequency. */
const USUAL_SENSE = 2;
/** A sense for which a word is the first is likelier than one for which it is a synonym. */
const AS_SYNONYM = -3;

const inTables = <T>(work: () => T): T => located({ file: "rules/readers/patterns" }, work);

/** A meaning of a source word, with its target lemma. */
export interface Gloss {
  concept: Concept;
  lemma?: string;
  /** The user's glossary lists it. */
  term: boolean;
}

/** The tables and dictionaries that learning and translating share. */
export class Kit {
  readonly table: PatternTable;
  readonly source: Lexicon;
  readonly target: Language;
  readonly forms: Forms;
  readonly spelling: Spelling;
  readonly shapes: Record<"written" | "words" | "phrases", Shapes>;
  readonly units: (text: string) => Unit[];
  readonly startsPhrase: (units: readonly Unit[], at: number) => boolean;
  private readonly glossCache = new Cache<Gloss[]>();

  constructor(tokenize: Tokenize, context: ReaderContext) {
    this.table = context.table<PatternTable>("patterns");
    const { variables, learned, target } = this.table;
    this.source = context.languages.lexicon(LANGUAGES.from);
    this.target = context.languages.get(LANGUAGES.to);
    this.forms = inTables(() => new Forms(this.target, target));
    this.spelling = inTables(() => new Spelling(target, this.forms));
    this.shapes = {
      written: new Shapes(variables),
      words: new Shapes(learned.words),
      phrases: new Shapes(learned.phrases),
    };
    const read = inTables(() => unitReader(this.table));
    this.startsPhrase = boundaryTest(this.table.boundaries);
    this.units = (text) => read(tokenize(normaliseJapanese(text)));
  }

  /** What the dictionaries say that a source lemma means: the user's terms, else the commoner senses first. */
  glosses(lemma: string): Gloss[] {
    return this.glossCache.get(lemma, () => {
      const uses = this.source.uses(lemma);
      const terms = uses.filter(({ origin }) => origin === "glossary");
      return (terms.length > 0 ? terms : uses)
        .map(({ sense, origin }) => {
          const { concept } = sense;
          const place = this.source.wordsFor(concept, sense.lemma).findIndex((word) => word.lemma === lemma);
          const weight = Math.log1p(sense.count) + (sense.usual ? USUAL_SENSE : 0) + (place === 0 ? 0 : AS_SYNONYM);
          const [word] = this.target.lexicon.wordsFor(concept, sense.lemma);
          return { concept, lemma: word?.lemma, term: origin === "glossary", weight };
        })
        .sort((a, b) => b.weight - a.weight);
    });
  }
}
