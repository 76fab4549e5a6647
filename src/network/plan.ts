// The working copy of a network for one run. Preparing and walking change it; the network itself stays as it was.

import { asList, own } from "../collections.ts";
import type { Warning } from "../errors.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import { parseDate } from "./dates.ts";
import type { NodeContent } from "./document.ts";
import type { Network } from "./network.ts";
import { type Category, RELATIONS } from "./vocabulary.ts";

/** The arc from a scope to its main node. */
export const SCOPE = "scope";

export interface Arc {
  from: PlanNode;
  relation: string;
  to: PlanNode;
  /** The source is said as a dependent of the target, as a relative clause is. */
  hangs: boolean;
  /** Walked or omitted. */
  done: boolean;
  /** The source text left this mention unsaid. */
  unsaid?: boolean;
}

/** A node as a rule refers to it, with the arc that leads to it if there is one. */
export interface Link {
  node: PlanNode;
  arc?: Arc;
}

export type Value = string | number | boolean | Link | Messages[];
export type Messages = Map<string, Value>;

/** The window's stay on a node. */
export interface Stay {
  basket: Messages;
  /** The arc by which the window came, and the node at its other end. */
  entry?: Link;
}

export class PlanNode {
  readonly id: string;
  content: NodeContent;
  /** Attributes in their order, what the node is (`name`, `year` …), and what rules remember about it. */
  readonly facts: Messages = new Map();
  out: Arc[] = [];
  in: Arc[] = [];
  category: Category | undefined = undefined;
  sense: Sense | undefined = undefined;
  /** The candidate words, best first, and the one in use. */
  words: Word[] | undefined = undefined;
  word: Word | undefined = undefined;
  stay: Stay | undefined = undefined;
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

  target(relation: string): PlanNode | undefined {
    return this.out.find((arc) => arc.relation === relation)?.to;
  }

  targets(relation: string): PlanNode[] {
    return this.out.filter((arc) => arc.relation === relation).map(({ to }) => to);
  }

  /** The nodes that are said under this one. */
  dependents(): Link[] {
    const links: Link[] = this.out.filter((arc) => !arc.hangs).map((arc) => ({ arc, node: arc.to }));
    for (const arc of this.in) if (arc.hangs) links.push({ arc, node: arc.from });
    return links;
  }

  /** How a message names the node. */
  describe(): string {
    const { concept, name, word, value, date, literal, empty } = this.content;
    const first = (given: unknown): unknown =>
      typeof given === "object" && given ? first(Object.values(given)[0]) : given;
    return String(first(name ?? concept ?? word) ?? value ?? date ?? literal ?? (empty ? "(empty)" : this.id));
  }
}

const RELATION_RANK = new Map<string, number>(RELATIONS.map((relation, rank) => [relation, rank]));

export function relationRank(relation: string): number {
  return RELATION_RANK.get(relation) ?? RELATION_RANK.size;
}

export class Plan {
  readonly language: string;
  readonly nodes = new Set<PlanNode>();
  readonly warnings: Warning[] = [];
  private readonly reported = new Set<string>();
  mains: PlanNode[] = [];
  /** Receives what `trace` shows of the preparation. */
  note: ((node: PlanNode, message: string) => void) | undefined = undefined;

  constructor(network: Network, language: string) {
    this.language = language;
    const byId = new Map<string, PlanNode>();
    network.forEachNode((id, content) => {
      byId.set(id, this.add(id, content));
    });
    const node = (id: string): PlanNode => byId.get(id) as PlanNode;
    network.forEachNode((id, { scope }) => {
      if (scope !== undefined) this.connect(node(id), SCOPE, node(scope));
    });
    network.forEachEdge((_key, { relation }, from, to) => {
      const repeated =
        relation !== "member" && node(from).out.some((arc) => arc.relation === relation && arc.to.id === to);
      if (!repeated) this.connect(node(from), relation, node(to));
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
    const arc: Arc = { from, relation, to, hangs, done: false };
    const rank = relationRank(relation);
    from.out.splice(from.out.findLastIndex((each) => relationRank(each.relation) <= rank) + 1, 0, arc);
    to.in.push(arc);
    return arc;
  }

  disconnect(arc: Arc): void {
    arc.from.out = arc.from.out.filter((each) => each !== arc);
    arc.to.in = arc.to.in.filter((each) => each !== arc);
  }

  /** Points an arc at another node. It keeps its place among its sisters. */
  redirect(arc: Arc, to: PlanNode): void {
    arc.to.in = arc.to.in.filter((each) => each !== arc);
    arc.to = to;
    to.in.push(arc);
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
      for (const link of node.dependents().reverse()) pending.push(link.node);
    }
    return [...seen];
  }
}

function nameIn(name: string | Record<string, string>, language: string): string {
  if (typeof name === "string") return name.normalize("NFC");
  return (own(name, language) ?? name[Object.keys(name).sort()[0] ?? ""] ?? "").normalize("NFC");
}
