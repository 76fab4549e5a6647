import { Cache, own } from "../collections.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { PinnedWord } from "../network/document.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { SCOPE } from "../network/relations.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";
import { CategoryScorer, guessCategory, scoreOf } from "./categories.ts";
import { SenseJudge } from "./sense-fit.ts";
import { type Option, type Readings, readingsOf, settled } from "./sense-options.ts";

/** On the scale of the evidence table: what an unknown word's spelling shows, and what makes a noun a verb. */
const SPELLING_EVIDENCE = 3;
const CONVERSION_EVIDENCE = 7;
/** A word with no arcs at all is most often the name of a thing. */
const LONE_EVIDENCE = 0.7;

const SMALL_PLAN = 32;
const NO_OPTIONS: Option[] = [];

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
  private readonly scorer: CategoryScorer;
  private readonly judge: SenseJudge;
  private readonly headwords = new Cache<Readings & { stated: Category | undefined }>();

  constructor(lexicon: Lexicon, lexiconOf: (language: string) => Lexicon | undefined) {
    this.lexicon = lexicon;
    this.lexiconOf = lexiconOf;
    this.scorer = new CategoryScorer(lexicon.concepts.evidence);
    this.judge = new SenseJudge(lexicon.concepts);
  }

  chooseAll(plan: Plan): void {
    const nodes = [...plan.nodes];
    const options = nodes.map((node) => this.narrow(node, plan.language));
    // Few nodes are asked about, and in a small plan a search finds them sooner than a map could be made.
    const index = nodes.length > SMALL_PLAN ? new Map(nodes.map((node, at) => [node, at])) : undefined;
    const optionsOf = (node: PlanNode): Option[] => options[index?.get(node) ?? nodes.indexOf(node)] ?? NO_OPTIONS;
    const best = (node: PlanNode, at: number): Sense | undefined =>
      this.best(node, options[at] ?? NO_OPTIONS, optionsOf);
    // Predicates go first, on all that their participants may mean. No noun sees the choice for another noun.
    nodes.forEach((node, at) => {
      if (node.category !== "noun") node.sense = best(node, at);
    });
    const chosen = nodes.map((node, at) => (node.category === "noun" ? best(node, at) : node.sense));
    nodes.forEach((node, at) => {
      node.sense = chosen[at];
    });
    if (plan.note) for (const node of plan.nodes) this.report(plan, node);
  }

  /** For a node that a later stage has made or changed. */
  choose(plan: Plan, node: PlanNode): void {
    node.sense = this.best(node, this.narrow(node, plan.language), ({ sense }) =>
      sense ? settled(sense) : NO_OPTIONS,
    );
    node.words = undefined;
    this.report(plan, node);
  }

  private report(plan: Plan, node: PlanNode): void {
    if (node.sense?.concept.gloss) plan.note?.(node, `sense ${node.sense.name}: ${node.sense.concept.gloss}`);
  }

  private best(node: PlanNode, options: Option[], optionsOf: (node: PlanNode) => Option[]): Sense | undefined {
    if (options.length < 2) return options[0]?.sense;
    const { judge } = this;
    return (
      node.category === "noun"
        ? judge.bestForNoun(node, options, optionsOf)
        : judge.bestForPredicate(node, options, optionsOf)
    )?.sense;
  }

  /** Settles the category, and returns the senses in it. */
  private narrow(node: PlanNode, language: string): Option[] {
    const { concept, name, word, value, temporary } = node.content;
    if (concept === undefined && word === undefined) {
      node.category = value !== undefined ? "quantifier" : temporary ? "verb" : node.target(SCOPE) ? undefined : "noun";
      return NO_OPTIONS;
    }
    const { lexicon } = this;
    const readings =
      concept === undefined
        ? { ...readingsOf(this.sensesOfWord(node, language), lexicon), stated: statedPartOfSpeech(node) }
        : this.headwords.get(concept, () => ({
            ...readingsOf(lexicon.concepts.senses(concept), lexicon, concept !== concept.toLowerCase()),
            stated: parseHeadword(concept).category,
          }));
    node.category = name !== undefined ? "noun" : (readings.stated ?? this.likeliestCategory(node, readings));
    const { options } = readings;
    const anyClass = name === undefined ? undefined : options.values().next().value;
    return options.get(node.category) ?? options.get(undefined) ?? anyClass ?? NO_OPTIONS;
  }

  private likeliestCategory(node: PlanNode, { categories }: Readings): Category {
    const hasAgent = node.target("agent") !== undefined;
    if (categories.length === 1 && categories[0] && !hasAgent) return categories[0].category;
    const scores = this.scorer.score(node);
    const apparent = categories.length === 0 && this.apparentCategory(node);
    if (apparent) (scores[CATEGORIES.indexOf(apparent)] as number) += SPELLING_EVIDENCE;
    if (node.in.length + node.out.length === 0) (scores[CATEGORIES.indexOf("noun")] as number) += LONE_EVIDENCE;
    let best: Category | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const { category, evidence } of categories) {
      const score = scoreOf(scores, category) + evidence;
      if (score > bestScore) [best, bestScore] = [category, score];
    }
    // A known noun is used as a verb ("she emailed him") more readily than it is given an agent and a tense.
    const convertible = hasAgent && (best === "noun" || node.content.concept === undefined) && !node.target("theme");
    if (convertible && scoreOf(scores, "verb") - scoreOf(scores, "noun") >= CONVERSION_EVIDENCE)
      return guessCategory(scores);
    return best ?? guessCategory(scores);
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
}

function statedPartOfSpeech({ content: { word = {} } }: PlanNode): Category | undefined {
  const stated = Object.values(word).map((pinned) => typeof pinned !== "string" && pinned.pos);
  return CATEGORIES.find((category) => stated.includes(category));
}
