import { MadoError } from "../../errors.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import type { Bindings } from "./conditions.ts";
import type { AmrGraph, AmrNode, Edge } from "./graph.ts";
import { constantKind, readRole } from "./interpret.ts";
import type { MappingContext } from "./mapping-context.ts";
import { parsePenman, type Tree } from "./parser.ts";
import type { RewriteRule } from "./table-schema.ts";

/** One node of a rule's side. */
interface Pattern {
  name: string;
  concept?: string;
  attributes: string[];
  branches: { role: string; inverted: boolean; target: Pattern }[];
}

interface Match {
  bindings: Bindings;
  edges: Edge[];
}

/** The role that stands for an attribute. */
const ATTRIBUTE = "is";

function toPattern({ variable, concept, branches }: Tree): Pattern {
  const pattern: Pattern = { name: variable.text, concept, attributes: [], branches: [] };
  for (const { role, target } of branches) {
    const { role: names, inverted } = readRole(role.text);
    const arc = { role: names.replaceAll("|arg", "|ARG"), inverted };
    if ("variable" in target) pattern.branches.push({ ...arc, target: toPattern(target) });
    else if (role.text === ATTRIBUTE) pattern.attributes.push(target.text);
    else pattern.branches.push({ ...arc, target: { name: target.text, attributes: [], branches: [] } });
  }
  return pattern;
}

function parsePatterns(text: string): [Pattern, ...Pattern[]] {
  const [first, ...rest] = [...parsePenman(text)].map((parsed) => {
    if ("error" in parsed) throw new MadoError("invalid-data", `in the AMR rule "${text}": ${parsed.error.reason}`);
    return toPattern(parsed.tree);
  });
  if (!first) throw new MadoError("invalid-data", "a side of an AMR rule is empty");
  return [first, ...rest];
}

const flatten = (pattern: Pattern): Pattern[] => [
  pattern,
  ...pattern.branches.flatMap(({ target }) => flatten(target)),
];

/** A rule that takes off the edges and attributes that it matches, and puts on others. */
export class Rewrite {
  private readonly rule: RewriteRule;
  private readonly context: MappingContext;
  private readonly left: Pattern;
  private readonly right: [Pattern, ...Pattern[]];

  constructor(rule: RewriteRule, context: MappingContext) {
    this.rule = rule;
    this.context = context;
    [this.left] = parsePatterns(rule.match);
    this.right = parsePatterns(rule.put);
  }

  /** Applies the rule wherever it fits. It takes each match once and none of its own making, so it always ends. */
  run(graph: AmrGraph): void {
    const { conditions } = this.context;
    for (const node of [...graph.nodes]) {
      if (!this.fits(this.left, node)) continue;
      for (const match of this.matches(this.left, node, { bindings: new Map(), edges: [] }, graph)) {
        const intact =
          match.edges.every((edge) => edge.source.out.includes(edge) && graph.nodes.has(edge.target)) &&
          [...match.bindings.values()].every((each) => graph.nodes.has(each));
        if (intact && (!this.rule.if || conditions.holds(this.rule.if, node, graph, match.bindings))) {
          this.apply(match, node, graph);
        }
      }
    }
  }

  /** What can be told of a node without binding anything. Nearly every try ends here. */
  private fits({ concept, attributes, branches }: Pattern, node: AmrNode): boolean {
    const { conditions } = this.context;
    if (concept && (node.content || node.constant === "string" || !conditions.conceptsIn(concept).has(node.concept)))
      return false;
    return (
      attributes.every((each) => node.attributes.has(each)) &&
      branches.every(({ role, inverted }) => {
        const edges = inverted ? node.in : node.out;
        return edges.length > 0 && edges.some((edge) => conditions.conceptsIn(role).has(edge.role));
      })
    );
  }

  private matches(pattern: Pattern, node: AmrNode, sofar: Match, graph: AmrGraph): Match[] {
    const { name, branches } = pattern;
    if ((sofar.bindings.get(name) ?? node) !== node || !this.fits(pattern, node)) return [];
    let found = [{ bindings: new Map(sofar.bindings).set(name, node), edges: sofar.edges }];
    for (const { role, inverted, target } of branches) {
      const roles = this.context.conditions.conceptsIn(role);
      const edges = (inverted ? node.in : node.out).filter(
        (edge) => roles.has(edge.role) && (!inverted || graph.hangs(edge)),
      );
      found = found.flatMap(({ bindings, edges: used }) =>
        edges
          .filter((edge) => !used.includes(edge))
          .flatMap((edge) =>
            this.matches(target, inverted ? edge.source : edge.target, { bindings, edges: [...used, edge] }, graph),
          ),
      );
    }
    return found;
  }

  private apply({ bindings, edges }: Match, root: AmrNode, graph: AmrGraph): void {
    // What hung on a node still does, by the first edge that is put to it, unless it now takes that node's place or
    // has a governor.
    const hosts = new Set(edges.filter((edge) => graph.hangs(edge)).map(({ target }) => target));
    for (const edge of edges) graph.disconnect(edge);
    for (const { name, attributes } of flatten(this.left)) {
      for (const attribute of attributes) bindings.get(name)?.attributes.delete(attribute);
    }
    const matched = new Set(bindings.values());
    const kept = this.right.flatMap(flatten);
    const nodes = new Map(kept.map((pattern) => [pattern, this.place(pattern, bindings, graph)]));
    const head = nodes.get(this.right[0]) as AmrNode;
    if (head !== root) {
      graph.promote(root, head);
      hosts.delete(root);
    }
    const forward = kept.flatMap(({ branches }) => branches.filter(({ inverted }) => !inverted));
    const governed = new Set(forward.map(({ target }) => nodes.get(target)).filter((node) => node !== head));
    for (const [{ branches }, node] of nodes) {
      for (const { role, inverted, target } of branches) {
        const other = nodes.get(target) as AmrNode;
        if (inverted) graph.connect(other, role, node, true);
        else graph.connect(node, role, other, !governed.has(node) && hosts.delete(other));
      }
    }
    const survivors = new Set(nodes.values());
    const heir = bindings.get(this.rule.rest ?? "") ?? head;
    for (const node of matched) if (!survivors.has(node)) graph.merge(node, heir);
  }

  /** The node for a pattern of the right side: the matched one or a new one, with its new concept and attributes. */
  private place({ name, concept, attributes }: Pattern, bindings: Bindings, graph: AmrGraph): AmrNode {
    const node = bindings.get(name) ?? graph.add(name, name);
    bindings.set(name, node);
    if (concept !== undefined) {
      // "x>doer" is a word derived from that of x.
      const [from = "", derivation] = concept.split(">");
      const base = derivation === undefined ? undefined : bindings.get(from);
      node.concept = base ? (this.context.vocabulary.derive(base, derivation as string) ?? base.concept) : concept;
      node.constant = constantKind({ type: "symbol", text: concept }) === "number" ? "number" : undefined;
      node.category = parseHeadword(node.concept).category;
      node.content = undefined;
    }
    for (const attribute of attributes) node.attributes.add(attribute);
    return node;
  }
}
