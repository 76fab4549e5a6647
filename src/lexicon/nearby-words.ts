import type { Concept, Sense } from "./concepts.ts";
import type { Lexicon } from "./lexicon.ts";
import type { Word } from "./word.ts";

type Relation = NonNullable<Word["borrowed"]>["relation"];

/** A lower concept stands in for its parent only where there are so few that it covers much of the meaning. */
const MOST_SIBLINGS = 2;
const BROADER_STEPS = 2;
/** Concepts with fewer ancestors than this ("thing", "act") say too little to stand in for another. */
const LEAST_DEPTH = { noun: 4, other: 1 };

/** Words for a concept that has none: a synonym's, a narrower, then a broader concept's (section 6.1 of the paper). */
export function nearbyWords(lexicon: Lexicon, { concept, lemma }: Sense): Word[] {
  const { concepts } = lexicon;
  const resolve = (ids: string[]): Concept[] => ids.flatMap((id) => concepts.get(id) ?? []);
  const depth = (each: Concept): number => [...concepts.kinds(each).keys()].filter((id) => concepts.get(id)).length - 1;
  const specific = (each: Concept): boolean => depth(each) >= LEAST_DEPTH[each.category === "noun" ? "noun" : "other"];
  const ownFirst = concept.derived.toSorted(([a], [b]) => Number(b === lemma) - Number(a === lemma));

  const rings: [Relation, Concept[]][] = [
    ["derived", resolve(ownFirst.map(([, , id]) => id))],
    ["similar", resolve(concept.similar)],
    ["narrower", concept.children.length <= MOST_SIBLINGS ? resolve(concept.children) : []],
  ];
  // A named individual is not its class: Sendai must not become "city".
  let above = concept.traits.includes("individual") ? [] : [concept];
  for (let step = 0; step < BROADER_STEPS; step++) {
    above = resolve(above.flatMap(({ parents }) => parents)).filter(specific);
    rings.push(["broader", above]);
  }
  for (const [relation, ring] of rings) {
    for (const neighbour of ring) {
      const words = lexicon.wordsFor(neighbour, neighbour.lemmas[0]?.toLowerCase() ?? "");
      if (words.length > 0) return words.map((word) => ({ ...word, borrowed: { from: neighbour.id, relation } }));
    }
  }
  return [];
}
