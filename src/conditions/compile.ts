import { own } from "../collections.ts";
import type { PlanNode, Value } from "../network/plan.ts";
import { compileArcs } from "./arcs.ts";
import type { Test } from "./environment.ts";
import { below, compilePath, compileValue, isLink, isSet } from "./paths.ts";
import type { Condition, Operator } from "./syntax.ts";

function same(a: Value | undefined, b: Value | undefined): boolean {
  if (isLink(a)) return isLink(b) && a.node === b.node;
  return a !== undefined && (a === b || (typeof b === "number" && a === String(b)));
}

const ORDERINGS: Record<Exclude<Operator, "=" | "!=">, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

function compileComparison(path: string, operator: Operator, value: string): Test {
  const read = compilePath(path);
  if (operator === "=" || operator === "!=") {
    const options = value.split("|").map(compileValue);
    const wanted = operator === "=";
    return (node, environment) => {
      const found = read(node, environment);
      for (const option of options) if (same(found, option(node, environment))) return wanted;
      return !wanted;
    };
  }
  const [bound, holds] = [compileValue(value), ORDERINGS[operator]];
  return (node, environment) => holds(Number(read(node, environment)), Number(bound(node, environment)));
}

/** Turns parsed conditions into closures. A term is a named condition that any condition may use. */
export class ConditionCompiler {
  private readonly terms: Record<string, Condition>;
  private readonly compiledTerms = new Map<string, Test>();

  constructor(terms: Record<string, Condition>) {
    this.terms = terms;
  }

  compile(condition: Condition): Test {
    switch (condition.type) {
      case "and":
        return condition.parts.map((part) => this.compile(part)).reduce((a, b) => (n, e) => a(n, e) && b(n, e));
      case "or":
        return condition.parts.map((part) => this.compile(part)).reduce((a, b) => (n, e) => a(n, e) || b(n, e));
      case "not": {
        const part = this.compile(condition.part);
        return (node, environment) => !part(node, environment);
      }
      case "is":
        return ({ sense }, { concepts }) =>
          sense !== undefined && condition.kinds.some((kind) => concepts.distance(sense.concept, kind) !== undefined);
      case "arc": {
        const find = compileArcs(condition.test, condition.arcs, this.optional(condition.far));
        return (node, environment) => find(node, environment, 1).length > 0;
      }
      case "search": {
        const far = this.compile(condition.far);
        return (node, environment) => {
          for (const other of condition.among === "holds" ? below(node) : environment.recent()) {
            if (other !== node && far(other, environment)) return true;
          }
          return false;
        };
      }
      case "compare":
        return compileComparison(condition.path, condition.operator, condition.value);
      case "path":
        return this.term(condition.path) ?? this.path(condition.path, this.optional(condition.far));
    }
  }

  optional(condition: Condition | undefined): Test | undefined {
    return condition && this.compile(condition);
  }

  private path(path: string, far: Test | undefined): Test {
    const read = compilePath(path);
    if (!far) return (node, environment) => isSet(read(node, environment));
    return (node, environment) => {
      const value = read(node, environment);
      return isLink(value) && far(value.node, environment);
    };
  }

  private term(name: string): Test | undefined {
    const condition = own(this.terms, name);
    if (!condition) return undefined;
    const known = this.compiledTerms.get(name);
    if (known) return known;
    let body: Test | undefined;
    // A term may use itself. The nodes already tried in this use of it count as false, so that a cycle ends.
    const tried: PlanNode[] = [];
    const test: Test = (node, environment) => {
      if (tried.includes(node)) return false;
      body ??= this.compile(condition);
      const outermost = tried.length === 0;
      const mark = tried.push(node) - 1;
      let holds = true;
      try {
        holds = body(node, environment);
        return holds;
      } finally {
        if (outermost || holds) tried.length = mark;
      }
    };
    this.compiledTerms.set(name, test);
    return test;
  }
}
