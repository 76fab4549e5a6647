import { Cache, own, tokens } from "../../collections.ts";
import type { Language } from "../../engine/language.ts";
import type { Word } from "../../lexicon/word.ts";
import { EDGES } from "../../surface/morph.ts";
import { regExpOf } from "../../text-patterns.ts";
import type { TargetTable } from "../table.ts";

/** What a sense counts for that the sources never saw, so that a rare word is still a word. */
const UNSEEN = 0.1;

/** A word as a form of a lemma. A spelling such as "put" is several of the paradigm's forms. */
export interface Reading {
  lemma: string;
  forms: string[];
}

/** The forms of target words, from the language's dictionary: forwards from a lemma, and back to one. */
export class Forms {
  private readonly language: Language;
  private readonly table: TargetTable;
  private readonly functionWords: Set<string>;
  private readonly stems: [RegExp, string][];
  private readonly paradigms = new Cache<Map<string, string>>();
  private readonly readings = new Cache<Reading | undefined>();
  /** Lemmas by their forms, for those that no stem rule leads back to. */
  private readonly irregular = new Map<string, string[]>();
  private readonly pronouns = new Map<string, Map<string, string>>();

  constructor(language: Language, table: TargetTable) {
    this.language = language;
    this.table = table;
    const { openers, prepositions, blockers, coordinators } = table.agreement;
    this.functionWords = new Set(tokens([table.determiners, openers, prepositions, blockers, coordinators]));
    this.stems = table.stems.map(([pattern, stem]) => [regExpOf(pattern), stem]);
    for (const pronoun of tokens(table.pronouns)) {
      const concept = language.lexicon.concepts.senses(pronoun)[0]?.concept;
      const [word] = concept ? language.lexicon.wordsFor(concept, pronoun) : [];
      const forms = word ? this.formsOf(word) : new Map<string, string>();
      for (const form of [EDGES.right, table.forms.obj, table.forms.poss]) {
        this.pronouns.set(forms.get(form ?? "") ?? pronoun, forms);
      }
    }
    for (const lemma of tokens(table.agreement.auxiliaries)) this.remember(lemma);
  }

  word(lemma: string, category: string): Word {
    return this.language.lexicon.make({ lemma, features: { category } }, "input");
  }

  private formsOf(word: Word): Map<string, string> {
    return new Map(this.language.inflector.morphs(word).map(({ right, text }) => [right, text]));
  }

  paradigm(lemma: string, category: string): Map<string, string> {
    return this.paradigms.get(`${category} ${lemma}`, () => this.formsOf(this.word(lemma, category)));
  }

  /** The cases of a personal pronoun, given any of them. */
  pronoun(text: string): Map<string, string> | undefined {
    return this.pronouns.get(text);
  }

  /** A verb in the form that a function of the notation names. */
  verb(lemma: string, name: string): string {
    return this.paradigm(lemma, "verb").get(own(this.table.forms, name) ?? "") ?? lemma;
  }

  /** Lets `read` find this verb from its irregular forms. */
  remember(lemma: string): void {
    if (this.frequency(lemma, "verb") === 0) return;
    for (const text of this.paradigm(lemma, "verb").values()) {
      const known = this.irregular.get(text) ?? [];
      if (!known.includes(lemma)) this.irregular.set(text, [...known, lemma]);
    }
  }

  /** How often the dictionary's sources have a lemma in a category; 0 if it is no such word. */
  frequency(lemma: string, category: string): number {
    const senses = this.language.lexicon.concepts.everySense(lemma);
    return senses.reduce(
      (total, { concept, count }) => total + (concept.category === category ? count + UNSEEN : 0),
      0,
    );
  }

  /** The commonest lemma of the category that has this form. */
  read(text: string, category: string): Reading | undefined {
    return this.readings.get(`${category} ${text}`, () => {
      const guesses = [text, ...this.stems.map((stem) => text.replace(...stem)), ...(this.irregular.get(text) ?? [])];
      let best: Reading | undefined;
      let most = 0;
      for (const lemma of new Set(guesses)) {
        const frequency = this.frequency(lemma, category);
        if (frequency <= most) continue;
        const forms = [...this.paradigm(lemma, category)].flatMap(([form, spelt]) => (spelt === text ? [form] : []));
        if (forms.length > 0) [best, most] = [{ lemma, forms }, frequency];
      }
      return best;
    });
  }

  /** A word that opened a sentence, with the case that it would have elsewhere. An unknown word may be a name. */
  usualCase(text: string): string {
    const lower = text.toLowerCase();
    const { lexicon } = this.language;
    if (text.slice(1) !== lower.slice(1) || this.pronouns.has(text)) return text;
    if (this.pronouns.has(lower) || this.functionWords.has(lower)) return lower;
    const senses = lexicon.concepts.everySense(
      this.read(lower, "verb")?.lemma ?? this.read(lower, "noun")?.lemma ?? lower,
    );
    const common = senses.filter(({ concept, lemma }) => concept.lemmas.includes(lemma) || concept.lemmas.length === 0);
    return common.some(({ count }) => count > 0 || common.length === senses.length) ? lower : text;
  }

  /** What may stand before a common noun in the singular: the definite article, the indefinite if it can be counted, or none. */
  articlesOf(noun: string): string[] {
    const { mass, "plural-only": plural } = this.word(noun, "noun").features;
    const [definite = "", indefinite = ""] = tokens(this.table.articles);
    return mass || plural ? [definite, ""] : [definite, indefinite, ""];
  }

  startsWithVowel(text: string): boolean {
    return this.language.lexicon.verbatim(text, {}).features.onset === "vowel";
  }
}
