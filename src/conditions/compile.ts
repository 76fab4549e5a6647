import { interned, own } from "../collections.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { bitOf, keyOf, type Value } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan-node.ts";
import { ArcSearch } from "./arcs.ts";
import type { Environment, Test } from "./environment.ts";
import { BUILT_IN_NAMES, below, compilePath, constantOf, isLink, WORD_TEXTS } from "./paths.ts";
import { Source } from "./source.ts";
import { type Condition, subconditions } from "./syntax.ts";

type ArcCondition = Condition & { type: "arc" };

/** Adds up to `limit` arcs of a node to `found`. */
export type ArcFinder = (node: PlanNode, environment: Environment, found: Link[], limit: number) => void;

function same(a: Value | undefined, b: Value | undefined): boolean {
  if (isLink(a)) return isLink(b) && a.node === b.node;
  return a !== undefined && (a === b || (typeof b === "number" && a === String(b)));
}

/** How deep a term may use itself before the nodes that it has tried are noted. */
const UNWATCHED_DEPTH = 2;

/** The nodes already tried in one use of a term that uses itself count as false, so that a cycle ends. */
function guardCycles(body: Test): Test {
  const tried: PlanNode[] = [];
  let depth = 0;
  const watched: Test = (node, environment) => {
    if (tried.includes(node)) return false;
    const mark = tried.push(node) - 1;
    let holds = true;
    try {
      holds = body(node, environment);
      return holds;
    } finally {
      if (mark === 0 || holds) tried.length = mark;
    }
  };
  return (node, environment) => {
    if (depth >= UNWATCHED_DEPTH) return watched(node, environment);
    depth += 1;
    try {
      return body(node, environment);
    } finally {
      depth -= 1;
    }
  };
}

const MOST_INLINED = 6;

/** A term of a few tests, none of them a term, costs less written out than called. */
function isShort(condition: Condition, terms: Record<string, Condition>): boolean {
  const parts = [...subconditions(condition)];
  return parts.length <= MOST_INLINED && !parts.some((part) => part.type === "path" && own(terms, part.path));
}

/** Turns parsed conditions into functions. A term is a named condition that any condition may use. */
export class ConditionCompiler {
  private readonly terms: Record<string, Condition>;
  private readonly concepts: Concepts;
  /** Each term is compiled when it is first tested, and then replaces its own stand-in. */
  private readonly compiledTerms = new Map<string, { test: Test }>();

  constructor(terms: Record<string, Condition>, concepts: Concepts) {
    this.terms = terms;
    this.concepts = concepts;
  }

  compile(condition: Condition): Test {
    const source = new Source();
    return source.link(`return ${this.expression(condition, source)};`);
  }

  /** A test that is compiled if it is ever run. */
  optional(condition: Condition | undefined): Test | undefined {
    let test: Test | undefined;
    return (
      condition &&
      ((node, environment) => {
        test ??= this.compile(condition);
        return test(node, environment);
      })
    );
  }

  /** The condition as an expression on the node `n` and the environment `e`. */
  expression(condition: Condition, source: Source): string {
    switch (condition.type) {
      case "and":
      case "or":
        return `(${condition.parts.map((part) => this.expression(part, source)).join(condition.type === "and" ? " && " : " || ")})`;
      case "not":
        return `!(${this.expression(condition.part, source)})`;
      case "is": {
        const slot = this.concepts.answerSlot(condition.kinds);
        return `((v = n.sense?.concept) !== undefined && (v.answers[${slot}] ?? e.concepts.answer(v, ${slot})))`;
      }
      case "arc":
        return this.arcTest(condition, source);
      case "search":
        return `${source.constant(this.search(condition))}(n, e)`;
      case "compare":
        return this.comparison(condition, source);
      case "path": {
        const short = own(this.terms, condition.path);
        if (short && isShort(short, this.terms)) return this.expression(short, source);
        const term = this.term(condition.path);
        if (term) return `${source.constant(term)}.test(n, e)`;
        const value = this.value(condition.path, source);
        const [far] = this.farTests(condition.far, source);
        return far ? `(isLink(v = ${value}) && ${far}(v.node, e))` : `((v = ${value}) !== undefined && v !== false)`;
      }
    }
  }

  private farTests(far: Condition | undefined, source: Source, more?: Test): string[] {
    return [
      ...(far ? [source.helper(`return ${this.expression(far, source)};`)] : []),
      ...(more ? [source.constant(more)] : []),
    ];
  }

  /** The expression for whether there is such an arc, whose far node also passes `more`. */
  arcTest({ test, arcs, far }: ArcCondition, source: Source, more?: Test): string {
    const search = new ArcSearch(test, arcs);
    const exists = source.helper(
      `${search.loop(source, this.farTests(far, source, more), "return true;")} return false;`,
    );
    return `(${search.guard()} && ${exists}(n, e))`;
  }

  /** The function that lists such arcs. It is compiled if it is ever run. */
  finder({ test, arcs, far }: ArcCondition, more?: Test): ArcFinder {
    let find: ArcFinder | undefined;
    const compile = (source: Source): ArcFinder =>
      source.link(
        new ArcSearch(test, arcs).loop(
          source,
          this.farTests(far, source, more),
          "if (found.push({ arc, node: far }) >= limit) return;",
        ),
        "found, limit",
      );
    return (node, environment, found, limit) => {
      find ??= compile(new Source());
      find(node, environment, found, limit);
    };
  }

  /** What a path leads to. The commonest paths are written out, and the rest call their reader. */
  private value(path: string, source: Source): string {
    const node = path.startsWith("$") ? "e.window" : "n";
    const [first = "", second, ...more] = path.replace(/^\$/, "").split(".");
    if (first === "category" && second === undefined) return `${node}.category`;
    if (first === "word" && second !== undefined && more.length === 0 && !WORD_TEXTS.has(second)) {
      return `(${node}.word ?? e.wordOf(${node}))?.features[${source.constant(interned(second))}]`;
    }
    if (second !== undefined || first === "word" || BUILT_IN_NAMES.has(first))
      return `${source.constant(compilePath(path))}(n, e)`;
    const key = keyOf(first);
    const { field, bit } = bitOf(key);
    return `(((${node}.basket.${field} | ${node}.facts.${field}) & ${bit}) === 0 ? undefined : readName(${node}, ${key}))`;
  }

  private comparison({ path, operator, value }: Condition & { type: "compare" }, source: Source): string {
    const operand = (text: string): string =>
      text.startsWith("$") ? this.value(text, source) : source.constant(constantOf(text));
    if (operator !== "=" && operator !== "!=")
      return `(Number(${this.value(path, source)}) ${operator} Number(${operand(value)}))`;
    const options = value.split("|").map((text) => {
      const isWord = !text.startsWith("$") && typeof constantOf(text) === "string";
      return isWord ? `v === ${operand(text)}` : `${source.constant(same)}(v, ${operand(text)})`;
    });
    return `${operator === "=" ? "" : "!"}((v = ${this.value(path, source)}) !== undefined && (${options.join(" || ")}))`;
  }

  private search({ among, far }: Condition & { type: "search" }): Test {
    const test = this.optional(far) as Test;
    return (node, environment) => {
      for (const other of among === "holds" ? below(node) : environment.recent()) {
        if (other !== node && test(other, environment)) return true;
      }
      return false;
    };
  }

  private term(name: string): { test: Test } | undefined {
    const condition = own(this.terms, name);
    if (!condition) return undefined;
    const term: { test: Test } = this.compiledTerms.get(name) ?? {
      test: (node, environment) => {
        const body = this.compile(condition);
        term.test = this.usesItself(name) ? guardCycles(body) : body;
        return term.test(node, environment);
      },
    };
    this.compiledTerms.set(name, term);
    return term;
  }

  private usesItself(name: string): boolean {
    const reached = new Set([name]);
    for (const each of reached) {
      for (const part of subconditions(own(this.terms, each) as Condition)) {
        if (part.type !== "path" || !own(this.terms, part.path)) continue;
        if (part.path === name) return true;
        reached.add(part.path);
      }
    }
    return false;
  }
}
