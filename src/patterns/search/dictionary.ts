// The words that no pattern translates come from the dictionaries (section 5.5.1).

import { Cache, own, tokens } from "../../collections.ts";
import type { Kit } from "../kit.ts";
import { type Composer, NO_HEAD, type Rule } from "./wording.ts";

const MOST_GLOSSES = 3;

export class DictionaryRules {
  private readonly kit: Kit;
  private readonly composer: Composer;
  /** The `words` of the pattern files. */
  private readonly listed: ReadonlyMap<string, string[]>;
  private readonly cache = new Cache<Rule[]>();

  constructor(kit: Kit, composer: Composer, listed: ReadonlyMap<string, string[]>) {
    this.kit = kit;
    this.composer = composer;
    this.listed = listed;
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

  /** The target lemmas of the dictionaries' senses; of those in the wanted category, if there are any. */
  private glossed(lemma: string, to: string | undefined): string[] {
    const glosses = this.kit
      .glosses(lemma)
      .flatMap(({ lemma: text, concept: { category } }) => (text ? [{ text, category }] : []));
    const pronouns = glosses.filter(({ category }) => category === "pronoun");
    const fitting = to === "noun" && pronouns.length > 0 ? pronouns : glosses.filter(({ category }) => category === to);
    const texts = (fitting.length > 0 ? fitting : glosses).map(({ text, category }) =>
      this.converted(text, category, to ?? category ?? ""),
    );
    return [...new Set(texts)].slice(0, MOST_GLOSSES);
  }

  private texts(lemma: string, from: string | undefined, to: string | undefined): string[] {
    const listed = this.listed.get(lemma);
    if (listed) return listed.map((text) => this.converted(text, from, to ?? ""));
    const { words, marks } = this.kit.table.target;
    const fixed = own(words, lemma) ?? own(marks, lemma);
    if (fixed === undefined) return this.glossed(lemma, to);
    return fixed ? tokens(fixed) : [""];
  }

  /** The words for a source lemma of the category `from`, as words of the category `to`, best first. */
  words(lemma: string, from: string | undefined, to = from): Rule[] {
    const { kit, composer } = this;
    const verb = to === "verb";
    return this.cache.get(`${lemma} ${from} ${to}`, () =>
      this.texts(lemma, from, to).map((text, rank) => {
        const pieces = kit.spelling.split(text).map((word, at) => composer.word(word, verb && at === 0));
        const evidence = { dictionary: this.isChosen(lemma) ? 0 : 1, rank };
        return composer.rule(pieces, evidence, verb && pieces.length > 0 ? 0 : NO_HEAD);
      }),
    );
  }
}
