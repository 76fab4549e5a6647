import { isRecord } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import type { NestedDocument, NestedNode, NestedValue, NetworkArc, NetworkDocument, NetworkNode } from "./document.ts";
import { nodeOf } from "./node.ts";
import { INVERSE, NODE_KINDS, RELATIONS, type Relation } from "./vocabulary.ts";

const ARC_KEYS = new Map<string, { relation: Relation; inverse: boolean }>(
  RELATIONS.flatMap((relation) => [
    [relation, { relation, inverse: false }],
    [relation + INVERSE, { relation, inverse: true }],
  ]),
);

export interface Flattened {
  document: NetworkDocument;
  /** Where each node stood in the nested document. */
  pointers: string[];
}

function givenIds(value: unknown, ids: Set<string>): Set<string> {
  if (Array.isArray(value)) for (const item of value) givenIds(item, ids);
  else if (isRecord(value)) {
    for (const key in value) {
      const child = value[key];
      if (key === "id" && typeof child === "string") ids.add(child);
      else if (key !== "name" && key !== "word" && key !== "attributes") givenIds(child, ids);
    }
  }
  return ids;
}

function expand(value: NestedValue): NestedNode {
  // Spreadsheets and forms turn numbers into strings, and no concept is named by digits alone.
  if (typeof value === "string")
    return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(value) ? { value: Number(value) } : { concept: value };
  return typeof value === "number" ? { value } : value;
}

/** The nested spelling as the network spelling. */
export function flatten(nested: NestedDocument): Flattened {
  const taken = givenIds(nested, new Set());
  const nodes: NetworkNode[] = [];
  const arcs: NetworkArc[] = [];
  const pointers: string[] = [];
  const laterMentions: NestedNode[] = [];
  let counter = 0;

  function freshId(): string {
    let id: string;
    do id = `n${++counter}`;
    while (taken.size > 0 && taken.has(id));
    return id;
  }

  function refer(source: NestedNode, ref: string, pointer: string): string {
    if (!taken.has(ref)) {
      const cause = `no node has the id "${ref}"${suggest(ref, [...taken])}`;
      throw new MadoError("dangling-reference", cause, { pointer: `${pointer}/ref` });
    }
    const clash = ["id" as const, ...NODE_KINDS].find((key) => source[key] !== undefined);
    if (clash) throw new MadoError("conflicting-keys", `the keys ref and ${clash} exclude each other`, { pointer });
    if (source.attributes) laterMentions.push(source);
    return ref;
  }

  function declare(source: NestedNode, pointer: string): string {
    const node = nodeOf(source.id ?? freshId(), source, undefined);
    nodes.push(node);
    pointers.push(pointer);
    if (source.scope !== undefined) node.scope = visit(source.scope, `${pointer}/scope`);
    return node.id;
  }

  function visit(value: NestedValue, pointer: string): string {
    const source = expand(value);
    const id = source.ref === undefined ? declare(source, pointer) : refer(source, source.ref, pointer);
    for (const key in source) {
      const arc = ARC_KEYS.get(key);
      const targets = arc && source[key as Relation];
      if (!arc || targets === undefined) continue;
      const others = Array.isArray(targets)
        ? targets.map((target, index) => visit(target, `${pointer}/${key}/${index}`))
        : [visit(targets, `${pointer}/${key}`)];
      for (const other of others) {
        arcs.push({ from: arc.inverse ? other : id, relation: arc.relation, to: arc.inverse ? id : other });
      }
    }
    return id;
  }

  const main = "text" in nested ? nested.text.map((root, index) => visit(root, `/text/${index}`)) : visit(nested, "");
  const byId = laterMentions.length > 0 ? new Map(nodes.map((node) => [node.id, node])) : undefined;
  for (const { ref = "", attributes = [] } of laterMentions) {
    const node = byId?.get(ref);
    if (node) node.attributes = [...new Set([...(node.attributes ?? []), ...attributes])];
  }
  return { document: { label: nested.label, main, nodes, arcs }, pointers };
}
