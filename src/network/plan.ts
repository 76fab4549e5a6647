import { asList, own } from "../collections.ts";
import type { Warning } from "../errors.ts";
import { parseDate } from "./dates.ts";
import type { NodeContent } from "./document.ts";
import type { Network } from "./network.ts";
import { type Arc, PlanNode } from "./plan-node.ts";
import { relationKind, SCOPE } from "./relations.ts";

/** The working copy of a network for one run. Preparing and walking change it; the network itself stays as it was. */
export class Plan {
  readonly language: string;
  readonly nodes = new Set<PlanNode>();
  readonly warnings: Warning[] = [];
  private reported: Set<string> | undefined = undefined;
  mains: PlanNode[] = [];
  /** Some node is empty or temporary. */
  hasGaps = false;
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
    const { attributes, name, value, date, literal, empty } = content;
    if (attributes) for (const attribute of attributes) facts.set(attribute, true);
    if (name !== undefined) facts.set("name", nameIn(name, this.language));
    if (value !== undefined) facts.set("value", value);
    if (literal !== undefined) facts.set("literal", literal);
    if (empty) facts.set("empty", true);
    if (empty || content.temporary) this.hasGaps = true;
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
    const arc: Arc = {
      from,
      relation: name,
      kind,
      to,
      hangs,
      done: false,
      walks: 0,
      unsaid: undefined,
      paused: undefined,
    };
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
      node.stackDependents(pending);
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
