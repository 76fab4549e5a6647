import { own } from "../collections.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { PinnedWord } from "../network/document.ts";
import { type Plan, type PlanNode, SCOPE } from "../network/plan.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";
import { guessCategory, scoreCategories } from "./categories.ts";
import { frameFit, governorFit, neighbourFit, UNUSUAL } from "./sense-fit.ts";

/** Where the language has words for only some senses of a headword, those are the ones in everyday use. */
const UNLISTED = 2.5;
/** How far a neighbour's unusual sense counts when it is the one that fits. */
const UNUSUAL_SHARE = 0.75;

/** On the scale of the evidence table: what an unknown word's spelling shows, and what makes a noun a verb. */
const SPELLING_EVIDENCE = 3;
const CONVERSION_EVIDENCE = 7;

interface Option {
  sense: Sense;
  prior: number;
  share: number;
}

export function pinnedWord(node: PlanNode, language: string): PinnedWord | undefined {
  const word = own(node.content.word, language);
  if (word === undefined) return undefined;
  const pinned = typeof word === "string" ? { lemma: word } : word;
  return { ...pinned, lemma: pinned.lemma.normalize("NFC").trim() };
}

/** Gives each node its category and its sense: the one that best fits its arcs and neighbours, else the usual one. */
export class SenseChooser {
  private readonly lexicon: Lexicon;
  private readonly lexiconOf: (language: string) => Lexicon | undefined;
  private readonly optionCache = new WeakMap<Sense[], Option[]>();

  constructor(lexicon: Lexicon, lexiconOf: (language: string) => Lexicon | undefined) {
    this.lexicon = lexicon;
    this.lexiconOf = lexiconOf;
  }

  chooseAll(plan: Plan): void {
    const options = new Map<PlanNode, Option[]>();
    for (const node of plan.nodes) options.set(node, this.narrow(node, plan.language));
    // Predicates go first, on all that their participants may mean. Each pass is blind to its own results.
    for (const nouns of [false, true]) {
      const nodes = [...plan.nodes].filter((node) => (node.category === "noun") === nouns);
      const chosen = nodes.map((node) => this.best(node, options.get(node) ?? [], (other) => options.get(other) ?? []));
      nodes.forEach((node, index) => {
        node.sense = chosen[index];
      });
    }
    if (plan.note) for (const node of plan.nodes) this.report(plan, node);
  }

  /** For a node that a later stage has made or changed. */
  choose(plan: Plan, node: PlanNode): void {
    const settled = ({ sense }: PlanNode): Option[] => (sense ? [{ sense, prior: 0, share: 1 }] : []);
    node.sense = this.best(node, this.narrow(node, plan.language), settled);
    node.words = undefined;
    this.report(plan, node);
  }

  private report(plan: Plan, node: PlanNode): void {
    if (node.sense?.concept.gloss) plan.note?.(node, `sense ${node.sense.name}: ${node.sense.concept.gloss}`);
  }

  private best(node: PlanNode, options: Option[], optionsOf: (node: PlanNode) => Option[]): Sense | undefined {
    if (options.length < 2) return options[0]?.sense;
    const { concepts } = this.lexicon;
    let best: Sense | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const { sense, prior } of options) {
      const fit =
        node.category === "noun"
          ? governorFit(node, sense, concepts)
          : frameFit(node, sense) + neighbourFit(node, sense, concepts, optionsOf);
      if (prior + fit > bestScore) [best, bestScore] = [sense, prior + fit];
    }
    return best;
  }

  /** Settles the category, and returns the senses in it. */
  private narrow(node: PlanNode, language: string): Option[] {
    const { concept, name, word, value } = node.content;
    if (concept === undefined && word === undefined) {
      const silent = node.content.temporary ? "verb" : node.target(SCOPE) ? undefined : "noun";
      node.category = value === undefined ? silent : "quantifier";
      return [];
    }
    const options = this.options(
      concept === undefined ? this.sensesOfWord(node, language) : this.lexicon.concepts.senses(concept),
    );
    const stated = name === undefined ? this.statedCategory(node) : "noun";
    const scores = scoreCategories(node, this.lexicon.concepts);
    const apparent = options.length === 0 && this.apparentCategory(node);
    if (apparent) scores[apparent] = (scores[apparent] ?? 0) + SPELLING_EVIDENCE;
    const totals = new Map<Category, number>();
    for (const { sense } of options) {
      const { category } = sense.concept;
      if (category) totals.set(category, (totals.get(category) ?? 1) + sense.count + 0.1);
    }
    let category = stated;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const [each, total] of stated ? [] : totals) {
      const score = (scores[each] ?? 0) + 0.5 * Math.log(total);
      if (score > bestScore) [category, bestScore] = [each, score];
    }
    const guess = guessCategory(scores);
    // A known noun is used as a verb ("she emailed him") more readily than it is given an agent and a tense.
    const convertible = category === "noun" || (category !== undefined && concept === undefined);
    const converted = !stated && convertible && guess === "verb" && !node.target("theme") && node.target("agent");
    if (converted && (scores.verb ?? 0) - (scores.noun ?? 0) >= CONVERSION_EVIDENCE) category = guess;
    node.category = category ?? guess;
    const fitting = options.filter(({ sense }) => (sense.concept.category ?? node.category) === node.category);
    if (fitting.length === 0 && name !== undefined) return options.slice(0, 1);
    return fitting;
  }

  private statedCategory({ content: { concept, word = {} } }: PlanNode): Category | undefined {
    if (concept !== undefined) return parseHeadword(concept).category;
    const stated = Object.values(word).map((pinned) => typeof pinned !== "string" && pinned.pos);
    return CATEGORIES.find((category) => stated.includes(category));
  }

  /** The category that an unknown pinned word has by the look of it. */
  private apparentCategory(node: PlanNode): Category | undefined {
    const shown = Object.keys(node.content.word ?? {}).map((language) => {
      const entry = { lemma: pinnedWord(node, language)?.lemma ?? "", features: {} };
      return this.lexiconOf(language)?.make(entry, "input").features["looks-like"];
    });
    return CATEGORIES.find((category) => shown.includes(category));
  }

  /** The senses of a pinned word that stands alone, from this language's dictionary or else another's. */
  private sensesOfWord(node: PlanNode, language: string): Sense[] {
    for (const each of new Set([language, ...Object.keys(node.content.word ?? {}).sort()])) {
      const pinned = pinnedWord(node, each);
      const uses = (pinned && this.lexiconOf(each)?.uses(pinned.lemma)) ?? [];
      const senses = uses.filter(
        ({ entry }) => !pinned?.reading || (entry?.reading ?? pinned.reading) === pinned.reading,
      );
      if (senses.length > 0) return senses.map(({ sense }) => sense).sort((a, b) => b.count - a.count);
    }
    return [];
  }

  private options(senses: Sense[]): Option[] {
    let options = this.optionCache.get(senses);
    if (!options) {
      const listed = senses.map((sense) => senses.length > 1 && this.lexicon.lists(sense));
      const partial = !this.lexicon.morphology.settings.wordnet && listed.includes(true);
      const most = Math.max(...senses.map(({ count }) => count));
      options = senses.map((sense, rank) => {
        const rarity = sense.usual ? 0 : UNUSUAL + 0.12 * Math.log((most + 1) / (sense.count + 1));
        const unlisted = partial && !listed[rank];
        const share = sense.usual ? 1 : sense.count > 0 || listed[rank] ? UNUSUAL_SHARE : 0.5;
        return { sense, prior: -rarity - (unlisted ? UNLISTED : 0) - 0.001 * rank, share };
      });
      this.optionCache.set(senses, options);
    }
    return options;
  }
}
