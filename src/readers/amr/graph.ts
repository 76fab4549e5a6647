import type { NodeContent } from "../../network/document.ts";
import type { Category } from "../../network/vocabulary.ts";

/** A triple, with any inverse role turned round. */
export interface Edge {
  source: AmrNode;
  role: string;
  target: AmrNode;
  /** It was written under its target. */
  inverted: boolean;
}

export interface AmrNode {
  id: string;
  /** The concept, or the text of a constant. */
  concept: string;
  constant?: "number" | "string" | "symbol";
  /** What it is in the interlingua, where that is more than a concept. */
  content?: NodeContent;
  category?: Category;
  /** The interlingua's attributes, and any marks that the rules leave for each other. */
  attributes: Set<string>;
  out: Edge[];
  in: Edge[];
}

/** A graph that the mapping changes step by step, from AMR into the interlingua. */
export class AmrGraph {
  readonly nodes = new Set<AmrNode>();
  /** The node that each sentence starts from. */
  tops: AmrNode[] = [];
  private readonly ids = new Set<string>();
  private entries: Map<AmrNode, Edge | undefined> | undefined;

  add(name: string, concept: string, constant?: AmrNode["constant"]): AmrNode {
    let id = name;
    for (let suffix = this.ids.size; this.ids.has(id); suffix++) id = `${name}.${suffix}`;
    this.ids.add(id);
    const node: AmrNode = { id, concept, constant, attributes: new Set(), out: [], in: [] };
    this.nodes.add(node);
    return node;
  }

  /** Adds an edge, unless it is there already or leads from a node to itself. */
  connect(source: AmrNode, role: string, target: AmrNode, inverted = false): void {
    this.entries = undefined;
    if (source === target || source.out.some((edge) => edge.role === role && edge.target === target)) return;
    const edge = { source, role, target, inverted };
    source.out.push(edge);
    target.in.push(edge);
  }

  disconnect(edge: Edge): void {
    this.entries = undefined;
    edge.source.out = edge.source.out.filter((each) => each !== edge);
    edge.target.in = edge.target.in.filter((each) => each !== edge);
  }

  redirect(edge: Edge, target: AmrNode): void {
    if (edge.source === target || edge.source.out.some((each) => each.role === edge.role && each.target === target)) {
      this.disconnect(edge);
      return;
    }
    this.entries = undefined;
    edge.target.in = edge.target.in.filter((each) => each !== edge);
    edge.target = target;
    target.in.push(edge);
  }

  /** Puts one node in another's place as a top, and as the target of the edges that lead down to it. */
  promote(node: AmrNode, heir: AmrNode): void {
    for (const edge of node.in.filter(({ source, inverted }) => !inverted && source !== heir))
      this.redirect(edge, heir);
    this.tops = this.tops.map((top) => (top === node ? heir : top));
    this.entries = undefined;
  }

  /** Removes a node, and gives all that it has to another. */
  merge(node: AmrNode, heir: AmrNode): void {
    if (node === heir) return;
    this.promote(node, heir);
    for (const edge of node.in) this.redirect(edge, heir);
    for (const { role, target, inverted } of node.out) this.connect(heir, role, target, inverted);
    for (const attribute of node.attributes) heir.attributes.add(attribute);
    this.remove(node);
  }

  remove(node: AmrNode): void {
    for (const edge of [...node.in, ...node.out]) this.disconnect(edge);
    this.nodes.delete(node);
  }

  /** The edge under which a node is said: one that leads to it, or its own edge to the node that it hangs on. */
  entry(node: AmrNode): Edge | undefined {
    this.entries ??= this.layOut();
    return this.entries.get(node);
  }

  /** Whether an edge's source is said as a relative clause or modifier of its target. */
  hangs(edge: Edge): boolean {
    return this.entry(edge.source) === edge;
  }

  parent(node: AmrNode): AmrNode | undefined {
    const edge = this.entry(node);
    return edge && (edge.target === node ? edge.source : edge.target);
  }

  /** A node and all that is said under it. */
  below(node: AmrNode): Set<AmrNode> {
    const nodes = new Set([node]);
    for (const each of nodes) {
      for (const edge of each.out) if (this.entry(edge.target) === edge) nodes.add(edge.target);
      for (const edge of each.in) if (this.hangs(edge)) nodes.add(edge.source);
    }
    return nodes;
  }

  /** As the generator will: forward from the tops as far as that goes, and only then against an edge. */
  private layOut(): Map<AmrNode, Edge | undefined> {
    const entries = new Map<AmrNode, Edge | undefined>(this.tops.map((top) => [top, undefined]));
    const written: Edge[] = [];
    const others: Edge[] = [];
    const spread = (starts: AmrNode[]): void => {
      for (const node of starts) {
        for (const edge of node.in) (edge.inverted ? written : others).push(edge);
        for (const edge of node.out) {
          if (entries.has(edge.target) || edge.inverted) continue;
          entries.set(edge.target, edge);
          starts.push(edge.target);
        }
        others.push(...node.out);
      }
    };
    spread([...this.tops]);
    for (let edge = written.shift() ?? others.shift(); edge; edge = written.shift() ?? others.shift()) {
      const node = entries.has(edge.source) ? edge.target : edge.source;
      if (entries.has(node)) continue;
      entries.set(node, edge);
      spread([node]);
    }
    return entries;
  }
}

export function targetOf(node: AmrNode, role: string): AmrNode | undefined {
  return node.out.find((edge) => edge.role === role)?.target;
}

/** The edges `:op1`, `:op2` … or the like, in the order of their numbers. */
export function numbered(node: AmrNode, prefix: string): Edge[] {
  const index = ({ role }: Edge): number => Number(role.slice(prefix.length) || Number.NaN);
  return node.out
    .filter((edge) => edge.role.startsWith(prefix) && index(edge) >= 0)
    .sort((a, b) => index(a) - index(b));
}

export function isFrame({ concept, constant }: AmrNode): boolean {
  return !constant && /.-\d\d+$/.test(concept);
}
