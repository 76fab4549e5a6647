import { asList, own, tokens } from "../../collections.ts";
import { MadoError } from "../../errors.ts";
import type { Concepts } from "../../lexicon/concepts.ts";
import type { Graph, Link, UnlNode } from "./graph.ts";
import type { Dialect, NodeRow, RelationRow, UnlTable } from "./table-schema.ts";

const MAX_TERM_DEPTH = 20;

/** Spreads keys that hold several names. A name's own key wins, so that a pack can change one name of a shared row. */
function byName<T>(section: Record<string, T | T[]>): Map<string, T[]> {
  const entries = Object.entries(section).map(([key, rows]) => ({ names: key.split(/\s*,\s*/), rows: asList(rows) }));
  entries.sort((a, b) => b.names.length - a.names.length);
  return new Map(entries.flatMap(({ names, rows }) => names.map((name) => [name, rows])));
}

/** The mapping table, ready for look-up. */
export class Rows {
  readonly table: UnlTable;
  readonly relations: Map<string, RelationRow[]>;
  readonly attributes: Map<string, NodeRow[]>;
  readonly adpositions: Map<string, NodeRow[]>;
  readonly words: Map<string, NodeRow[]>;
  readonly determiners: Map<string, string[]>;
  readonly auxiliaries: Map<string, string[]>;
  /** Without their `@`. */
  readonly clauseMarks: string[];
  readonly silentConstraints: Set<string>;

  constructor(table: UnlTable) {
    this.table = table;
    this.relations = byName(table.relations);
    this.attributes = byName(table.attributes);
    this.adpositions = byName(table.adpositions);
    this.words = byName(table.words);
    this.determiners = byName(table.determiners);
    this.auxiliaries = byName(table.auxiliaries);
    this.clauseMarks = tokens(table["clause-attributes"]).map((mark) => mark.slice(1));
    this.silentConstraints = new Set(tokens(table["silent-constraints"]));
  }
}

/** One sentence on its way to the interlingua, and the table's conditions as they apply to it. */
export class Mapping {
  readonly graph: Graph;
  readonly rows: Rows;
  readonly concepts: Concepts;
  readonly dialect: Dialect;

  constructor(graph: Graph, rows: Rows, concepts: Concepts, dialect: Dialect) {
    this.graph = graph;
    this.rows = rows;
    this.concepts = concepts;
    this.dialect = dialect;
  }

  /** Tests with spaces between them must all hold; `a|b` is either, and `-` denies the whole test. */
  holds(condition: string | undefined, node: UnlNode, depth = 0): boolean {
    if (depth > MAX_TERM_DEPTH) throw new MadoError("invalid-rule", `the UNL term "${condition}" refers to itself`);
    return tokens(condition).every((test) => {
      const denied = test.startsWith("-");
      const facts = test.slice(denied ? 1 : 0).split("|");
      return denied !== facts.some((fact) => this.isTrue(fact, node, depth));
    });
  }

  rowFor<Row extends { if?: string }>(rows: Row[] | undefined, node: UnlNode): Row | undefined {
    return rows?.find((row) => this.holds(row.if, node));
  }

  relationRow({ label, from, to }: Link): RelationRow | undefined {
    return this.rows.relations.get(label)?.find(({ head, tail }) => this.holds(head, from) && this.holds(tail, to));
  }

  /** A coordination or scope is of the kind of its first member or main node. */
  private core(node: UnlNode): UnlNode {
    const passed = new Set([node]);
    for (const each of passed) passed.add(each.inner ?? this.graph.members(each)[0] ?? each);
    return [...passed].at(-1) ?? node;
  }

  /** The links to a node, and to the coordinations that it is a member of. */
  private roles(node: UnlNode): Link[] {
    const links = new Set(this.graph.in(node));
    for (const { relation, from } of links)
      if (relation === "member") for (const up of this.graph.in(from)) links.add(up);
    return [...links].filter(({ relation }) => relation !== "member");
  }

  private isTrue(fact: string, node: UnlNode, depth: number): boolean {
    const term = own(this.rows.table.terms, fact);
    if (term !== undefined) return this.holds(term, node, depth + 1);
    if (fact.startsWith("@")) return node.marks.has(fact.slice(1));
    const { graph } = this;
    const core = this.core(node);
    const [kind, value = "", ...rest] = fact.split(":");
    const values = value.split(",");
    const named = ({ label, relation }: Link): boolean => values.includes(label) || values.includes(relation ?? label);
    /** What follows the names of relations is a test on the word at their other end. */
    const meets = (other: UnlNode, test = rest): boolean => this.holds(test.join(":"), other, depth + 1);
    switch (kind) {
      case "has":
        return [...graph.out(node), ...graph.out(core)].some((link) => named(link) && meets(link.to));
      case "via":
        return this.roles(node).some((link) => named(link) && meets(link.from));
      case "under":
        return this.roles(node).some(({ from }) => meets(from, [value, ...rest]));
      case "holds":
        return [...graph.below(node)].some((each) => each !== node && meets(each, [value, ...rest]));
      case "is":
        return values.some((each) => core.concept && this.concepts.distance(core.concept, each) !== undefined);
      case "word":
        return values.includes(core.headword.toLowerCase().replace(/^to /, "").replaceAll(" ", "_"));
      case "constraint":
        return core.constraints.split(/[^\w-]+/).some((word) => values.includes(word));
      case "given":
        return node.attributes.some((attribute) => values.includes(attribute));
      case "member":
        return graph.in(node).some(({ relation }) => relation === "member");
      case "coordination":
        return node.category === "coordinator";
      case "dependent":
        return graph.in(node).length > 0;
      case "main":
        return [...graph.entries.values()].includes(node);
      case "scope":
        return node.scopeId !== undefined;
      case "constrained":
        return node.constraints !== "";
      case "blank":
        return node.headword === "" && node.scopeId === undefined;
      case "name":
        return core.content.name !== undefined;
      case "date":
        return core.content.date !== undefined;
      case "number":
        return core.content.value !== undefined;
      default:
        return fact === this.dialect || fact === core.category;
    }
  }
}
