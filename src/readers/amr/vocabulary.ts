import { Cache, own, tokens } from "../../collections.ts";
import type { Languages } from "../../engine/language.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import type { Concepts, Sense } from "../../lexicon/concepts.ts";
import type { Features } from "../../lexicon/word-records.ts";
import type { Category } from "../../network/vocabulary.ts";
import { categorySuffix } from "../headwords.ts";
import { Frames } from "./frames.ts";
import { type AmrNode, isFrame, targetOf } from "./graph.ts";
import type { AmrTable } from "./table-schema.ts";

/** AMR's concepts are words of this language. */
export const SOURCE_LANGUAGE = "en";

const COMPOUND = "object+";

export function inCategory(lemma: string, category: Category | undefined): string {
  return category ? lemma + categorySuffix(category) : lemma;
}

/** What the dictionaries know of AMR's concepts. */
export class Vocabulary {
  readonly concepts: Concepts;
  readonly languages: Languages;
  readonly frames: Frames;
  private readonly table: AmrTable;
  private readonly patterns = new Cache<RegExp>();

  constructor(table: AmrTable, languages: Languages) {
    this.table = table;
    this.languages = languages;
    this.concepts = languages.concepts;
    this.frames = new Frames(table.frames);
  }

  /** The interlingua's headword, with the category if that is settled. A frame with no row keeps its sense open. */
  headword(node: AmrNode): string {
    const word = own(this.table.concepts, node.concept) ?? this.frames.senseOf(node)?.headword ?? this.plainWord(node);
    return parseHeadword(word).category ? word : inCategory(word, node.category);
  }

  /** A frame's hyphen joins a verb to its particle; "take-away" with the hyphen would be the noun. */
  private plainWord(node: AmrNode): string {
    const word = isFrame(node) ? node.concept.replace(/-\d+$/, "") : node.concept;
    const spaced = word.replace(/(?<=\w)-(?=\w)/g, " ");
    if (spaced === word) return word;
    const known = (spelling: string): boolean => this.concepts.everySense(spelling.toLowerCase()).length > 0;
    return known(spaced) || (isFrame(node) && !known(word)) || word.endsWith(".p") ? spaced : word;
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
    return this.featuresOf(this.usual(node));
  }

  /** The facts on the English word for the individual that a name names. */
  featuresOfName(node: AmrNode): Features {
    const name = nameOf(node) ?? "";
    return this.featuresOf(this.concepts.senses(`${name}.n`).find(({ concept }) => concept.lemmas.includes(name)));
  }

  /** The headword of a related word, by the first of the derivation's ways that gives one in the dictionary. */
  derive(node: AmrNode, derivation: string): string | undefined {
    if (derivation === "relator") return `${this.lemma(node)}.p`;
    const noun = this.frames.nounOf(node);
    if (noun && derivation === "noun") return noun;
    const [category, ...ways] = tokens(own(this.table.derivations, derivation));
    const [letter, kind] = category?.split(":") ?? [];
    const words = ways.flatMap((way) => this.spell(node, way, derivation === "nationality") ?? []);
    for (const word of words) {
      const senses = this.concepts.senses(`${word}.${letter}`);
      // "Sob" is also an abbreviation, in capitals.
      const fitting = senses.filter((each) =>
        kind ? this.isKind(each, kind) : !each.concept.lemmas.includes(word.toUpperCase()),
      );
      if (fitting.some(({ name }) => name === noun)) return noun;
      const related = this.related(node, fitting);
      const sense = related.find(({ usual }) => usual) ?? related[0];
      if (sense) return !sense.usual ? sense.name : `${word}.${letter}`;
    }
    // The dictionary cannot vouch for the relatives of a technical term that it lacks.
    const trusted = tokens(this.table.sets.productive).includes(derivation) && this.senses(node).length === 0;
    return trusted && words[0] ? `${words[0]}.${letter}` : undefined;
  }

  /** Of a related word's senses, those that WordNet links to the frame's own, if there are any in use. */
  private related(node: AmrNode, senses: Sense[]): Sense[] {
    const links = this.frames.senseOf(node) && this.usual(node)?.concept.derived;
    const linked = links
      ? senses.filter(({ concept, count }) => count > 0 && links.some(([, , id]) => id === concept.id))
      : [];
    return linked.length > 0 ? linked : senses;
  }

  /** A way is a fact of the word, or PATTERN>REPLACEMENT; `object+` before it makes a compound with the object. */
  private spell(node: AmrNode, way: string, ofName = false): string | undefined {
    if (way.startsWith(COMPOUND)) {
      const [object, head] = [targetOf(node, "object"), this.spell(node, way.slice(COMPOUND.length))];
      return object && head && `${this.lemma(object)} ${head}`;
    }
    const [pattern = "", replacement] = way.split(">");
    const lemma = (ofName ? nameOf(node) : undefined) ?? this.lemma(node);
    if (replacement === undefined) {
      const fact = own(this.features(node), way);
      return typeof fact === "string" ? fact : undefined;
    }
    const expression = this.patterns.get(pattern, () => new RegExp(pattern));
    return expression.test(lemma) ? lemma.replace(expression, replacement) : undefined;
  }

  private featuresOf(sense: Sense | undefined): Features {
    return (sense && this.languages.lexicon(SOURCE_LANGUAGE).wordsFor(sense.concept, sense.lemma)[0]?.features) ?? {};
  }
}

export function nameOf({ content }: AmrNode): string | undefined {
  return typeof content?.name === "string" ? content.name : content?.name?.[SOURCE_LANGUAGE];
}
