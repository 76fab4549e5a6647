// A constraint list such as `icl>mock` or `equ>volume` picks one of a headword's senses.

import type { Concept, Concepts, Sense } from "../../lexicon/concepts.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";

/** How far a sense is from a constraint that it meets only loosely, on the scale of steps up the hierarchy. */
const NEAR_SYNONYM = 1.5;
const IN_GLOSS = 6;
/** A constraint further up than this, such as `icl>thing`, is true of too much to tell senses apart. */
const TOO_GENERAL = 6;
/** What the usual sense is let off, since annotators often name a loose class for it. */
const USUAL_BONUS = 1.2;
/** What a sense pays for being in another category than the graph suggests. */
const UNLIKELY = 2;

/** The words after each `>`, with nested and chained ones: `icl>plan(icl>idea)`, `icl>plan>idea`. */
export function constraintWords({ rows }: Mapping, { constraints }: UnlNode): string[] {
  return [...constraints.matchAll(/(?:^|[,(])\s*(\w+)\s*>([^,()]*)/g)]
    .filter(([, relation = ""]) => !rows.silentConstraints.has(`${relation}>`))
    .flatMap(([, , words = ""]) => words.split(">"))
    .map((word) => word.trim().toLowerCase().replaceAll("_", " ").replace(/^to /, ""))
    .filter((word) => word !== "" && !rows.silentConstraints.has(word));
}

function distanceTo(word: string, concept: Concept, concepts: Concepts): number {
  const kinds = concepts.kinds(concept);
  const steps = concepts.everySense(word).map(({ concept: { id } }) => {
    const above = kinds.get(id) ?? Number.POSITIVE_INFINITY;
    if (above <= TOO_GENERAL) return above;
    return concept.similar.includes(id) ? NEAR_SYNONYM : Number.POSITIVE_INFINITY;
  });
  const glossed = ` ${concept.gloss.toLowerCase().replace(/\W+/g, " ")} `.includes(` ${word} `);
  return Math.min(...steps, glossed ? IN_GLOSS : Number.POSITIVE_INFINITY);
}

/** The sense nearest to the first constraint that any sense meets. */
export function constrainedSense(mapping: Mapping, node: UnlNode, senses: Sense[], likely = senses): Sense | undefined {
  const prior = (sense: Sense): number => (likely.includes(sense) ? 0 : UNLIKELY) - (sense.usual ? USUAL_BONUS : 0);
  for (const word of constraintWords(mapping, node)) {
    const scored = senses
      .map((sense) => ({ sense, cost: distanceTo(word, sense.concept, mapping.concepts) + prior(sense) }))
      .filter(({ cost }) => Number.isFinite(cost))
      .sort((a, b) => a.cost - b.cost || b.sense.count - a.sense.count);
    if (scored[0]) return scored[0].sense;
  }
  return undefined;
}

/** A 2010 word names a whole synset, sometimes by a lemma that nobody uses: `motorcar` for "car". */
export function everydaySynonym(sense: Sense, concepts: Concepts): Sense {
  const synonyms = sense.concept.lemmas
    .flatMap((lemma) => concepts.everySense(lemma.toLowerCase().replaceAll("_", " ")))
    .filter(({ concept }) => concept.id === sense.concept.id)
    .sort((a, b) => b.count - a.count);
  const [commonest = sense] = synonyms;
  return sense.count <= 2 && commonest.count >= 10 * Math.max(sense.count, 1) ? commonest : sense;
}
