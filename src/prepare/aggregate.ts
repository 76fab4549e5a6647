import type { Plan } from "../network/plan.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
import { SHARING_COORDINATORS } from "../network/vocabulary.ts";
import type { SenseChooser } from "./senses.ts";

const SUBJECTS = ["causer", "agent", "theme"];
/** Circumstances that can be said once, before the whole coordination. */
const SETTINGS = ["time", "condition", "cause", "concession", "after", "before", "while"];

/** "I" is one entity however often it is written, and so is a name; two bare "he" may be two men. */
export function isFixedEntity({ content, category, sense }: PlanNode): boolean {
  return content.name !== undefined || (category === "pronoun" && sense?.concept.traits.includes("deictic") === true);
}

export function unifyMentions(plan: Plan): void {
  const entities = new Map<string, PlanNode>();
  for (const node of plan.outward()) {
    if (!isFixedEntity(node) || node.countDependents() > 0) continue;
    const key = JSON.stringify([node.sense?.name, [...node.facts]]);
    const first = entities.get(key);
    if (first) plan.replace(node, first);
    else entities.set(key, node);
  }
}

const sameFacts = (a: PlanNode, b: PlanNode): boolean => {
  const stated = (node: PlanNode): string => JSON.stringify([...node.facts].filter(([name]) => name !== "gapped"));
  return stated(a) === stated(b);
};

/** The one pair of arcs in which two clauses with the same predicate and subject differ. */
function soleDifference(a: PlanNode, b: PlanNode): [Arc, Arc] | undefined {
  const alike =
    a.sense && a.sense.name === b.sense?.name && a.category === "verb" && !a.content.word && !b.content.word;
  // "did not buy A and did not buy B" is not "did not buy A and B".
  if (!alike || a === b || a.has("negative") || !sameFacts(a, b) || a.in.length + b.in.length > 2) return undefined;
  const lacks = (node: PlanNode) => (arc: Arc) => !node.targets(arc.relation).includes(arc.to);
  const [[first, ...moreA], [second, ...moreB]] = [a.out.filter(lacks(b)), b.out.filter(lacks(a))];
  if (!first || !second || moreA.length + moreB.length > 0 || first.relation !== second.relation) return undefined;
  const isSubject =
    SUBJECTS.includes(first.relation) ||
    (first.relation === "object" && (a.has("passive") || (!a.target("agent") && !a.has("imperative"))));
  const nominal = [first.to, second.to].every(
    (node) => node.category !== "verb" && !node.target("theme") && node.category !== "adverb",
  );
  return isSubject || !nominal || first.hangs || second.hangs ? undefined : [first, second];
}

/** Lets coordinated clauses say once what they share: "He bought bread and he bought milk" has one verb. */
export function aggregate(plan: Plan, senses: SenseChooser): void {
  for (const whole of plan.outward()) {
    const coordinator = whole.sense?.name;
    if (!coordinator || !SHARING_COORDINATORS.includes(coordinator) || !plan.nodes.has(whole)) continue;
    const lists = new Set<PlanNode>();
    let [kept, ...others] = whole.targets("member");
    const before = others.length;
    for (const other of others) {
      const difference = kept && soleDifference(kept, other);
      if (!kept || !difference) {
        kept = other;
        continue;
      }
      const [first, second] = difference;
      if (!lists.has(first.to)) {
        const list = plan.add(whole.id, { concept: coordinator });
        plan.connect(list, "member", first.to);
        plan.redirect(first, list);
        senses.choose(plan, list);
        lists.add(list);
      }
      plan.connect(first.to, "member", second.to);
      plan.remove(other, kept);
      plan.note?.(kept, `is said once for two clauses that differ only in their ${first.relation}`);
    }
    const members = whole.targets("member");
    if (kept && members.length === 1 && before > 0) {
      for (const [name, value] of whole.facts) kept.facts.set(name, value);
      plan.replace(whole, kept);
    } else if (members.length > 1) raiseSettings(plan, whole, members);
  }
}

function raiseSettings(plan: Plan, whole: PlanNode, members: PlanNode[]): void {
  for (const { relation, to } of members[0]?.out.filter((arc) => SETTINGS.includes(arc.relation)) ?? []) {
    const arcs = members.map((member) =>
      member.out.find((arc) => arc.relation === relation && arc.to === to && !arc.hangs),
    );
    if (!arcs.every((arc) => arc !== undefined)) continue;
    for (const arc of arcs) plan.disconnect(arc);
    plan.connect(whole, relation, to);
  }
}
