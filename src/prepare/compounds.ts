import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** The group of compounds whose two words more often mean just what they say: a new deal, an old boy. */
const FIGURATIVE = "figurative-compound";

/** A headword whose sense the input left open, and that is only itself. */
function isOpenHeadword(node: PlanNode): boolean {
  return node.content.concept !== undefined && !node.content.name && !node.content.word && !node.hasStatedSense();
}

function isBareModifier(node: PlanNode): boolean {
  if (node.out.length > 0 || node.in.length > 1 || !isOpenHeadword(node)) return false;
  return node.facts.names().every((fact) => fact === "generic" || fact === "uncounted");
}

/** The compound's sense, if the language lists a word for it. */
function compoundOf(modifier: Sense, head: Sense, lexicon: Lexicon): Sense | undefined {
  const { concepts } = lexicon;
  const senses = concepts.senses(`${modifier.lemma} ${head.lemma}.n`);
  if (senses.length === 0) return undefined;
  const isKindOfHead = ({ concept }: Sense): boolean =>
    concepts.senses(`${head.lemma}.n`).some((each) => (concepts.distance(concept, each.concept.id) ?? 0) > 0);
  const listed = senses
    .filter(({ concept }) => !concept.traits.includes("individual") && !concept.groups.includes(FIGURATIVE))
    .filter((sense) => lexicon.lists(sense))
    .sort((a, b) => Number(b.usual) - Number(a.usual));
  const open = listed.find(({ lemma }) => lemma.includes(" "));
  // A solid spelling may be another word altogether: a black board is no blackboard, and a car pet no carpet.
  return open ?? (modifier.concept.category === "noun" ? listed.find(isKindOfHead) : undefined);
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
