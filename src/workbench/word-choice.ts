// Why a word beat its rivals, and why it took the form that it has.

import type { Language } from "../engine/language.ts";
import { Cooccurrence, type Partner } from "../lexicon/cooccurrence.ts";
import type { Word } from "../lexicon/word.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { WordChooser } from "../prepare/words.ts";
import type { Morph, Slot } from "../surface/morph.ts";
import { describeWord } from "./describe.ts";

export interface Candidate {
  word: string;
  chosen: boolean;
  /** Why it won or lost. */
  reason: string;
}

export interface WordChoice {
  sense?: string;
  gloss?: string;
  candidates: Candidate[];
}

/** Notes what a word chooser asks of the co-occurrence dictionary, so that the explanation is of the real ranking. */
class Listener extends Cooccurrence {
  readonly asked: { partner: string; strengths: Map<string, number> }[] = [];

  override strengths(relation: string, partner: Partner): Map<string, number> {
    const strengths = super.strengths(relation, partner);
    this.asked.push({ partner: `the ${relation} “${partner.concept?.lemmas[0] ?? partner.lemma}”`, strengths });
    return strengths;
  }
}

function reasonForOnly({ features, borrowed }: Word): string {
  if (features.pinned) return "the input or a rewrite pins it";
  if (features.verbatim || features.unknown) return "it is spoken as the input gives it";
  return borrowed ? "the concept has no word of its own" : "it is the only word that fits";
}

/** `changedBy` names the rule that last changed the node's word, if one did. */
export function explainWord(node: PlanNode, language: Language, changedBy: string | undefined): WordChoice {
  const listener = new Listener(language.lexicon);
  new WordChooser(language.lexicon, listener).candidates(node, language.name);
  const evidence = ({ lemma }: Word): { total: number; text: string } => {
    const found = listener.asked
      .map(({ partner, strengths }) => ({
        partner,
        weight: strengths.get(`${lemma}@${node.sense?.lemma}`) ?? strengths.get(lemma) ?? 0,
      }))
      .filter(({ weight }) => weight > 0);
    const text = found.map(({ partner, weight }) => `${partner} (${weight.toFixed(2)})`).join(" and ");
    return { total: found.reduce((sum, { weight }) => sum + weight, 0), text };
  };
  const ranked = language.wordsOf(node);
  const winner = node.word ?? ranked[0];
  const rivals = ranked.filter((word) => word !== winner);
  const rule = changedBy ? `the rule ${changedBy}` : "a rule that asks for a co-occurrence";

  function reasonFor(word: Word): string {
    const own = evidence(word);
    if (word === winner) {
      if (word !== ranked[0]) return `${rule} led to it`;
      if (rivals.length === 0) return reasonForOnly(word);
      if (own.total > 0) return `it goes with ${own.text}`;
      return word.lemma.toLowerCase() === node.sense?.lemma
        ? "it is the headword that the input names"
        : "the dictionary lists it first";
    }
    const rank = ranked.indexOf(winner as Word);
    if (rank < 0 || ranked.indexOf(word) < rank) return `${rule} passed it over`;
    if (own.total >= evidence(winner as Word).total) return "it is listed later, and fits no better";
    return own.total > 0 ? `it goes less well with ${own.text}` : "no co-occurrence speaks for it";
  }

  const candidates = (winner ? [winner, ...rivals] : []).map((word) => ({
    word: describeWord(word),
    chosen: word === winner,
    reason: reasonFor(word),
  }));
  return { sense: node.sense?.name, gloss: node.sense?.concept.gloss, candidates };
}

/** Why the adjacency table took `morph` among a slot's forms, if it had a choice. */
export function explainForm(
  { candidates }: Slot,
  before: Morph | undefined,
  morph: Morph,
  after: Morph | undefined,
): string | undefined {
  const rivals = candidates.filter(({ text }) => text !== morph.text);
  if (rivals.length === 0) return undefined;
  const named = (other: Morph | undefined, side: "left" | "right", border: string): string =>
    other ? `the ${side} edge “${other[side]}”${other.text ? ` of “${other.text}”` : " of a silent morpheme"}` : border;
  const reasons = [
    rivals.some(({ left }) => left !== morph.left) &&
      `its left edge “${morph.left}” best follows ${named(before, "right", "the start")}`,
    rivals.some(({ right }) => right !== morph.right) &&
      `its right edge “${morph.right}” best goes before ${named(after, "left", "the end")}`,
  ];
  return reasons.filter(Boolean).join(", and ") || "it is listed first";
}
