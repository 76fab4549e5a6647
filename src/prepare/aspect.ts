import { own } from "../collections.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import { keyOf, Messages } from "../network/messages.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { ATTRIBUTE_GROUPS } from "../network/vocabulary.ts";
import type { AspectMachine } from "./aspect-machine.ts";

const STEPS = new Map(ATTRIBUTE_GROUPS.aspect.map((step) => [keyOf(step), step]));
const VERB_CLASS = keyOf("verb-class");
/** An adverb settles the aspect only of a plain statement about the present. */
const UNSETTLING = ["past", "future", "imperative", "request", "invitation", "negative", ...ATTRIBUTE_GROUPS.modality];

function classOf(node: PlanNode, word: Word | undefined): string {
  if (node.category !== "verb") return "state";
  // A pinned word that stands alone has no concept of its own for its aspect to be said of.
  const ofWord = node.content.concept === undefined && word?.features.pinned ? word.features.aspect : undefined;
  return typeof ofWord === "string" ? ofWord : (node.sense?.concept.aspect ?? "activity");
}

function impliedSteps(node: PlanNode, verbClass: string, concepts: Concepts): string[] {
  if (!node.has("present") || UNSETTLING.some((attribute) => node.has(attribute))) return [];
  const rules = node
    .targets("time")
    .flatMap(({ sense }) => (sense && own(concepts.calculus.adverbs, sense.lemma)) || []);
  return rules.flatMap(({ step, classes }) => (classes.includes(verbClass) ? [step] : [])).slice(0, 1);
}

/**
 * Runs a node's aspect attributes through the machine. The rules get the possible steps as the list `aspects`,
 * each with the aspect that it starts from; an impossible step is left out and reported.
 */
export function planAspect(plan: Plan, node: PlanNode, machine: AspectMachine, concepts: Concepts): void {
  const verbClass = classOf(node, node.word);
  const stated: string[] = [];
  node.facts.each((key) => {
    const step = STEPS.get(key);
    if (step) stated.push(step);
  });
  const steps = stated.length > 0 || !node.target("time") ? stated : impliedSteps(node, verbClass, concepts);
  node.facts.write(VERB_CLASS, verbClass);
  if (steps.length === 0 || node.category === "coordinator") return;
  const aspects: Messages[] = [];
  let aspect = own(concepts.calculus.latent, verbClass) ?? "continuing";
  for (const step of steps) {
    const innermost = aspects.length === 0;
    // Some instant changes have a run-up, and some states a span, that can be in progress: "is dying", "is living".
    const ongoing =
      innermost &&
      step === "progress" &&
      node.content.concept !== undefined &&
      node.sense?.concept.traits.includes("ongoing");
    const reached = machine.next(aspect, step) ?? (ongoing ? (aspect === "finish" ? "before" : aspect) : undefined);
    if (reached === undefined) {
      node.facts.delete(step);
      const after = innermost ? `a verb of the class "${verbClass}"` : `"${aspects.at(-1)?.get("step")}"`;
      plan.warn("impossible-aspect", `"${step}" cannot follow ${after} in "${node.describe()}" and is left out`, node);
      continue;
    }
    node.facts.set(step, true);
    plan.note?.(node, `aspect ${aspect}, by ${step}, becomes ${reached}`);
    aspects.push(
      Messages.from([
        ["step", step],
        ["aspect-before", aspect],
        ["aspect-after", reached],
        ["innermost", innermost],
      ]),
    );
    aspect = reached;
  }
  if (aspects.length > 0) node.facts.set("aspects", aspects).set("outer-step", aspects.at(-1)?.get("step") ?? false);
}
