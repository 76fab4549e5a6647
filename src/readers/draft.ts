// What every reader does to turn its own working graph into a document in the network form.

import type { NetworkArc, NetworkDocument, NetworkNode } from "../network/document.ts";
import { type Attribute, isExcluded, type Relation } from "../network/vocabulary.ts";

/** Adds attributes to a node's list, each once. Of two that exclude each other, the first stays. */
export function addAttributes(list: Attribute[], added: Iterable<Attribute>): void {
  const has = (attribute: Attribute): boolean => list.includes(attribute);
  for (const attribute of added) if (!has(attribute) && !isExcluded(attribute, has)) list.push(attribute);
}

const idAt = (index: number): string => `n${index + 1}`;

/** Gives the ids that `DocumentBuilder` will give these nodes, for arcs that are known before their ends are written. */
export function idsOf<Node>(nodes: Iterable<Node>): (node: Node | undefined) => string {
  const ids = new Map<Node | undefined, string>([...nodes].map((node, index) => [node, idAt(index)]));
  return (node) => ids.get(node) ?? "";
}

export class DocumentBuilder {
  private readonly nodes: NetworkNode[] = [];
  private readonly arcs: NetworkArc[] = [];

  /** Nodes with no id of their own are numbered in the order in which they are added. */
  addNode(content: Omit<NetworkNode, "id">, attributes: Attribute[] = [], id = idAt(this.nodes.length)): NetworkNode {
    const node = { id, ...content, ...(attributes.length > 0 && { attributes }) };
    this.nodes.push(node);
    return node;
  }

  addArc(from: string, relation: Relation, to: string): void {
    this.arcs.push({ from, relation, to });
  }

  /** `mains` are the ids of the sentences' main nodes. */
  finish(mains: string[]): NetworkDocument {
    return { main: mains.length === 1 ? (mains[0] as string) : mains, nodes: this.nodes, arcs: this.arcs };
  }
}
