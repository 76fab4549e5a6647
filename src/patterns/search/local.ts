// What no pattern translates (section 5.5.1): words come from the dictionaries, and the rest is analysed and generated.

import type { Analyser } from "../../analysis/analyser.ts";
import { Cache, own, tokens } from "../../collections.ts";
import type { Generator } from "../../engine/generator.ts";
import { MadoError, type Warning } from "../../errors.ts";
import type { NetworkDocument } from "../../network/document.ts";
import type { Kit } from "../kit.ts";
import type { Composer, Rule } from "./wording.ts";

const MOST_GLOSSES = 3;

interface Generated {
  text: string;
  warnings: Warning[];
  /** The words of the main node, of which the first verb carries the tense. */
  said?: string[];
}

export class LocalTranslator {
  private readonly kit: Kit;
  private readonly composer: Composer;
  private readonly listed: ReadonlyMap<string, string[]>;
  private readonly analyser: Analyser;
  private readonly generator: Generator;
  private readonly entries = new Cache<Rule[]>();
  private readonly analyses = new Cache<Rule>();

  constructor(
    kit: Kit,
    composer: Composer,
    listed: ReadonlyMap<string, string[]>,
    analyser: Analyser,
    generator: Generator,
  ) {
    this.kit = kit;
    this.composer = composer;
    this.listed = listed;
    this.analyser = analyser;
    this.generator = generator;
  }

  /** Whether the user has said how to translate this word. */
  isChosen(lemma: string): boolean {
    return this.listed.has(lemma) || this.kit.glosses(lemma)[0]?.term === true;
  }

  /** A lemma of one category as a word of another, as far as the dictionary can make one. */
  private converted(lemma: string, from: string | undefined, to: string): string {
    const { forms } = this.kit;
    const { [to]: derived } = forms.word(lemma, from ?? to).features;
    if (from === to || from === undefined) return lemma;
    if (from === "verb" && to === "noun") return lemma.replace(/^\S+/, (verb) => forms.verb(verb, "ing"));
    return typeof derived === "string" ? derived : (forms.paradigm(lemma, from).get(to) ?? lemma);
  }

  /** The dictionaries' words for a source lemma of the category `from`, as words of the category `to`. */
  words(lemma: string, from: string | undefined, to = from): Rule[] {
    return this.entries.get(`${lemma} ${from} ${to}`, () => {
      const { kit, composer } = this;
      const { words, marks } = kit.table.target;
      const glosses = kit
        .glosses(lemma)
        .flatMap(({ lemma: text, concept: { category } }) => (text ? [{ text, category }] : []));
      const pronouns = glosses.filter(({ category }) => category === "pronoun");
      const fitting =
        to === "noun" && pronouns.length > 0 ? pronouns : glosses.filter(({ category }) => category === to);
      const known = (fitting.length > 0 ? fitting : glosses).map(({ text, category }) =>
        this.converted(text, category, to ?? category ?? ""),
      );
      const listed = this.listed.get(lemma)?.map((text) => this.converted(text, from, to ?? ""));
      const fixed = own(words, lemma) ?? own(marks, lemma);
      const texts =
        listed ?? (fixed === undefined ? [...new Set(known)].slice(0, MOST_GLOSSES) : fixed ? tokens(fixed) : [""]);
      return texts.map((text, rank) => {
        const verb = to === "verb";
        const pieces = kit.spelling.split(text).map((word, at) => composer.word(word, verb && at === 0));
        return composer.rule(
          pieces,
          { dictionary: this.isChosen(lemma) ? 0 : 1, rank },
          verb && pieces.length > 0 ? 0 : -1,
        );
      });
    });
  }

  /** The text of a sentence by analysis and generation. If those fail, it is the source itself, with a warning. */
  sentence(text: string, adjust?: (document: NetworkDocument) => void): Generated {
    let cause = "it could not be analysed";
    try {
      const { document, warnings } = this.analyser.analyse(text);
      if (document) adjust?.(document);
      const result = document && this.generator.generate(document);
      if (result?.text) {
        const said = result.words.filter(({ node }) => node === document?.main).map((word) => word.text);
        return { text: result.text, warnings: [...warnings, ...result.warnings], said };
      }
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      cause = error.message;
    }
    const warning: Warning = { code: "untranslated", message: `"${text}" is left as it stands: ${cause}` };
    return { text, warnings: /\p{L}/u.test(text) ? [warning] : [] };
  }

  /** A word, phrase or clause by analysis and generation. With no `subject`, a verb is worded as a command is. */
  analysed(text: string, verbal: boolean, subject: boolean): Rule {
    return this.analyses.get(`${text} ${verbal} ${subject}`, () => {
      const { kit, composer } = this;
      const { forms, spelling, table } = kit;
      const command = ({ main, nodes }: NetworkDocument): void => {
        const node = nodes.find(({ id }) => id === main);
        if (node && verbal && !subject) node.attributes = [...(node.attributes ?? []), "imperative"];
      };
      const {
        text: result,
        warnings,
        said = [],
      }: Generated = /^[ -~]+$/.test(text) ? { text, warnings: [] } : this.sentence(text, command);
      const texts = spelling.split(result);
      if (result !== text && tokens(table.target.stops).includes(texts.at(-1) ?? "")) texts.pop();
      const [first = ""] = texts;
      if (result !== text && texts.length > 0) texts[0] = forms.usualCase(first);
      const head = verbal
        ? texts.findIndex(
            (word, at) => (subject ? said.includes(word) && at > 0 : at === 0) && forms.read(word, "verb"),
          )
        : -1;
      const pieces = texts.map((word, at) =>
        at === head ? composer.word(forms.read(word, "verb")?.lemma ?? word, true) : composer.word(word),
      );
      return composer.rule(pieces, { dictionary: 1 }, head, undefined, warnings);
    });
  }
}
