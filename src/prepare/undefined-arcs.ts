import type { Concept, Concepts } from "../lexicon/concepts.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { fillerFit, typicalFillers } from "./sense-fit.ts";

/** The slots that a predicate's case frame requires, of those that it has not filled. */
function vacantSlots(predicate: PlanNode, { traits }: Concept): string[] {
  const vacant = (relation: string): boolean => !predicate.target(relation);
  if (predicate.category === "adjective") return vacant("theme") && predicate.in.length === 0 ? ["theme"] : [];
  if (predicate.category !== "verb") return [];
  const needsObject = traits.includes("transitive") && !traits.includes("intransitive");
  const hasSubject = !vacant("agent") || (!vacant("object") && !traits.includes("transitive"));
  const needsAgent =
    !hasSubject &&
    !traits.includes("impersonal") &&
    !["passive", "imperative", "request"].some((each) => predicate.has(each));
  return [...(needsAgent ? ["agent"] : []), ...(needsObject && vacant("object") ? ["object"] : [])];
}

function fits(node: PlanNode, slot: string, predicate: Concept, concepts: Concepts): boolean {
  const { sense, category } = node.target("member") ?? node;
  if (category !== "noun" && category !== "pronoun")
    return slot === "object" && category === "verb" && predicate.traits.includes("takes-clause");
  if (!sense) return true;
  const fillers = typicalFillers(predicate, slot);
  if (fillers.length > 0 && fillerFit(concepts, sense.concept, fillers) > 0) return true;
  if (slot !== "agent") return fillers.length === 0 || concepts.distance(sense.concept, "actor") === undefined;
  return concepts.distance(sense.concept, "actor") !== undefined || !predicate.traits.includes("transitive");
}

/** Turns an undefined arc into a relation where its node fits exactly one vacant, obligatory slot of the predicate. */
export function resolveUndefinedArcs(plan: Plan, concepts: Concepts): void {
  for (const predicate of plan.nodes) {
    const concept = predicate.sense?.concept;
    const arcs = predicate.out.filter(({ relation }) => relation.startsWith("undefined-"));
    if (!concept || arcs.length === 0) continue;
    const vacant = vacantSlots(predicate, concept);
    const options = arcs.map(({ to }) => vacant.filter((slot) => fits(to, slot, concept, concepts)));
    arcs.forEach((arc, index) => {
      const [slot, ...more] = options[index] ?? [];
      const contested = options.some((other, at) => at !== index && other.length === 1 && other[0] === slot);
      if (!slot || more.length > 0 || contested || arc.hangs) return;
      plan.disconnect(arc);
      plan.connect(predicate, slot, arc.to);
      plan.warn(
        "guessed-relation",
        `"${arc.to.describe()}" is taken as the ${slot} of "${predicate.describe()}"`,
        arc.to,
      );
    });
  }
}
