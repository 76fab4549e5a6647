import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** A headword whose sense the input left open, and that is only itself. */
function isOpenHeadword(node: PlanNode): boolean {
  return node.content.concept !== undefined && !node.content.name && !node.content.word && !node.hasStatedSense();
}

function isBareClassifier(node: PlanNode): boolean {
  const classifies = node.category === "noun" || node.sense?.concept.traits.includes("adj.pert") === true;
  const plain = node.facts.names().every((fact) => fact === "generic" || fact === "uncounted");
  return classifies && plain && node.out.length === 0 && node.in.length === 1 && isOpenHeadword(node);
}

/** The compound's sense, if the language lists a word for it and it is a kind of its head: a rate, but no hot dog. */
function compoundOf(modifier: Sense, head: Sense, lexicon: Lexicon): Sense | undefined {
  const { concepts } = lexicon;
  const senses = concepts.senses(`${modifier.lemma} ${head.lemma}.n`).filter((sense) => lexicon.lists(sense));
  const isKindOfHead = ({ concept }: Sense): boolean =>
    concepts.senses(`${head.lemma}.n`).some((each) => (concepts.distance(concept, each.concept.id) ?? 0) > 0);
  return senses.sort((a, b) => Number(b.usual) - Number(a.usual)).find(isKindOfHead);
}

/** Makes one concept of a noun and its modifier where the language has one word for the two: an interest rate is 金利. */
export function joinCompounds(plan: Plan, lexicon: Lexicon): void {
  for (const head of plan.nodes) {
    if (head.category !== "noun" || !head.sense || !isOpenHeadword(head)) continue;
    for (const modifier of head.targets("modifier")) {
      const compound = modifier.sense && isBareClassifier(modifier) && compoundOf(modifier.sense, head.sense, lexicon);
      if (!compound) continue;
      head.sense = compound;
      plan.remove(modifier, head);
      break;
    }
  }
}
