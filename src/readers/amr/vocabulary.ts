import { own, tokens } from "../../collections.ts";
import type { Languages } from "../../engine/language.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import type { Concepts, Sense } from "../../lexicon/concepts.ts";
import type { Features } from "../../lexicon/word-records.ts";
import type { Category } from "../../network/vocabulary.ts";
import { type AmrNode, isFrame } from "./graph.ts";
import type { AmrTable } from "./table-schema.ts";

/** AMR's concepts are words of this language. */
export const SOURCE_LANGUAGE = "en";

const LETTERS: Partial<Record<Category, string>> = { noun: "n", verb: "v", adjective: "a", adverb: "r", relator: "p" };

export function inCategory(lemma: string, category: Category | undefined): string {
  const letter = category && LETTERS[category];
  return letter ? `${lemma}.${letter}` : lemma;
}

/** What the dictionaries know of AMR's concepts. */
export class Vocabulary {
  readonly concepts: Concepts;
  readonly languages: Languages;
  private readonly table: AmrTable;

  constructor(table: AmrTable, languages: Languages) {
    this.table = table;
    this.languages = languages;
    this.concepts = languages.concepts;
  }

  /** The interlingua's headword, with the category if that is settled. PropBank's sense numbers are not WordNet's. */
  headword(node: AmrNode): string {
    const word = own(this.table.concepts, node.concept) ?? this.plainWord(node);
    return parseHeadword(word).category ? word : inCategory(word, node.category);
  }

  private plainWord(node: AmrNode): string {
    const word = isFrame(node) ? node.concept.replace(/-\d+$/, "") : node.concept;
    const spaced = word.replace(/(?<=\w)-(?=\w)/g, " ");
    return spaced === word || this.concepts.everySense(word.toLowerCase()).length > 0 ? word : spaced;
  }

  lemma(node: AmrNode): string {
    return parseHeadword(this.headword(node)).lemma;
  }

  senses(node: AmrNode): Sense[] {
    return node.constant ? [] : this.concepts.senses(this.headword(node));
  }

  /** The sense that the node most likely has. */
  usual(node: AmrNode): Sense | undefined {
    const senses = this.senses(node).filter(({ usual }, _, all) => usual || all.length === 1);
    return senses.find(({ concept }) => concept.category === (isFrame(node) ? "verb" : "noun")) ?? senses[0];
  }

  isKind(sense: Sense | undefined, kind: string): boolean {
    return sense !== undefined && this.concepts.distance(sense.concept, kind) !== undefined;
  }

  /** The facts on the node's English word. */
  features(node: AmrNode): Features {
    const sense = this.usual(node);
    return (sense && this.languages.lexicon(SOURCE_LANGUAGE).wordsFor(sense.concept, sense.lemma)[0]?.features) ?? {};
  }

  /** The headword of a related word: the one that the dictionary names, else the first spelling that it knows. */
  derive(node: AmrNode, derivation: string): string | undefined {
    if (derivation === "relator") return `${this.lemma(node)}.p`;
    if (derivation === "nationality") return this.nationality(node);
    const [category, ...ways] = tokens(own(this.table.derivations, derivation));
    const lemma = this.lemma(node);
    const [letter, kind] = category?.split(":") ?? [];
    for (const way of ways) {
      const [pattern = "", replacement] = way.split(">");
      const spelled = replacement !== undefined && new RegExp(pattern).test(lemma);
      const word = spelled ? lemma.replace(new RegExp(pattern), replacement) : own(this.features(node), way);
      if (typeof word !== "string") continue;
      const senses = this.concepts.senses(`${word}.${letter}`);
      const sense = kind ? senses.find((each) => this.isKind(each, kind)) : senses[0];
      if (sense) return kind && !sense.usual ? sense.name : `${word}.${letter}`;
    }
    return undefined;
  }

  /** The adjective that pertains to a named place. */
  private nationality({ content }: AmrNode): string | undefined {
    const name = typeof content?.name === "string" ? content.name : content?.name?.[SOURCE_LANGUAGE];
    const related = this.concepts.senses(`${name}.n`).flatMap(({ concept }) => concept.derived);
    const adjective = related.find(([own, , id]) => own === name && this.concepts.categoryOf(id) === "adjective");
    return adjective && `${adjective[1]}.a`;
  }
}
