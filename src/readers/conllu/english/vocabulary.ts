// The concept of an English word, or the word itself where the dictionaries have none.

import type { Languages } from "../../../engine/language.ts";
import type { Sense } from "../../../lexicon/concepts.ts";
import { categorySuffix } from "../../headwords.ts";
import type { Meaning } from "../graph.ts";
import { child, labelled, type Token } from "../tree.ts";

export const LANGUAGE = "en";
type OpenCategory = "noun" | "verb" | "adjective" | "adverb";
const CATEGORIES: Record<string, OpenCategory> = { VERB: "verb", AUX: "verb", ADJ: "adjective", ADV: "adverb" };

/** A capitalised word with one of these is a name by itself: a place, a month, a language. */
const PROPER_TRAITS = ["individual", "noun.location", "noun.time", "noun.communication"];

const standsForNoun = (token: Token): boolean =>
  labelled(token, "nsubj", "obj", "iobj", "obl", "nmod") && child(token, "det", "nmod:poss") !== undefined;

export class Vocabulary {
  private readonly languages: Languages;

  constructor(languages: Languages) {
    this.languages = languages;
  }

  private senses(lemma: string, category: OpenCategory): Sense[] {
    return this.languages.concepts.senses(lemma + categorySuffix(category));
  }

  /** Whether another language has a word for the sense. */
  private isShared(sense: Sense): boolean {
    const others = this.languages.data.languages.filter((language) => language !== LANGUAGE);
    return others.some((language) => this.languages.lexicon(language).wordsFor(sense.concept, sense.lemma).length > 0);
  }

  knows(lemma: string, category: OpenCategory): boolean {
    return this.senses(lemma, category).length > 0;
  }

  /** A compound that other languages know as a whole. Any other says more by its parts. */
  isTerm(lemma: string): boolean {
    return this.senses(lemma, "noun").some((sense) => sense.lemma === lemma && this.isShared(sense));
  }

  /** The sense stays open: the generator chooses it from the whole network. */
  word(lemma: string, category: OpenCategory, spelling = lemma): Meaning {
    const senses = this.senses(lemma, category);
    const sense = senses.find(({ usual }) => usual) ?? senses[0];
    const facts = [category, `=${lemma.replaceAll(" ", "_")}`];
    if (!sense) return { content: { word: { [LANGUAGE]: { lemma: spelling, pos: category } } }, facts };
    const [word] = this.languages.lexicon(LANGUAGE).wordsFor(sense.concept, sense.lemma);
    if (sense.concept.aspect) facts.push(sense.concept.aspect === "state" ? "state" : "event");
    return { content: { concept: lemma + categorySuffix(category) }, facts, sense, frame: word?.features };
  }

  private capitalised(lemma: string, form: string, category: OpenCategory = "noun"): Meaning {
    const meaning = this.word(lemma, category);
    const word = { [LANGUAGE]: { lemma: form.slice(0, lemma.length), pos: category } };
    return { ...meaning, content: { ...meaning.content, word } };
  }

  private name(token: Token): Meaning {
    const { form, lemma } = token;
    const facts = ["noun", "proper"];
    const exact = this.senses(form.toLowerCase(), "noun").filter(({ concept }) => concept.lemmas.includes(form));
    exact.sort((a, b) => a.concept.lemmas.indexOf(form) - b.concept.lemmas.indexOf(form));
    const shared = exact.find(
      (sense) => this.isShared(sense) && PROPER_TRAITS.some((trait) => sense.concept.traits.includes(trait)),
    );
    if (shared) return { content: { concept: shared.name, word: { [LANGUAGE]: form } }, facts, sense: shared };
    // "The Senate", "President Lee", "Democrats": a common noun, written with a capital.
    const counted = child(token, "det") || labelled(token, "nmod:desc") || token.features.has("Number=Plur");
    if (counted && /^\p{Lu}\p{Ll}+$/u.test(form) && form.toLowerCase().startsWith(lemma) && this.knows(lemma, "noun")) {
      return this.capitalised(lemma, form);
    }
    // People share their names, but a place of that name is most likely the one in the dictionary.
    const place = exact[0]?.concept.traits.some((trait) => trait === "noun.location" || trait === "noun.object");
    const sense = place ? exact[0] : undefined;
    return { content: { name: form, ...(sense && { concept: sense.name }) }, facts, sense };
  }

  /** "The rich", "the best": English keeps the word as it is, and other languages say the adjective's concept. */
  private substantive({ form, lemma }: Token): Meaning {
    const text = form.toLowerCase();
    if (this.senses(text, "noun")[0]?.concept.lemmas.includes(text)) return this.word(text, "noun");
    const { content } = this.word(lemma, "adjective");
    return { content: { ...content, word: { [LANGUAGE]: { lemma: text, pos: "noun" } } }, facts: ["noun"] };
  }

  meaning(token: Token): Meaning {
    const { content, upos, form, lemma } = token;
    if (content) return { content, facts: [content.value === undefined ? "noun" : "quantifier"] };
    if (upos === "PROPN") return this.name(token);
    if (upos === "X" || upos === "SYM" || upos === "NUM" || !/\p{L}/u.test(form)) {
      return { content: { literal: form || lemma }, facts: ["noun"] };
    }
    if (upos === "INTJ")
      return { content: { word: { [LANGUAGE]: { lemma, pos: "interjection" } } }, facts: ["interjection"] };
    if (upos === "ADJ" && standsForNoun(token)) return this.substantive(token);
    // "Later" and "further" are words of their own, unless they compare.
    const lexical = upos === "ADV" && !token.features.has("Degree=Cmp") && !token.features.has("Degree=Sup");
    if (lexical && form.toLowerCase() !== lemma && this.knows(form.toLowerCase(), "adverb")) {
      return this.word(form.toLowerCase(), "adverb");
    }
    const attributive = upos === "VERB" && labelled(token, "amod") && this.knows(form.toLowerCase(), "adjective");
    if (attributive) return this.word(form.toLowerCase(), "adjective");
    const category = CATEGORIES[upos] ?? (labelled(token, "advmod", "compound:prt") ? "adverb" : "noun");
    const written = token.position > 2 && form.toLowerCase().startsWith(lemma) ? form.slice(0, lemma.length) : lemma;
    const proper = written !== lemma && (category === "noun" || category === "adjective");
    return proper ? this.capitalised(lemma, form, category) : this.word(lemma, category, written);
  }
}
