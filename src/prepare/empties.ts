import type { Concepts, Sense } from "../lexicon/concepts.ts";
import type { Plan } from "../network/plan.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import { fillerFit, typicalFillers } from "./sense-fit.ts";
import { COMMON_AGENT } from "./sense-options.ts";

const SUBJECTS = ["agent", "theme"];
/** How many clauses back an earlier mention is looked for. */
const REACH = 4;

/**
 * Infers what each empty concept stands for (section 7.1 of the paper): an earlier mention that could fill the
 * relation, or else the class of what typically does.
 */
export function inferEmpties(plan: Plan, concepts: Concepts): void {
  const order = plan.outward();
  const clauses: PlanNode[] = [];
  for (const node of order) {
    for (const arc of node.out.filter(({ to }) => to.content.empty && !to.has("inferred"))) {
      infer(plan, concepts, arc, clauses.slice(-REACH).reverse());
    }
    if (node.category === "verb" || node.target("theme")) clauses.push(node);
  }
  for (const node of plan.nodes) if (node.content.empty) node.facts.set("inferred", true);
}

function infer(plan: Plan, concepts: Concepts, arc: Arc, earlier: PlanNode[]): void {
  const { from: clause, to: empty, relation } = arc;
  const fillers = requiredFillers(clause, relation, concepts);
  const roles = SUBJECTS.includes(relation) ? SUBJECTS : [relation];
  const fits = (node: PlanNode): boolean =>
    !node.content.empty &&
    node.category !== "verb" &&
    !clause.out.some(({ to }) => to === node) &&
    (fillers.length === 0 ||
      !node.sense ||
      node.category !== "noun" ||
      fillerFit(concepts, node.sense.concept, fillers) > 0);
  const addressed = clause.has("imperative") || clause.has("request") || clause.has("invitation");
  const mention = addressed
    ? undefined
    : earlier.flatMap((each) => roles.flatMap((role) => each.targets(role))).find(fits);
  if (mention && empty.countDependents() === 0) {
    for (const each of empty.in) each.unsaid = true;
    plan.note?.(empty, `stands for "${mention.describe()}", mentioned before`);
    plan.replace(empty, mention);
    return;
  }
  empty.facts.set("inferred", true);
  // "One" of something mentioned is of its class, and is not that very thing.
  empty.sense = mention?.category === "noun" ? mention.sense : likeliestClass(fillers, concepts);
  if (empty.sense) plan.note?.(empty, `is inferred to be a kind of ${empty.sense.name}`);
}

/** Fish and people both swim, and it is people that a text leaves unsaid. */
function likeliestClass(fillers: string[], concepts: Concepts): Sense | undefined {
  const classes = fillers.flatMap((filler) => concepts.senses(filler)[0] ?? []);
  return classes.find(({ concept }) => concept.groups.includes(COMMON_AGENT)) ?? classes[0];
}

/** Where people can be the agent, a listed tool or machine only tells senses apart, and implies nothing. */
function requiredFillers({ sense }: PlanNode, relation: string, concepts: Concepts): string[] {
  const fillers = typicalFillers(sense?.concept, relation);
  if (relation !== "agent" || !sense?.concept.traits.includes("somebody-subject")) return fillers;
  const animate = concepts
    .senses(fillers[0] ?? "")
    .some(({ concept }) => concepts.distance(concept, "animate") !== undefined);
  return animate ? fillers : [];
}
