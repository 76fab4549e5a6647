// What a Japanese word means, by the tables and dictionary that the analysis of plain text uses.

import { compileGrammar } from "../../../analysis/grammar.ts";
import type { Candidate } from "../../../analysis/phrase.ts";
import type { AnalysisTable } from "../../../analysis/table.ts";
import { Vocabulary } from "../../../analysis/vocabulary.ts";
import type { Lexicon } from "../../../lexicon/lexicon.ts";
import type { NodeContent } from "../../../network/document.ts";
import type { Category } from "../../../network/vocabulary.ts";
import type { ReaderContext } from "../../reader.ts";
import type { Meaning } from "../graph.ts";

export const LANGUAGE = "ja";

/** The analysis tables' names for parts of speech. */
const PARTS_OF_SPEECH: Partial<Record<Category, string>> = { noun: "名詞", verb: "動詞", adjective: "形容詞" };
/** Other categories that the concept of a word may have, where it has none in its own: 違う is "different". */
const KINDRED: Partial<Record<Category, Category[]>> = {
  noun: ["adverb", "quantifier"],
  verb: ["adjective"],
  adverb: ["adjective", "quantifier", "noun"],
};

export const pinned = (lemma: string, pos?: string, reading?: string): NodeContent => ({
  word: { [LANGUAGE]: pos || reading ? { lemma, ...(pos && { pos }), ...(reading && { reading }) } : lemma },
});

/** Features of a meaning that holds only in some setting, or that is only a part of the word's. */
const PARTIAL = ["when", "polite-stem", "said-as", "+request"];

/** An adjective that generation says by the result of a verb (決まっている) is not what the verb alone means. */
function isWhole({ features, sense }: Candidate): boolean {
  const resultState = sense.concept.category === "adjective" && features.verb && !features.plain;
  const denies = sense.concept.traits.includes("negating") || features.negative;
  return !resultState && !denies && !PARTIAL.some((key) => features[key]);
}

export class Dictionary {
  private readonly lexicon: Lexicon;
  private readonly vocabulary: Vocabulary;

  constructor(context: ReaderContext) {
    const { languages } = context;
    this.lexicon = languages.lexicon(LANGUAGE);
    const grammar = compileGrammar(context.table<AnalysisTable>(LANGUAGE), languages.concepts);
    this.vocabulary = new Vocabulary(this.lexicon, grammar);
  }

  private candidate(spellings: string[], category: Category): Candidate | undefined {
    // A word of another category that only sounds alike is another word: どう is not 銅.
    const soundsAlike = (each: string): boolean =>
      this.lexicon.uses(each).some(({ sense }) => sense.concept.category === category);
    const found = [...spellings, ...this.lexicon.spellings(spellings[0] ?? "").filter(soundsAlike)]
      .flatMap((each) => this.vocabulary.meanings(each, PARTS_OF_SPEECH[category] ?? ""))
      .filter(isWhole)
      .sort((a, b) => b.weight - a.weight);
    // Generation has a pinned word's grammar only under a concept that it has that word for.
    const isSaidSo = ({ sense, lemma }: Candidate): boolean =>
      this.lexicon.uses(lemma).some((use) => use.sense.concept.id === sense.concept.id);
    const within = (kinds: (Category | undefined)[]): Candidate | undefined =>
      [...found.filter(isSaidSo), ...found].find(({ sense }) => kinds.includes(sense.concept.category));
    return within(category === "noun" ? [category, "pronoun"] : [category]) ?? within(KINDRED[category] ?? []);
  }

  /** The first spelling is the one that is pinned. The others are only looked up. */
  meaning(spellings: string[], category: Category, reading?: string): Meaning {
    const [lemma = ""] = spellings;
    const facts = spellings.map((each) => `=${each}`);
    const found = this.candidate(spellings, category);
    if (!found) return { content: pinned(lemma, category, reading), facts: [category, ...facts] };
    const { sense, features } = found;
    const aspect = features.aspect ?? sense.concept.aspect;
    if (aspect && aspect !== "activity") facts.push("not-activity");
    const kindred = KINDRED[category]?.some((each) => each === sense.concept.category);
    facts.push(kindred && category === "verb" ? "adjective" : category);
    // 話せる is 話す, and the attribute that the caller gives it.
    const potential = features.can && features.respelled;
    if (potential) facts.push("potential");
    const pos = kindred && !this.has(lemma) ? (features.time ? "adverb" : category) : undefined;
    const word = potential ? pinned(found.lemma) : pinned(lemma, pos);
    return { content: { concept: sense.name, ...word }, facts, sense, frame: features };
  }

  /** Whether generation knows the word in this spelling, and so its grammar. */
  has(lemma: string): boolean {
    return this.lexicon.uses(lemma).length > 0;
  }

  /** Whether the word may stand in a compound noun with no particle. */
  compounds(lemma: string): boolean {
    if (this.candidate([lemma], "noun")?.sense.concept.category !== "noun") return false;
    return this.lexicon.make({ lemma, features: { category: "noun" } }, "input").features.compounds === true;
  }
}
