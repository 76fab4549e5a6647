import { interned, isRecord } from "../collections.ts";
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

/** Ids are used as keys several times, and a string that has just been made is slow as a key. */
const FIRST_IDS = Array.from({ length: 64 }, (_, count) => interned(`n${count}`));
const NO_IDS: ReadonlySet<string> = new Set();

function givenIds(value: unknown, found: string[]): string[] {
  if (Array.isArray(value)) for (const item of value) givenIds(item, found);
  else if (isRecord(value)) {
    for (const key in value) {
      const child = value[key];
      if (key === "id" && typeof child === "string") found.push(child);
      else if (typeof child === "object" && key !== "name" && key !== "word" && key !== "attributes")
        givenIds(child, found);
    }
  }
  return found;
}

function expand(value: NestedValue): NestedNode {
  // Spreadsheets and forms turn numbers into strings, and no concept is named by digits alone.
  if (typeof value === "string")
    return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(value) ? { value: Number(value) } : { concept: value };
  return typeof value === "number" ? { value } : value;
}

/** One pass over a nested document, which lists its nodes and arcs. */
class Flattener {
  private readonly nodes: NetworkNode[] = [];
  private readonly arcs: NetworkArc[] = [];
  private readonly laterMentions: NestedNode[] = [];
  private readonly taken: ReadonlySet<string>;
  /** The keys that lead to the value in hand. */
  private readonly path: (string | number)[] = [];
  private readonly pointers: string[] | undefined;
  private counter = 0;

  /** `pointers` receives the place of each node. */
  constructor(nested: NestedDocument, pointers?: string[]) {
    const ids = givenIds(nested, []);
    this.taken = ids.length > 0 ? new Set(ids) : NO_IDS;
    this.pointers = pointers;
  }

  run(nested: NestedDocument): NetworkDocument {
    const { nodes, arcs, laterMentions } = this;
    const main = "text" in nested ? this.visitAll("text", nested.text) : this.visit(nested);
    const byId = laterMentions.length > 0 ? new Map(nodes.map((node) => [node.id, node])) : undefined;
    for (const { ref = "", attributes = [] } of laterMentions) {
      const node = byId?.get(ref);
      if (node) node.attributes = [...new Set([...(node.attributes ?? []), ...attributes])];
    }
    return { label: nested.label, main, nodes, arcs };
  }

  private pointer(): string {
    return this.path.map((key) => `/${key}`).join("");
  }

  private freshId(): string {
    let id: string;
    do id = FIRST_IDS[++this.counter] ?? `n${this.counter}`;
    while (this.taken !== NO_IDS && this.taken.has(id));
    return id;
  }

  private refer(source: NestedNode, ref: string): string {
    if (!this.taken.has(ref)) {
      const cause = `no node has the id "${ref}"${suggest(ref, [...this.taken])}`;
      throw new MadoError("dangling-reference", cause, { pointer: `${this.pointer()}/ref` });
    }
    const clash = ["id" as const, ...NODE_KINDS].find((key) => source[key] !== undefined);
    if (clash) {
      throw new MadoError("conflicting-keys", `the keys ref and ${clash} exclude each other`, {
        pointer: this.pointer(),
      });
    }
    if (source.attributes) this.laterMentions.push(source);
    return ref;
  }

  private declare(source: NestedNode): string {
    const node = nodeOf(source.id ?? this.freshId(), source, undefined);
    this.nodes.push(node);
    this.pointers?.push(this.pointer());
    if (source.scope !== undefined) node.scope = this.visitAt("scope", source.scope);
    return node.id;
  }

  private visit(value: NestedValue): string {
    const source = expand(value);
    const id = source.ref === undefined ? this.declare(source) : this.refer(source, source.ref);
    for (const key in source) {
      const arc = key === "concept" || key === "attributes" ? undefined : ARC_KEYS.get(key);
      const targets = source[key as Relation];
      if (!arc || targets === undefined) continue;
      for (const other of Array.isArray(targets) ? this.visitAll(key, targets) : [this.visitAt(key, targets)]) {
        this.arcs.push({ from: arc.inverse ? other : id, relation: arc.relation, to: arc.inverse ? id : other });
      }
    }
    return id;
  }

  private visitAt(key: string | number, value: NestedValue): string {
    this.path.push(key);
    const id = this.visit(value);
    this.path.pop();
    return id;
  }

  private visitAll(key: string, values: NestedValue[]): string[] {
    this.path.push(key);
    const ids = values.map((value, index) => this.visitAt(index, value));
    this.path.pop();
    return ids;
  }
}

/** The nested spelling as the network spelling. */
export function flatten(nested: NestedDocument): NetworkDocument {
  return new Flattener(nested).run(nested);
}

/** Where each node of the flattened document stood. Only a fault needs to know. */
export function nodePointers(nested: NestedDocument): string[] {
  const pointers: string[] = [];
  new Flattener(nested, pointers).run(nested);
  return pointers;
}
