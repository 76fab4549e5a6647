import { own } from "../collections.ts";
import type { Environment, Test } from "../conditions/environment.ts";
import type { Condition } from "../conditions/syntax.ts";
import { parseHeadword } from "../lexicon/concept-records.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Arc, PlanNode } from "../network/plan.ts";
import { ATTRIBUTE_GROUPS } from "../network/vocabulary.ts";
import { type PatternNode, patternNodes, type Rewrite } from "./rewrite-rules.ts";

export interface Match {
  nodes: ReadonlyMap<string, PlanNode>;
  arcs: readonly Arc[];
}

export interface MatchContext {
  environment: Environment;
  test(condition: Condition): Test;
}

/** A sense name matches its concept under any headword; a bare headword matches each of its senses. */
export function hasConcept({ sense }: PlanNode, names: readonly string[], concepts: Concepts): boolean {
  return names.some((name) => {
    const headword = parseHeadword(name);
    if (headword.sense) return sense?.concept.id === concepts.idOf(name);
    return sense?.lemma === headword.lemma && (headword.category ?? sense.concept.category) === sense.concept.category;
  });
}

function* matchNode(pattern: PatternNode, node: PlanNode, so: Match, context: MatchContext): Generator<Match> {
  const bound = so.nodes.get(pattern.variable);
  if (bound ? bound !== node : [...so.nodes.values()].includes(node)) return;
  const { concepts, attributes, condition } = pattern;
  // A name's concept is only its class, and a pinned word is the user's own choice.
  if (
    concepts.length > 0 &&
    (node.has("name") || node.content.word || !hasConcept(node, concepts, context.environment.concepts))
  )
    return;
  if (!attributes.every((attribute) => node.has(attribute))) return;
  if (condition && !context.test(condition)(node, context.environment)) return;
  yield* matchArcs(
    pattern.arcs,
    node,
    { nodes: new Map(so.nodes).set(pattern.variable, node), arcs: so.arcs },
    context,
  );
}

function* matchArcs(
  [first, ...rest]: PatternNode["arcs"],
  node: PlanNode,
  so: Match,
  context: MatchContext,
): Generator<Match> {
  if (!first) {
    yield so;
    return;
  }
  for (const arc of first.inverse ? node.in : node.out) {
    if (arc.relation !== first.relation || so.arcs.includes(arc) || (first.inverse && !arc.hangs)) continue;
    const taken = { nodes: so.nodes, arcs: [...so.arcs, arc] };
    for (const further of matchNode(first.node, first.inverse ? arc.from : arc.to, taken, context)) {
      yield* matchArcs(rest, node, further, context);
    }
  }
}

/** What a noun may have and still be folded into a verb. */
const EXPENDABLE: readonly string[] = ["default-tense", "definite", "indefinite", "generic", ...ATTRIBUTE_GROUPS.tense];

/** Whether the nodes that the replacement drops can go without taking anything else with them. */
function losesNothing({ match, replace }: Rewrite, { nodes, arcs }: Match): boolean {
  const kept = new Set(patternNodes(replace).map(({ variable }) => variable));
  return patternNodes(match).every((pattern) => {
    const node = nodes.get(pattern.variable);
    if (!node || kept.has(pattern.variable) || pattern === match) return true;
    const others = (list: Arc[]): Arc[] => list.filter((arc) => !arcs.includes(arc));
    if (others(node.in).length > 0) return pattern.concepts.length === 0 && others(node.in).some((arc) => !arc.hangs);
    const facts = [...node.facts.keys()].every(
      (fact) => EXPENDABLE.includes(fact) || pattern.attributes.includes(fact),
    );
    return facts && others(node.out).every((arc) => own(pattern.carry, arc.relation) && isCarried(arc));
  });
}

/** A modifier changes sides only if it is an adjective: "heavy rain" is "rain heavily", but "spring rain" is not. */
export function isCarried({ relation, to, hangs }: Arc): boolean {
  return !hangs && ((relation !== "modifier" && relation !== "manner") || to.category === "adjective");
}

export function findMatch(rule: Rewrite, node: PlanNode, context: MatchContext): Match | undefined {
  for (const match of matchNode(rule.match, node, { nodes: new Map(), arcs: [] }, context)) {
    if (losesNothing(rule, match)) return match;
  }
  return undefined;
}
