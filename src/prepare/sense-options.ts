import { append, interned } from "../collections.ts";
import { ANY_FILLER, NEAR } from "../lexicon/concept-records.ts";
import type { Concept, Concepts, Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Category } from "../network/vocabulary.ts";
import { type Cue, cuesOf } from "./sense-cues.ts";
import { type Frames, framesOf } from "./sense-frames.ts";

/** All weights of sense choice are on one scale, on which a headword's usual sense starts this far ahead. */
const UNUSUAL = 2;
/** No fit makes a common noun into a named thing, as "snake" into the river. */
const INDIVIDUAL = 4;
/** Where the language has words for only some senses of a headword, those are the ones in everyday use. */
const UNLISTED = 2.5;
/** How far a neighbour's sense counts when it is the one that fits: a usual, an attested and a rare one. */
export const SHARES = { usual: 1, attested: 0.75, rare: 0.5 };
/** The group of what can be the agent of most verbs, so that its being one tells little. */
export const COMMON_AGENT = "common-agent";
const COMMON_AGENT_SHARE = 0.2;

/** What typically fills one relation of a sense. */
export interface Fillers {
  relation: string;
  kinds: string[];
  /** The sense needs the relation, whatever fills it. */
  needed: boolean;
  /** How much a fit tells, up to 1. */
  share: number;
}

export interface Option {
  sense: Sense;
  prior: number;
  share: number;
  fillers: Fillers[];
  cues: Cue[];
  /** None where the dictionary's own word that the sense needs an arc outweighs WordNet's frames. */
  frames: Frames | undefined;
  /** How well this sense fits each list of kinds that it has met. */
  fits: Map<string[], number> | undefined;
  /** On the first of a headword's options: how well the best of them does. */
  headwordFits: Map<string[], number> | undefined;
}

/** What a headword can mean in one language, before its place in the network is known. */
export interface Readings {
  /** Each category that it has, with the evidence of its frequency. */
  categories: { category: Category; evidence: number }[];
  /** Best first. Senses that have no category are under `undefined`. */
  options: Map<Category | undefined, Option[]>;
}

function plain(sense: Sense, prior: number, share: number): Option {
  return { sense, prior, share, fillers: [], cues: [], frames: undefined, fits: undefined, headwordFits: undefined };
}

export function settled(sense: Sense): Option[] {
  return [plain(sense, 0, SHARES.usual)];
}

export function isCommonAgent(relation: string, kinds: string[], concepts: Concepts): boolean {
  return relation === "agent" && kinds.some((id) => concepts.get(id)?.groups.includes(COMMON_AGENT));
}

function fillersOf({ fillers }: Concept, concepts: Concepts): Fillers[] {
  return Object.entries(fillers).map(([relation, kinds]) => {
    return {
      relation: interned(relation),
      kinds,
      needed: kinds.includes(ANY_FILLER),
      share: isCommonAgent(relation, kinds, concepts) ? COMMON_AGENT_SHARE : 1,
    };
  });
}

const isIndividual = ({ concept }: Sense): boolean => concept.traits.includes("individual");

/** WordNet lists some little-known people before the common nouns that are spelled like them: Wren, Miller. */
function withCommonNounUsual(senses: Sense[]): Sense[] {
  const person = senses.find(
    (sense) => sense.usual && sense.count === 0 && isIndividual(sense) && sense.concept.traits.includes("noun.person"),
  );
  const common = person && senses.find((sense) => sense.concept.category === "noun" && !isIndividual(sense));
  if (!common) return senses;
  return senses.map((sense) => (sense === person || sense === common ? { ...sense, usual: sense === common } : sense));
}

export function readingsOf(given: Sense[], lexicon: Lexicon, capitalised = false): Readings {
  const senses = capitalised ? given : withCommonNounUsual(given);
  const listed = senses.map((sense) => senses.length > 1 && lexicon.lists(sense));
  const { wordnet } = lexicon.morphology.settings;
  const partial = !wordnet && listed.includes(true);
  const most = Math.max(...senses.map(({ count }) => count));
  const options: Readings["options"] = new Map();
  senses.forEach((sense, rank) => {
    const { concept, usual, count } = sense;
    const named = isIndividual(sense) ? INDIVIDUAL : 0;
    const rarity = usual ? 0 : UNUSUAL + named + 0.12 * Math.log((most + 1) / (count + 1));
    const prior = -rarity - (partial && !listed[rank] ? UNLISTED : 0) - 0.001 * rank;
    const share = usual ? SHARES.usual : count > 0 || listed[rank] ? SHARES.attested : SHARES.rare;
    const option = plain(sense, prior, share);
    option.fillers = fillersOf(concept, lexicon.concepts);
    // Where the headword is the word in any of its senses, a search of the neighbourhood would gain nothing.
    option.cues = cuesOf(sense).filter(({ relation }) => !wordnet || relation !== NEAR);
    if (!option.fillers.some(({ needed }) => needed)) option.frames = framesOf(concept);
    append(options, concept.category, option);
  });
  const categories = [...options].flatMap(([category, list]) => {
    list.sort((a, b) => b.prior - a.prior);
    const total = list.reduce((sum, { sense }) => sum + sense.count + 0.1, 1);
    return category ? [{ category, evidence: 0.5 * Math.log(total) }] : [];
  });
  return { categories, options };
}
