import { append } from "../collections.ts";
import { ANY_FILLER, HEADWORD_MARK } from "../lexicon/concept-records.ts";
import type { Concept, Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { type Category, INVERSE } from "../network/vocabulary.ts";

/** All weights of sense choice are on one scale, on which a headword's usual sense starts this far ahead. */
const UNUSUAL = 2;
/** No fit makes a common noun into a named thing, as "snake" into the river. */
const INDIVIDUAL = 4;
/** Where the language has words for only some senses of a headword, those are the ones in everyday use. */
const UNLISTED = 2.5;
/** How far a neighbour's sense counts when it is the one that fits: a usual, an attested and a rare one. */
const SHARES = { usual: 1, attested: 0.75, rare: 0.5 };

/** The neighbours in one relation that speak for a sense. */
export interface Cue {
  relation: string;
  /** The arc comes in to the node. */
  inverse: boolean;
  headwords: Set<string>;
  /** Concepts and groups, or attributes. */
  kinds: string[];
}

export interface Option {
  sense: Sense;
  prior: number;
  share: number;
  /** The sense's typical fillers, by relation. */
  fillers: [relation: string, concepts: string[]][];
  cues: Cue[];
  /** Some filler says that the sense needs its relation. */
  framed: boolean;
}

/** What a headword can mean in one language, before its place in the network is known. */
export interface Readings {
  /** Each category that it has, with the evidence of its frequency. */
  categories: { category: Category; evidence: number }[];
  /** Best first. Senses that have no category are under `undefined`. */
  options: Map<Category | undefined, Option[]>;
}

export function settled(sense: Sense): Option[] {
  return [{ sense, prior: 0, share: 1, fillers: [], cues: [], framed: false }];
}

function cuesOf({ cues }: Concept): Cue[] {
  return Object.entries(cues).map(([relation, partners]) => ({
    relation: relation.endsWith(INVERSE) ? relation.slice(0, -INVERSE.length) : relation,
    inverse: relation.endsWith(INVERSE),
    headwords: new Set(partners.filter((each) => each.startsWith(HEADWORD_MARK)).map((each) => each.slice(1))),
    kinds: partners.filter((each) => !each.startsWith(HEADWORD_MARK)),
  }));
}

export function readingsOf(senses: Sense[], lexicon: Lexicon): Readings {
  const listed = senses.map((sense) => senses.length > 1 && lexicon.lists(sense));
  const partial = !lexicon.morphology.settings.wordnet && listed.includes(true);
  const most = Math.max(...senses.map(({ count }) => count));
  const options: Readings["options"] = new Map();
  senses.forEach((sense, rank) => {
    const named = sense.concept.traits.includes("individual") ? INDIVIDUAL : 0;
    const rarity = sense.usual ? 0 : UNUSUAL + named + 0.12 * Math.log((most + 1) / (sense.count + 1));
    append(options, sense.concept.category, {
      sense,
      prior: -rarity - (partial && !listed[rank] ? UNLISTED : 0) - 0.001 * rank,
      share: sense.usual ? SHARES.usual : sense.count > 0 || listed[rank] ? SHARES.attested : SHARES.rare,
      fillers: Object.entries(sense.concept.fillers),
      cues: cuesOf(sense.concept),
      framed: Object.values(sense.concept.fillers).flat().includes(ANY_FILLER),
    });
  });
  const categories = [...options].flatMap(([category, list]) => {
    list.sort((a, b) => b.prior - a.prior);
    const total = list.reduce((sum, { sense }) => sum + sense.count + 0.1, 1);
    return category ? [{ category, evidence: 0.5 * Math.log(total) }] : [];
  });
  return { categories, options };
}
