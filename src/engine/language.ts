import { ConditionCompiler } from "../conditions/compile.ts";
import { MadoError, suggest } from "../errors.ts";
import { Concepts } from "../lexicon/concepts.ts";
import { Cooccurrence } from "../lexicon/cooccurrence.ts";
import { Lexicon } from "../lexicon/lexicon.ts";
import { keyOf } from "../network/messages.ts";
import { Preparer } from "../prepare/prepare.ts";
import { Decoder } from "../surface/decode.ts";
import { Inflector } from "../surface/inflect.ts";
import { Numerals } from "../surface/numerals.ts";
import { Program } from "../window/program.ts";
import type { Resources } from "../window/resources.ts";
import type { Data } from "./data.ts";

/** One language's dictionaries and grammar, ready to run. */
export interface Language extends Resources {
  name: string;
  preparer: Preparer;
  decoder: Decoder;
}

/** The concept dictionary and the languages of one set of data, each opened when it is first needed. */
export class Languages {
  readonly data: Data;
  readonly concepts: Concepts;
  private readonly lexicons = new Map<string, Lexicon>();
  private readonly languages = new Map<string, Language>();

  constructor(data: Data) {
    this.data = data;
    this.concepts = new Concepts(data.concepts());
  }

  lexicon(name: string): Lexicon {
    const { languages } = this.data;
    if (!languages.includes(name)) {
      const cause = `unknown language "${name}"${suggest(name, languages)} (there are ${languages.join(", ")})`;
      throw new MadoError("unknown-language", cause);
    }
    const lexicon = this.lexicons.get(name) ?? new Lexicon(this.concepts, this.data.words(name));
    this.lexicons.set(name, lexicon);
    return lexicon;
  }

  get(name: string): Language {
    const language = this.languages.get(name) ?? this.assemble(name);
    this.languages.set(name, language);
    return language;
  }

  private assemble(name: string): Language {
    const lexicon = this.lexicon(name);
    const grammar = this.data.grammar(name);
    const { terms, inherited } = grammar.get("header", "") ?? { terms: {}, inherited: [] };
    const conditions = new ConditionCompiler(terms, this.concepts);
    const cooccurrence = new Cooccurrence(lexicon);
    const preparer = new Preparer({
      language: name,
      lexicon,
      cooccurrence,
      conditions,
      rewrites: (key) => grammar.get("rewrites", key),
      lexiconOf: (other) => (this.data.languages.includes(other) ? this.lexicon(other) : undefined),
    });
    return {
      name,
      lexicon,
      cooccurrence,
      preparer,
      inherited: inherited.map(keyOf),
      wordsOf: preparer.wordsOf,
      inflector: new Inflector(lexicon.morphology.paradigms),
      numerals: new Numerals(lexicon.morphology),
      decoder: new Decoder(lexicon.morphology.adjacency),
      program: new Program((module) => grammar.get("module", module), conditions),
    };
  }
}
