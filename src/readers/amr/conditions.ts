import { Cache, own, tokens } from "../../collections.ts";
import { type Condition, inOrder, parseCondition } from "../../conditions/syntax.ts";
import type { Sense } from "../../lexicon/concepts.ts";
import { INVERSE } from "../../network/vocabulary.ts";
import { type AmrGraph, type AmrNode, type Edge, isFrame } from "./graph.ts";
import type { AmrTable } from "./table-schema.ts";
import { nameOf, type Vocabulary } from "./vocabulary.ts";

export type Bindings = Map<string, AmrNode>;

interface Scene {
  graph: AmrGraph;
  bindings?: Bindings;
  /** The terms already tried on each node. One that is still being tried counts as false, so that a cycle ends. */
  known: Map<string, boolean>;
}

/** Tests the nodes of a graph, with the syntax of the grammars' conditions. */
export class Conditions {
  private readonly table: AmrTable;
  private readonly vocabulary: Vocabulary;
  private readonly parsed = new Cache<Condition>();
  private readonly sets = new Cache<Set<string>>();

  constructor(table: AmrTable, vocabulary: Vocabulary) {
    this.table = table;
    this.vocabulary = vocabulary;
  }

  holds(text: string, node: AmrNode, graph: AmrGraph, bindings?: Bindings): boolean {
    return this.test(this.parse(text), node, { graph, bindings, known: new Map() });
  }

  /** The concepts that `a|b|$set` names. */
  conceptsIn(names: string): Set<string> {
    const members = (name: string): string[] =>
      name[0] === "$" ? tokens(own(this.table.sets, name.slice(1))) : [name];
    return this.sets.get(names, () => new Set(names.split("|").flatMap(members)));
  }

  private parse(text: string): Condition {
    return this.parsed.get(text, () => parseCondition(text));
  }

  private test(condition: Condition, node: AmrNode, scene: Scene): boolean {
    const passes = (far: Condition | undefined) => (other: AmrNode) => !far || this.test(far, other, scene);
    switch (condition.type) {
      case "and":
        return condition.parts.every((part) => this.test(part, node, scene));
      case "or":
        return condition.parts.some((part) => this.test(part, node, scene));
      case "not":
        return !this.test(condition.part, node, scene);
      case "is":
        return condition.kinds.some((kind) => this.vocabulary.isKind(this.vocabulary.usual(node), kind));
      case "arc":
        return neighbours(condition.test, this.conceptsIn(condition.arcs), node, scene.graph).some(
          passes(condition.far),
        );
      case "search":
        return [...(condition.among === "holds" ? scene.graph.below(node) : scene.graph.nodes)].some(
          passes(condition.far),
        );
      case "compare": {
        const { path, operator, value } = condition;
        const found = this.fact(path, node, scene);
        if (operator !== "=" && operator !== "!=") return inOrder(Number(found), operator, Number(value));
        const other = value[0] === "$" ? scene.bindings?.get(value.slice(1)) : undefined;
        const same = other ? found === this.fact(path, other, scene) : this.conceptsIn(value).has(String(found));
        return same === (operator === "=");
      }
      case "path": {
        const { path, far } = condition;
        if (!far)
          return own(this.table.terms, path) ? this.term(path, node, scene) : Boolean(this.fact(path, node, scene));
        const other = path === "from" ? scene.graph.parent(node) : scene.bindings?.get(path);
        return other !== undefined && this.test(far, other, scene);
      }
    }
  }

  private term(name: string, node: AmrNode, scene: Scene): boolean {
    const key = `${name} ${node.id}`;
    if (!scene.known.has(key)) {
      scene.known.set(key, false);
      scene.known.set(key, this.test(this.parse(this.table.terms[name] as string), node, scene));
    }
    return scene.known.get(key) === true;
  }

  private fact(name: string, node: AmrNode, { graph }: Scene): unknown {
    if (name.startsWith("word.")) return own(this.vocabulary.features(node), name.slice("word.".length));
    if (name.startsWith("named.")) return own(this.vocabulary.featuresOfName(node), name.slice("named.".length));
    if (name.startsWith("derives.")) return this.vocabulary.derive(node, name.slice("derives.".length));
    switch (name) {
      case "self":
        return node.id;
      case "concept":
        return node.constant === "string" ? `"${node.concept}"` : node.concept;
      case "category":
      case "constant":
        return node[name];
      case "frame":
        return isFrame(node);
      case "top":
        return graph.tops.includes(node);
      case "value":
        return node.constant === "number" ? node.concept : undefined;
      case "name":
      case "date":
      case "literal":
        return node.content?.[name];
      case "dependents":
        return [...node.out, ...node.in].filter(
          (edge) => edge !== graph.entry(node) && (edge.source === node || graph.hangs(edge)),
        ).length;
      case "lemma":
        return node.content || node.constant ? undefined : this.vocabulary.lemma(node);
      case "name-start":
        return nameOf(node)?.split(" ")[0];
      case "name-end":
        return nameOf(node)?.split(" ").at(-1);
      case "compound":
        return this.isCompound(node, graph.parent(node));
      case "known":
        return this.vocabulary.senses(node).length > 0;
      case "size":
        return graph.below(node).size;
      case "share":
        return this.share(node);
      case "mentions":
        return node.in.filter((edge) => !graph.hangs(edge)).length;
      default:
        return node.attributes.has(name);
    }
  }

  /** Whether the dictionary has the two words as one noun, as it has "interest rate". */
  private isCompound(first: AmrNode, head: AmrNode | undefined): boolean {
    const { vocabulary } = this;
    if (!head || first.content || head.content) return false;
    return vocabulary.concepts.senses(`${vocabulary.lemma(first)} ${vocabulary.lemma(head)}.n`).length > 0;
  }

  /** The percentage of the word's tagged uses that are in the node's category. "Tender" is hardly ever a noun. */
  private share(node: AmrNode): number | undefined {
    const senses = this.vocabulary.concepts.everySense(this.vocabulary.lemma(node));
    const uses = (some: Sense[]): number => some.reduce((sum, { count }) => sum + count, 0);
    const alike = senses.filter(({ concept }) => concept.category === node.category);
    return uses(senses) > 0 ? (100 * uses(alike)) / uses(senses) : undefined;
  }
}

/** The nodes at the far end of the edges that `has`, `fills` or `via` names. */
function neighbours(test: string, roles: Set<string>, node: AmrNode, graph: AmrGraph): AmrNode[] {
  const forward = ({ role }: Edge): boolean => roles.has(role) || roles.has("any");
  const inverse = (edge: Edge): boolean => (roles.has(edge.role + INVERSE) || roles.has("any-of")) && graph.hangs(edge);
  if (test === "fills")
    return node.in.filter((edge) => forward(edge) && !graph.hangs(edge)).map(({ source }) => source);
  if (test === "via") {
    const edge = graph.entry(node);
    if (!edge) return [];
    return edge.target === node ? (forward(edge) ? [edge.source] : []) : inverse(edge) ? [edge.target] : [];
  }
  return [
    ...node.out.filter(forward).map(({ target }) => target),
    ...node.in.filter(inverse).map(({ source }) => source),
  ];
}
