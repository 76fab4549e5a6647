import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** A headword whose sense the input left open, and that is only itself. */
function isOpenHeadword(node: PlanNode): boolean {
  return node.content.concept !== undefined && !node.content.name && !node.content.word && !node.hasStatedSense();
}

function isBareModifier(node: PlanNode): boolean {
  if (node.out.length > 0 || node.in.length > 1 || !isOpenHeadword(node)) return false;
  return node.facts.names().every((fact) => fact === "generic" || fact === "uncounted");
}

/** The compound's sense, if the language lists a word for it. With an adjective it must be a kind of its head: no hot dog. */
function compoundOf(modifier: Sense, head: Sense, lexicon: Lexicon): Sense | undefined {
  const { concepts } = lexicon;
  const senses = concepts.senses(`${modifier.lemma} ${head.lemma}.n`);
  if (senses.length === 0) return undefined;
  const classifies = modifier.concept.category === "noun" || modifier.concept.traits.includes("adj.pert");
  const isKindOfHead = ({ concept }: Sense): boolean =>
    concepts.senses(`${head.lemma}.n`).some((each) => (concepts.distance(concept, each.concept.id) ?? 0) > 0);
  const listed = senses
    .filter((sense) => lexicon.lists(sense) && !sense.concept.traits.includes("individual"))
    .sort((a, b) => Number(b.usual) - Number(a.usual));
  // A solid spelling may be another word altogether, as a blackboard is.
  const open = listed.filter(({ lemma }) => lemma.includes(" "));
  if (!classifies) return open.find(isKindOfHead);
  return listed.find(isKindOfHead) ?? open[0];
}

/** Makes one concept of a noun and its modifier where the language has one word for the two: an interest rate is 金利. */
export function joinCompounds(plan: Plan, lexicon: Lexicon): void {
  for (const head of plan.nodes) {
    if (head.category !== "noun" || !head.sense || !isOpenHeadword(head)) continue;
    for (const modifier of head.targets("modifier")) {
      const compound = modifier.sense && isBareModifier(modifier) && compoundOf(modifier.sense, head.sense, lexicon);
      if (!compound) continue;
      head.sense = compound;
      plan.remove(modifier, head);
      break;
    }
  }
}
