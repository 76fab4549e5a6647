import type { Concepts } from "../lexicon/concepts.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { ATTRIBUTE_GROUPS, VAGUE_PREDICATE } from "../network/vocabulary.ts";
import { inheritAttributes } from "./scopes.ts";
import { bySignature } from "./signature.ts";

const { tense, aspect, speechAct, modality, polarity, reference, degree } = ATTRIBUTE_GROUPS;
const SHARED_ATTRIBUTES: readonly string[] = [
  ...tense,
  ...aspect,
  ...speechAct,
  ...modality,
  ...reference,
  ...degree,
  "passive",
];
const SHARED_RELATIONS = ["causer", "agent", "theme", "recipient", "object", "complement"];
/** What a temporary node takes from its sister besides the predicate. */
const GAPPED_ATTRIBUTES: readonly string[] = [...tense, ...aspect, ...speechAct, ...modality, ...polarity, "passive"];

/** Passes to the members of a coordination the attributes and participants that are stated once on the whole. */
export function distribute(plan: Plan, concepts: Concepts): void {
  const isCoordinator = ({ content: { concept } }: PlanNode): boolean =>
    concept !== undefined && concepts.senses(concept)[0]?.concept.category === "coordinator";
  const wholes = [...plan.nodes].filter((node) => node.target("member") && isCoordinator(node));
  if (wholes.length > 1) wholes.sort(bySignature());
  const done = new Set<PlanNode>();
  function visit(whole: PlanNode): void {
    if (done.has(whole)) return;
    done.add(whole);
    const outer = whole.in.filter(({ relation, from }) => relation === "member" && isCoordinator(from));
    for (const each of outer.map(({ from }) => from).sort(bySignature())) visit(each);
    const members = whole.targets("member").filter((member) => member !== whole);
    if (members.length === 0) return;
    const attributes = whole.facts.names().filter((fact) => SHARED_ATTRIBUTES.includes(fact));
    for (const member of members) inheritAttributes(member, attributes);
    // "A and B are doctors and teachers" and "he washed and dried it" both state a participant once.
    for (const arc of whole.out.filter(({ relation }) => SHARED_RELATIONS.includes(relation))) {
      const lacking = members.filter((member) => !member.target(arc.relation));
      for (const member of lacking) plan.connect(member, arc.relation, arc.to);
      if (lacking.length > 0) plan.disconnect(arc);
    }
  }
  for (const whole of wholes) visit(whole);
}

/** Gives each temporary node the predicate of its nearest sister, with tense and polarity (Kikuchi and Kojima). */
export function fillGaps(plan: Plan): void {
  const isPredicate = ({ content }: PlanNode): boolean => content.concept !== undefined || content.word !== undefined;
  const gaps = [...plan.nodes].filter((node) => node.content.temporary);
  const models = gaps.map((gap) => {
    const wholes = gap.in.filter(({ relation }) => relation === "member");
    const sisters =
      wholes.length === 1 ? (wholes[0]?.from.targets("member") ?? []) : plan.mains.includes(gap) ? plan.mains : [];
    const distance = (sister: PlanNode): number => Math.abs(sisters.indexOf(sister) - sisters.indexOf(gap));
    return sisters.filter(isPredicate).sort((a, b) => distance(a) - distance(b))[0];
  });
  gaps.forEach((gap, index) => {
    const model = models[index];
    if (!model) {
      plan.warn("no-predicate", "a temporary node has no sister to take its predicate from", gap);
      gap.content = { concept: VAGUE_PREDICATE };
      return;
    }
    const { concept, word } = model.content;
    gap.content = { concept, word };
    gap.facts.set("gapped", true);
    inheritAttributes(
      gap,
      model.facts.names().filter((fact) => GAPPED_ATTRIBUTES.includes(fact)),
    );
    plan.note?.(gap, `takes the predicate "${model.describe()}" from its sister`);
  });
}
