import { Cache, own } from "../collections.ts";
import type { Environment, Test } from "../conditions/environment.ts";
import type { Condition } from "../conditions/syntax.ts";
import { type Headword, parseHeadword } from "../lexicon/concept-records.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import type { Arc, PlanNode } from "../network/plan-node.ts";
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

const headwords = new Cache<Headword>();

/** A sense name matches its concept under any headword; a bare headword matches each of its senses. */
export function hasConcept({ sense }: PlanNode, names: readonly string[], concepts: Concepts): boolean {
  return names.some((name) => {
    const headword = headwords.get(name, () => parseHeadword(name));
    if (headword.sense) return sense?.concept.id === concepts.idOf(name);
    return sense?.lemma === headword.lemma && (headword.category ?? sense.concept.category) === sense.concept.category;
  });
}

/** A search with backtracking: each step calls `found` for the rest of the pattern, and undoes itself if that fails. */
class Search implements Match {
  readonly nodes = new Map<string, PlanNode>();
  readonly arcs: Arc[] = [];
  private readonly context: MatchContext;

  constructor(context: MatchContext) {
    this.context = context;
  }

  node(pattern: PatternNode, node: PlanNode, found: () => boolean): boolean {
    const { variable, concepts, attributes, condition } = pattern;
    const { environment } = this.context;
    const bound = this.nodes.get(variable);
    if (bound && bound !== node) return false;
    // A name's concept is only its class, and a pinned word is the user's own choice.
    if (
      concepts.length > 0 &&
      (node.content.name || node.content.word || !hasConcept(node, concepts, environment.concepts))
    )
      return false;
    if (!attributes.every((attribute) => node.has(attribute))) return false;
    if (condition && !this.context.test(condition)(node, environment)) return false;
    if (!bound && [...this.nodes.values()].includes(node)) return false;
    this.nodes.set(variable, node);
    if (this.arcsFrom(pattern, 0, node, found)) return true;
    if (!bound) this.nodes.delete(variable);
    return false;
  }

  private arcsFrom(pattern: PatternNode, index: number, node: PlanNode, found: () => boolean): boolean {
    const wanted = pattern.arcs[index];
    if (!wanted) return found();
    for (const arc of wanted.inverse ? node.in : node.out) {
      if (arc.relation !== wanted.relation || this.arcs.includes(arc) || (wanted.inverse && !arc.hangs)) continue;
      this.arcs.push(arc);
      if (
        this.node(wanted.node, wanted.inverse ? arc.from : arc.to, () => this.arcsFrom(pattern, index + 1, node, found))
      )
        return true;
      this.arcs.pop();
    }
    return false;
  }
}

/** What a noun may have and still be folded into a verb. */
const EXPENDABLE: readonly string[] = [
  "default-tense",
  "definite",
  "indefinite",
  "generic",
  "uncounted",
  ...ATTRIBUTE_GROUPS.tense,
];

/** Whether the nodes that the replacement drops can go without taking anything else with them. */
function losesNothing({ match, replace }: Rewrite, { nodes, arcs }: Match): boolean {
  const kept = new Set(patternNodes(replace).map(({ variable }) => variable));
  return patternNodes(match).every((pattern) => {
    const node = nodes.get(pattern.variable);
    if (!node || kept.has(pattern.variable) || pattern === match) return true;
    const others = (list: Arc[]): Arc[] => list.filter((arc) => !arcs.includes(arc));
    if (others(node.in).length > 0) return pattern.concepts.length === 0 && others(node.in).some((arc) => !arc.hangs);
    const facts = node.facts.names().every((fact) => EXPENDABLE.includes(fact) || pattern.attributes.includes(fact));
    return facts && others(node.out).every((arc) => own(pattern.carry, arc.relation) && isCarried(arc));
  });
}

/** A modifier changes sides only if it is an adjective: "heavy rain" is "rain heavily", but "spring rain" is not. */
export function isCarried({ relation, to, hangs }: Arc): boolean {
  return !hangs && ((relation !== "modifier" && relation !== "manner") || to.category === "adjective");
}

/** A rule may correct the choice among a headword's senses, but not a choice that the input made. */
function keepsStatedSenses({ replace }: Rewrite, { nodes }: Match, concepts: Concepts): boolean {
  return patternNodes(replace).every(({ variable, concepts: names }) => {
    const node = nodes.get(variable);
    if (!node?.hasStatedSense() || names[0] === undefined || hasConcept(node, names, concepts)) return true;
    const { lemma, category } = parseHeadword(names[0]);
    return lemma !== node.sense?.lemma || category !== node.category;
  });
}

export function findMatch(rule: Rewrite, node: PlanNode, context: MatchContext): Match | undefined {
  const search = new Search(context);
  return search.node(
    rule.match,
    node,
    () => losesNothing(rule, search) && keepsStatedSenses(rule, search, context.environment.concepts),
  )
    ? search
    : undefined;
}
