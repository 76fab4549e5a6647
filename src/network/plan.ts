// The working copy of a network for one run. Preparing and walking change it; the network itself stays as it was.

import { asList, own } from "../collections.ts";
import type { Warning } from "../errors.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import { parseDate } from "./dates.ts";
import type { NodeContent } from "./document.ts";
import { Messages } from "./messages.ts";
import type { Network } from "./network.ts";
import { type RelationKind, relationKind, SCOPE } from "./relations.ts";
import type { Category } from "./vocabulary.ts";

export interface Arc {
  from: PlanNode;
  relation: string;
  kind: RelationKind;
  to: PlanNode;
  /** The source is said as a dependent of the target, as a relative clause is. */
  hangs: boolean;
  /** Walked or omitted. */
  done: boolean;
  /** The source text left this mention unsaid. */
  unsaid: boolean | undefined;
  /** The visit beyond the arc, if it returned early. */
  paused: Stay | undefined;
}

/** A node as a rule refers to it, with the arc that leads to it if there is one. */
export interface Link {
  node: PlanNode;
  arc?: Arc;
}

/** The window's stay on a node. */
export interface Stay {
  basket: Messages;
  /** The arc by which the window came, and the node at its other end. */
  entry?: Link;
}

const NO_REWRITES: readonly string[] = [];
const NO_MESSAGES = new Messages();

export class PlanNode {
  readonly id: string;
  content: NodeContent;
  /** Attributes in their order, what the node is (`name`, `year` …), and what rules remember about it. */
  readonly facts = new Messages();
  out: Arc[] = [];
  in: Arc[] = [];
  /** The relations' bits for the arcs out, the arcs in, those in that hang, and the entry arc. An arc that is gone may leave its bit. */
  outBits = 0;
  inBits = 0;
  hangingBits = 0;
  viaBit = 0;
  readonly self: Link = { arc: undefined, node: this };
  category: Category | undefined = undefined;
  sense: Sense | undefined = undefined;
  /** The candidate words, best first, and the one in use. */
  words: Word[] | undefined = undefined;
  word: Word | undefined = undefined;
  stay: Stay | undefined = undefined;
  /** The basket of that stay. */
  basket = NO_MESSAGES;
  /** When the search from the main nodes reached it; below zero until then. */
  reached = -1;
  /** The rewrites that have been applied to it, and whether no more will be. */
  rewrites: readonly string[] = NO_REWRITES;
  restructured = false;
  /** Spoken, or omitted by a rule. */
  accounted = false;
  /** The sentence in which the window last came here. */
  lastSentence: number | undefined = undefined;

  constructor(id: string, content: NodeContent) {
    this.id = id;
    this.content = content;
  }

  has(fact: string): boolean {
    return Boolean(this.facts.get(fact));
  }

  setStay(stay: Stay | undefined): void {
    this.stay = stay;
    this.basket = stay?.basket ?? NO_MESSAGES;
    this.viaBit = stay?.entry?.arc?.kind.bit ?? 0;
  }

  hasOpenArcs(): boolean {
    return (
      this.out.some((arc) => !arc.done) || (this.hangingBits !== 0 && this.in.some((arc) => arc.hangs && !arc.done))
    );
  }

  target(relation: string): PlanNode | undefined {
    const { out } = this;
    for (let at = 0; at < out.length; at++) if (out[at]?.relation === relation) return out[at]?.to;
    return undefined;
  }

  targets(relation: string): PlanNode[] {
    const nodes: PlanNode[] = [];
    for (const arc of this.out) if (arc.relation === relation) nodes.push(arc.to);
    return nodes;
  }

  /** The nodes that are said under this one. */
  dependents(): Link[] {
    const links: Link[] = this.out.filter((arc) => !arc.hangs).map((arc) => ({ arc, node: arc.to }));
    for (const arc of this.in) if (arc.hangs) links.push({ arc, node: arc.from });
    return links;
  }

  dependentNodes(): PlanNode[] {
    const nodes: PlanNode[] = [];
    for (const arc of this.out) if (!arc.hangs) nodes.push(arc.to);
    if (this.hangingBits !== 0) for (const arc of this.in) if (arc.hangs) nodes.push(arc.from);
    return nodes;
  }

  /** How a message names the node. */
  describe(): string {
    const { concept, name, word, value, date, literal, empty } = this.content;
    const first = (given: unknown): unknown =>
      typeof given === "object" && given ? first(Object.values(given)[0]) : given;
    return String(first(name ?? concept ?? word) ?? value ?? date ?? literal ?? (empty ? "(empty)" : this.id));
  }
}

export class Plan {
  readonly language: string;
  readonly nodes = new Set<PlanNode>();
  readonly warnings: Warning[] = [];
  private reported: Set<string> | undefined = undefined;
  mains: PlanNode[] = [];
  /** The bits of all relations in the plan, by which a stage sees that it has nothing to do. */
  private relationBits = 0;
  /** Receives what `trace` shows of the preparation. */
  note: ((node: PlanNode, message: string) => void) | undefined = undefined;

  constructor(network: Network, language: string) {
    this.language = language;
    const byId = new Map<string, PlanNode>();
    const scopes: [string, string][] = [];
    network.forEachNode((id, content) => {
      byId.set(id, this.add(id, content));
      if (content.scope !== undefined) scopes.push([id, content.scope]);
    });
    const node = (id: string): PlanNode => byId.get(id) as PlanNode;
    for (const [id, inner] of scopes) this.connect(node(id), SCOPE, node(inner));
    network.forEachEdge((_key, { relation }, source, target) => {
      const [from, to] = [node(source), node(target)];
      const repeated =
        relation !== "member" && to.in.length > 0 && from.out.some((arc) => arc.to === to && arc.relation === relation);
      if (!repeated) this.connect(from, relation, to);
    });
    this.mains = asList(network.getAttribute("main")).map(node);
  }

  add(id: string, content: NodeContent): PlanNode {
    const node = new PlanNode(id, content);
    const { facts } = node;
    const { attributes = [], name, value, date, literal, empty } = content;
    for (const attribute of attributes) facts.set(attribute, true);
    if (name !== undefined) facts.set("name", nameIn(name, this.language));
    if (value !== undefined) facts.set("value", value);
    if (literal !== undefined) facts.set("literal", literal);
    if (empty) facts.set("empty", true);
    if (date !== undefined) {
      facts.set("date", date);
      for (const [part, number] of Object.entries(parseDate(date) ?? {})) facts.set(part, number);
    }
    this.nodes.add(node);
    return node;
  }

  /** Arcs stay in the vocabulary's order, so that their order in the input matters only within one relation. */
  connect(from: PlanNode, relation: string, to: PlanNode, hangs = false): Arc {
    const kind = relationKind(relation);
    const { name, rank, bit } = kind;
    const arc: Arc = { from, relation: name, kind, to, hangs, done: false, unsaid: undefined, paused: undefined };
    const { out } = from;
    let at = out.length;
    for (; at > 0 && (out[at - 1] as Arc).kind.rank > rank; at--) out[at] = out[at - 1] as Arc;
    out[at] = arc;
    from.outBits |= bit;
    this.relationBits |= bit;
    arrive(arc);
    return arc;
  }

  /** False only if no arc has this relation. */
  mayHave(relation: string): boolean {
    return (this.relationBits & relationKind(relation).bit) !== 0;
  }

  some(test: (node: PlanNode) => boolean): boolean {
    for (const node of this.nodes) if (test(node)) return true;
    return false;
  }

  disconnect(arc: Arc): void {
    arc.from.out = arc.from.out.filter((each) => each !== arc);
    arc.to.in = arc.to.in.filter((each) => each !== arc);
  }

  /** Points an arc at another node. It keeps its place among its sisters. */
  redirect(arc: Arc, to: PlanNode): void {
    arc.to.in = arc.to.in.filter((each) => each !== arc);
    arc.to = to;
    arrive(arc);
  }

  /** Only for a node whose meaning another has taken over. */
  remove(node: PlanNode, heir: PlanNode): void {
    this.note?.(node, `merged into ${heir.id}`);
    for (const arc of [...node.out, ...node.in]) this.disconnect(arc);
    this.nodes.delete(node);
  }

  /** Lets `heir` take over a node's place and arcs, and removes the node. */
  replace(node: PlanNode, heir: PlanNode): void {
    for (const arc of node.in) if (arc.from !== heir) this.redirect(arc, heir);
    for (const arc of node.out) {
      if (arc.to !== heir) this.connect(heir, arc.relation, arc.to, arc.hangs).unsaid = arc.unsaid;
    }
    this.mains = this.mains.map((main) => (main === node ? heir : main));
    this.remove(node, heir);
  }

  warn(code: string, message: string, node: PlanNode): void {
    this.report({ code, message, node: node.id });
  }

  report(warning: Warning): void {
    const key = `${warning.node} ${warning.message}`;
    this.reported ??= new Set();
    if (!this.reported.has(key)) this.warnings.push(warning);
    this.reported.add(key);
  }

  /** Every node below the main nodes, each before its dependents, in an order that the input's order cannot change. */
  outward(): PlanNode[] {
    const seen = new Set<PlanNode>();
    const pending = this.mains.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      for (const dependent of node.dependentNodes().reverse()) pending.push(dependent);
    }
    return [...seen];
  }
}

function arrive(arc: Arc): void {
  const { bit } = arc.kind;
  arc.to.in.push(arc);
  arc.to.inBits |= bit;
  if (arc.hangs) arc.to.hangingBits |= bit;
}

function nameIn(name: string | Record<string, string>, language: string): string {
  if (typeof name === "string") return name.normalize("NFC");
  return (own(name, language) ?? name[Object.keys(name).sort()[0] ?? ""] ?? "").normalize("NFC");
}
