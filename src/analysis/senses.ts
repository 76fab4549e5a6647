import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import { fillerFit } from "../prepare/sense-fit.ts";
import { type Grammar, totalScore } from "./grammar.ts";
import type { Candidate, Phrase } from "./phrase.ts";

/** These are on the scale of a candidate's weight, which is the logarithm of its sense's frequency. */
const FILLER_FITS = 2.5;
const FILLER_MISFITS = 0.5;
/** That a person does something tells little, so such a fit counts for this share. */
const PERSON_SHARE = 0.2;
const COLLOCATION = 2;
/** A sense this far behind the best is not considered again. */
const HOPELESS = 6;
const MOST_RIVALS = 7;

/** Scores each meaning of a phrase by its frequency and the `senses` rules, best first. */
export function rank(phrase: Phrase, { rules }: Grammar): { candidate: Candidate; score: number }[] {
  const { choice } = phrase;
  const ranked = phrase.candidates.map((candidate) => {
    phrase.choice = candidate;
    return { candidate, score: candidate.weight + totalScore(rules.senses, phrase) };
  });
  phrase.choice = choice;
  ranked.sort((a, b) => b.score - a.score);
  return ranked.filter(({ score }) => score > (ranked[0]?.score ?? 0) - HOPELESS).slice(0, MOST_RIVALS);
}

/** Chooses a meaning before the phrase's relations are known. */
export function chooseAlone(phrase: Phrase, grammar: Grammar): void {
  if (phrase.same) return;
  phrase.choice = phrase.candidates.length > 1 ? rank(phrase, grammar)[0]?.candidate : phrase.candidates[0];
}

/** What the dictionaries of generation say of two meanings in a relation. */
export class Affinity {
  private readonly grammar: Grammar;
  private readonly cooccurrence: Cooccurrence;

  constructor(grammar: Grammar, cooccurrence: Cooccurrence) {
    this.grammar = grammar;
    this.cooccurrence = cooccurrence;
  }

  /** Whether a filler is typical for the relation. */
  fit({ sense }: Candidate, relation: string, filler: Candidate): number {
    const fillers = sense.concept.fillers[relation];
    if (!fillers) return 0;
    const { concepts } = this.grammar;
    const fit = fillerFit(concepts, filler.sense.concept, fillers);
    const person = concepts.distance(filler.sense.concept, "human") !== undefined;
    if (fit === 0) return filler.sense.concept.category === "noun" ? -FILLER_MISFITS : 0;
    return FILLER_FITS * fit * (person ? PERSON_SHARE : 1);
  }

  /** Whether generation would choose this very word beside the filler. */
  collocation({ lemma, sense }: Candidate, relation: string, filler: Candidate): number {
    const strengths = this.cooccurrence.strengths(relation, { lemma: filler.lemma, concept: filler.sense.concept });
    return strengths.has(lemma) || strengths.has(`${lemma}@${sense.lemma}`) ? COLLOCATION : 0;
  }
}
