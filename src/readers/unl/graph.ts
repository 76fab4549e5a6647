// The working graph. It starts as UNL, and each stage turns a part of it into interlingua.

import { append, asList } from "../../collections.ts";
import type { Concept } from "../../lexicon/concepts.ts";
import type { NetworkDocument, NodeContent } from "../../network/document.ts";
import { ATTRIBUTES, type Attribute, type Category, type Relation } from "../../network/vocabulary.ts";
import { addAttributes, DocumentBuilder, idsOf } from "../draft.ts";

export class UnlNode {
  headword = "";
  quoted = false;
  constraints = "";
  readonly marks = new Set<string>();
  /** The id of the scope that this node stands for, and later its main node. */
  scopeId: string | undefined = undefined;
  inner: UnlNode | undefined = undefined;
  content: NodeContent = {};
  category: Category | undefined = undefined;
  concept: Concept | undefined = undefined;
  attributes: Attribute[] = [];

  /** Of attributes that exclude each other, the first stays. */
  give(attributes: Attribute | Attribute[] | undefined): void {
    addAttributes(this.attributes, asList(attributes));
  }

  has(attribute: Attribute): boolean {
    return this.attributes.includes(attribute);
  }

  /** Takes an attribute away, and tells whether the node had it. */
  take(attribute: Attribute): boolean {
    const had = this.has(attribute);
    this.attributes = this.attributes.filter((each) => each !== attribute);
    return had;
  }
}

export interface Link {
  /** The UNL relation; empty on a link that the reader made. */
  label: string;
  scope: string;
  from: UnlNode;
  to: UnlNode;
  relation?: Relation;
}

export class Graph {
  readonly nodes = new Set<UnlNode>();
  links: Link[] = [];
  /** The node of each scope that is marked `@entry`, and after inference its main node. "" is the sentence. */
  readonly entries = new Map<string, UnlNode>();

  get main(): UnlNode | undefined {
    return this.entries.get("");
  }

  add(content: NodeContent = {}, category?: Category): UnlNode {
    const node = Object.assign(new UnlNode(), { content, category });
    this.nodes.add(node);
    return node;
  }

  connect(from: UnlNode, relation: Relation, to: UnlNode, scope = ""): void {
    this.links.push({ label: "", scope, from, to, relation });
  }

  out(node: UnlNode): Link[] {
    return this.links.filter(({ from }) => from === node);
  }

  in(node: UnlNode): Link[] {
    return this.links.filter(({ to }) => to === node);
  }

  members(node: UnlNode): UnlNode[] {
    return this.out(node).flatMap(({ relation, to }) => (relation === "member" ? [to] : []));
  }

  /** The node and all that arcs lead to from it. */
  below(node: UnlNode, links = this.links): Set<UnlNode> {
    const next = new Map<UnlNode, UnlNode[]>();
    for (const { from, to } of links) append(next, from, to);
    const reached = new Set([node]);
    for (const each of reached) for (const to of next.get(each) ?? []) reached.add(to);
    return reached;
  }

  unlink(link: Link): void {
    this.links = this.links.filter((each) => each !== link);
  }

  /** Makes `heir` what the arcs to `node` lead to. */
  redirect(node: UnlNode, heir: UnlNode): void {
    for (const link of this.in(node)) if (link.from !== heir) link.to = heir;
    for (const [scope, entry] of this.entries) if (entry === node) this.entries.set(scope, heir);
    for (const each of this.nodes) if (each.inner === node) each.inner = heir;
  }

  /** Gives `heir` the node's place and arcs, and removes the node. */
  merge(node: UnlNode, heir: UnlNode): void {
    const between = ({ from, to }: Link): boolean => (from === node && to === heir) || (from === heir && to === node);
    this.links = this.links.filter((link) => !between(link));
    this.redirect(node, heir);
    for (const link of this.out(node)) link.from = heir;
    this.nodes.delete(node);
  }

  toDocument(): NetworkDocument {
    const id = idsOf(this.nodes);
    const builder = new DocumentBuilder();
    for (const node of this.nodes) {
      // UNL attributes have no order, and the vocabulary lists the aspects from the inside out.
      const attributes = ATTRIBUTES.filter((each) => node.has(each));
      builder.addNode(node.inner ? { scope: id(node.inner) } : node.content, attributes);
    }
    for (const { from, relation = "undefined-near", to } of this.links) builder.addArc(id(from), relation, id(to));
    return builder.finish([id(this.main)]);
  }
}
