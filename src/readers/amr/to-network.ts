import type { NetworkArc, NetworkDocument, NetworkNode, NodeContent } from "../../network/document.ts";
import { ATTRIBUTES, type Attribute, isExcluded, type Relation } from "../../network/vocabulary.ts";
import type { AmrGraph, AmrNode } from "./graph.ts";
import { isRelation } from "./relations.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** The concept, and its one role, by which the rules make a scope. */
const SCOPE = "scope";

function contentOf(node: AmrNode, vocabulary: Vocabulary): NodeContent {
  if (node.content) return node.content;
  if (node.constant === "number") return { value: Number(node.concept) };
  return node.constant ? { literal: node.concept || '""' } : { concept: vocabulary.headword(node) };
}

/** The node's attributes without the rules' own marks. Of those that exclude each other, the first stays. */
function attributesOf(node: AmrNode): Attribute[] {
  const kept: Attribute[] = [];
  for (const name of node.attributes) {
    const attribute = ATTRIBUTES.find((each) => each === name);
    if (attribute && !isExcluded(attribute, (rival) => kept.includes(rival))) kept.push(attribute);
  }
  return kept;
}

export function toNetwork(graph: AmrGraph, vocabulary: Vocabulary): NetworkDocument {
  const nodes: NetworkNode[] = [];
  const arcs: NetworkArc[] = [];
  for (const node of graph.nodes) {
    const inner = node.concept === SCOPE ? node.out.find(({ role }) => role === SCOPE) : undefined;
    const attributes = attributesOf(node);
    const content = inner ? { scope: inner.target.id } : contentOf(node, vocabulary);
    nodes.push({ id: node.id, ...content, ...(attributes.length > 0 && { attributes }) });
    for (const { role, target } of node.out.filter((edge) => edge !== inner)) {
      arcs.push({ from: node.id, relation: isRelation(role) ? (role as Relation) : "undefined-near", to: target.id });
    }
  }
  const mains = [...new Set(graph.tops)].map(({ id }) => id);
  return { main: mains.length === 1 ? (mains[0] as string) : mains, nodes, arcs };
}
