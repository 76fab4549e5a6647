import type { NetworkDocument, NodeContent } from "../../network/document.ts";
import { ATTRIBUTES, type Attribute, type Relation } from "../../network/vocabulary.ts";
import { addAttributes, DocumentBuilder } from "../draft.ts";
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

/** The node's attributes without the rules' own marks. */
function attributesOf(node: AmrNode): Attribute[] {
  const kept: Attribute[] = [];
  const known = [...node.attributes].flatMap((name) => ATTRIBUTES.find((each) => each === name) ?? []);
  addAttributes(kept, known);
  return kept;
}

export function toNetwork(graph: AmrGraph, vocabulary: Vocabulary): NetworkDocument {
  const builder = new DocumentBuilder();
  for (const node of graph.nodes) {
    const inner = node.concept === SCOPE ? node.out.find(({ role }) => role === SCOPE) : undefined;
    const content = inner ? { scope: inner.target.id } : contentOf(node, vocabulary);
    builder.addNode(content, attributesOf(node), node.id);
    for (const { role, target } of node.out.filter((edge) => edge !== inner)) {
      builder.addArc(node.id, isRelation(role) ? (role as Relation) : "undefined-near", target.id);
    }
  }
  return builder.finish([...new Set(graph.tops)].map(({ id }) => id));
}
