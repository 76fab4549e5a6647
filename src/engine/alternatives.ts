import type { Word } from "../lexicon/word.ts";
import type { Network } from "../network/network.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import type { Language } from "./language.ts";
import { type Realisation, type RealiseOptions, realise } from "./realise.ts";

interface Departure {
  cost: number;
  options: RealiseOptions;
}

/** Another construction keeps the words that were asked for, so it ranks before another word. */
const CONSTRUCTION_COST = 0.5;
/** How many departures are tried for each wording that is wanted. */
const TRIES = 6;

/** A synonym is offered only where readers will take it in this sense. */
function isPlain(word: Word, { sense }: PlanNode, { lexicon }: Language): boolean {
  if (word.origin !== "wordnet") return true;
  return lexicon.concepts
    .senses(word.lemma)
    .some((each) => each.concept === sense?.concept && each.usual && each.count > 0);
}

function departures(network: Network, language: Language, options: RealiseOptions): Departure[] {
  const found: Departure[] = [];
  const prepared = (plan: Plan): void => {
    plan.outward().forEach((node, position) => {
      const others = language
        .wordsOf(node)
        .slice(1)
        .filter((word) => isPlain(word, node, language));
      others.forEach((word, rank) => {
        const choose = (again: Plan): void => {
          (again.outward()[position] as PlanNode).useWord(word);
        };
        found.push({ cost: 1 + rank, options: { prepared: choose } });
      });
    });
  };
  let choices = 0;
  const skips = (): boolean => {
    const index = choices++;
    let met = 0;
    found.push({ cost: CONSTRUCTION_COST, options: { variation: { skips: () => met++ === index } } });
    return false;
  };
  realise(network, language, { ...options, prepared, variation: { skips } });
  return found.sort((a, b) => a.cost - b.cost);
}

/** Up to `count` other wordings, best first. Each departs from the best in one choice, and brings no new warning. */
export function alternatives(
  network: Network,
  language: Language,
  options: RealiseOptions,
  best: Realisation,
  count: number,
): string[] {
  const texts = new Set([best.text]);
  for (const departure of departures(network, language, options).slice(0, TRIES * count + TRIES)) {
    if (texts.size > count) break;
    const { text, warnings } = realise(network, language, { ...options, ...departure.options });
    if (warnings.length <= best.warnings.length) texts.add(text);
  }
  return [...texts].slice(1);
}
