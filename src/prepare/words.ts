import { suggest } from "../errors.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { nearbyWords } from "../lexicon/nearby-words.ts";
import type { Word } from "../lexicon/word.ts";
import type { PinnedWord } from "../network/document.ts";
import { keyOf } from "../network/messages.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";
import { rolesOf } from "./categories.ts";
import { pinnedWord } from "./senses.ts";

/** The feature of a word that is used only where a co-occurrence asks for it. */
const COLLOCATE = "collocate";
const NAME = keyOf("name");
const LITERAL = keyOf("literal");

/** The words that a sense has or borrows, and whether a neighbour could change their order. */
interface Offer {
  words: Word[];
  rankable: boolean;
}

/** Finds each node's candidate words and ranks them by co-occurrence (sections 6.1 and 6.3 of the paper). */
export class WordChooser {
  private readonly lexicon: Lexicon;
  private readonly cooccurrence: Cooccurrence;
  private readonly offers = new WeakMap<Sense, Offer>();

  constructor(lexicon: Lexicon, cooccurrence: Cooccurrence) {
    this.lexicon = lexicon;
    this.cooccurrence = cooccurrence;
  }

  candidates(node: PlanNode, language: string): Word[] {
    const { lexicon } = this;
    const { sense, category = "noun" } = node;
    const pinned = pinnedWord(node, language);
    const text = node.facts.read(NAME) ?? node.facts.read(LITERAL);
    if (typeof text === "string") return [lexicon.verbatim(text, { category: "noun", verbatim: true })];
    if (pinned) return [this.pinned(pinned, node)];
    if (sense) {
      const { words, rankable } = this.offerFor(sense);
      const ranked = rankable ? this.rank(words, node) : words;
      if (ranked.length > 0)
        return sense.concept.category ? ranked : ranked.map((word) => this.inCategory(word, category));
    }
    const lemma = rawLemma(node);
    return lemma === undefined ? [] : [lexicon.make({ lemma, features: { category, unknown: true } }, "input")];
  }

  private offerFor(sense: Sense): Offer {
    let offer = this.offers.get(sense);
    if (!offer) {
      const own = this.lexicon.wordsFor(sense.concept, sense.lemma);
      const words = own.length > 0 ? own : nearbyWords(this.lexicon, sense);
      offer = { words, rankable: words.length > 1 && this.cooccurrence.concerns(words) };
      this.offers.set(sense, offer);
    }
    return offer;
  }

  /** A user's concept may have no category of its own, and then takes the one that its place calls for. */
  private inCategory(word: Word, category: Category): Word {
    return this.lexicon.make({ lemma: word.lemma, reading: word.reading, features: { category } }, word.origin);
  }

  private pinned({ lemma, pos, reading }: PinnedWord, node: PlanNode): Word {
    const uses = this.lexicon
      .uses(lemma)
      .filter(
        ({ sense, entry }) => sense.concept.category === node.category && (!reading || entry?.reading === reading),
      );
    const use = uses.find(({ sense }) => sense.concept === node.sense?.concept) ?? uses[0];
    const stated = CATEGORIES.find((category) => category === pos);
    const features = {
      ...use?.entry?.features,
      ...(pos && !stated && { [pos]: true as const }),
      ...(!use && { unknown: true as const }),
      category: stated ?? node.category ?? "noun",
      pinned: true as const,
    };
    return this.lexicon.make({ lemma, reading: reading ?? use?.entry?.reading, features }, "input", use?.sense.concept);
  }

  private rank(words: Word[], node: PlanNode): Word[] {
    const neighbours = node.out.map(({ relation, to }): [string, PlanNode] => [relation, to]);
    // An adjective goes with its noun alike as predicate and as modifier, and a lone object is also a subject.
    for (const { relation, from } of rolesOf(node)) if (relation === "modifier") neighbours.push(["theme", from]);
    const [agent, object] = [node.target("agent"), node.target("object")];
    if (object && !agent) neighbours.push(["agent", object]);
    const becoming = node.in.find(({ relation }) => relation === "complement")?.from.target("object");
    if (becoming) neighbours.push(["theme", becoming]);
    const tables = neighbours.map(([relation, other]) => {
      const { sense } = other.target("member") ?? other;
      return this.cooccurrence.strengths(relation, { concept: sense?.concept });
    });
    const found = tables.filter(({ size }) => size > 0);
    const scored = words.map((word) => {
      const limited = found.length > 0 ? `${word.lemma}@${node.sense?.lemma}` : "";
      return {
        word,
        strength: found.reduce((sum, table) => sum + (table.get(limited) ?? table.get(word.lemma) ?? 0), 0),
      };
    });
    const ranked = scored.filter(({ word, strength }) => strength > 0 || !word.features[COLLOCATE]);
    return ranked.length > 0 ? ranked.sort((a, b) => b.strength - a.strength).map(({ word }) => word) : words;
  }

  /** Reports a word that may not say what the node means. */
  review(plan: Plan, node: PlanNode, word: Word | undefined): void {
    if (!word || (word.origin !== "input" && !word.borrowed) || word.features.verbatim || word.features.pinned) return;
    const { concept } = node.content;
    const { borrowed } = word;
    if (borrowed && borrowed.relation !== "derived") {
      const message = `"${node.describe()}" has no word in ${plan.language}; "${word.lemma}" is the word for the ${borrowed.relation} concept ${borrowed.from}`;
      plan.warn("approximate-word", message, node);
    } else if (word.features.unknown) {
      const senses = concept === undefined ? [] : this.lexicon.concepts.senses(concept);
      if (concept !== undefined && senses.length === 0) {
        const others = this.lexicon.concepts.everySense(parseHeadword(concept).lemma).map(({ name }: Sense) => name);
        plan.warn("unknown-concept", `unknown concept "${concept}"${suggest(concept, others)}`, node);
      } else if (node.sense || !this.lexicon.morphology.settings.wordnet || concept === undefined) {
        plan.warn("untranslated", `"${node.describe()}" has no word in ${plan.language} and is spoken as it is`, node);
      }
    }
  }
}

/** The headword or foreign lemma as it was written, without a sense's suffix. */
function rawLemma(node: PlanNode): string | undefined {
  const { concept, word = {} } = node.content;
  if (concept === undefined) return pinnedWord(node, Object.keys(word).sort()[0] ?? "")?.lemma;
  return concept
    .normalize("NFC")
    .trim()
    .replace(/\.[nvarsp](\.\d+)?$/, "")
    .replaceAll("_", " ");
}
