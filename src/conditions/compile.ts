import { Cache, own } from "../collections.ts";
import type { Concepts } from "../lexicon/concepts.ts";
import { keyOf } from "../network/messages.ts";
import type { Link, PlanNode } from "../network/plan-node.ts";
import { ArcSearch } from "./arcs.ts";
import type { Environment, Test } from "./environment.ts";
import { anyOf, guarded, type Needs, needsOfPath } from "./needs.ts";
import { below } from "./paths.ts";
import { type Deferred, deferred, Source } from "./source.ts";
import type { Condition } from "./syntax.ts";
import { guardCycles, isShort, type Terms, usesItself } from "./terms.ts";
import { comparisonCode, pathCode } from "./values.ts";

export type ArcCondition = Condition & { type: "arc" };

/** Lists up to `limit` arcs of a node. */
export type ArcFinder = (node: PlanNode, environment: Environment, limit: number) => Link[];

/** With fewer choices than this, asking for their bits all at once saves nothing. */
const LEAST_GUARDED_CHOICES = 3;

/** Turns parsed conditions into functions. A term is a named condition that any condition may use. */
export class ConditionCompiler {
  private readonly terms: Terms;
  private readonly concepts: Concepts;
  private readonly termUses = new Cache<(source: Source) => string>();
  private readonly termNeeds = new Map<string, Needs | undefined>();
  private readonly plainArcTests = new Cache<Deferred<Test>>();

  constructor(terms: Terms, concepts: Concepts) {
    this.terms = terms;
    this.concepts = concepts;
  }

  compile(condition: Condition): Test {
    const source = new Source();
    return source.link(`return ${this.expression(condition, source)};`);
  }

  /** The condition as an expression on the node `n` and the environment `e`. */
  expression(condition: Condition, source: Source): string {
    switch (condition.type) {
      case "and":
        return `(${condition.parts.map((part) => this.expression(part, source)).join(" && ")})`;
      case "or": {
        const choices = `(${condition.parts.map((part) => this.expression(part, source)).join(" || ")})`;
        return condition.parts.length < LEAST_GUARDED_CHOICES ? choices : guarded(this.needs(condition), choices);
      }
      case "not":
        return `!${this.expression(condition.part, source)}`;
      case "is": {
        const slot = this.concepts.answerSlot(condition.kinds);
        return `((v = n.sense?.concept) !== undefined && (v.answers[${slot}] ?? e.concepts.answer(v, ${slot})))`;
      }
      case "arc":
        return this.arcTest(condition, source);
      case "search":
        return `${source.constant(deferred(() => this.search(condition)))}.run(n, e)`;
      case "compare":
        return comparisonCode(condition, source);
      case "path":
        return own(this.terms, condition.path) ? this.term(condition.path)(source) : this.path(condition, source);
    }
  }

  private path({ path, far }: Condition & { type: "path" }, source: Source): string {
    if (far)
      return `(isLink(v = ${pathCode(path, source)}) && ${source.helper(this.expression(far, source))}(v.node, e))`;
    const needs = !path.includes(".") && needsOfPath(path);
    if (needs) return guarded(needs, `hasName(n, ${keyOf(path)})`);
    return `((v = ${pathCode(path, source)}) !== undefined && v !== false)`;
  }

  /** The bits of which a node must have one, for the condition to hold; nothing if it can hold without. */
  needs(condition: Condition): Needs | undefined {
    switch (condition.type) {
      case "and":
        return condition.parts.reduce<Needs | undefined>((needs, part) => needs ?? this.needs(part), undefined);
      case "or":
        return anyOf(condition.parts.map((part) => this.needs(part)));
      case "arc":
        return new ArcSearch(condition.test, condition.arcs).needs();
      case "compare":
        return condition.operator === "!=" ? undefined : needsOfPath(condition.path);
      case "path": {
        const { path } = condition;
        const term = own(this.terms, path);
        if (!term) return needsOfPath(path);
        // Marked first, so that a term that uses itself finds no needs there.
        if (!this.termNeeds.has(path)) this.termNeeds.set(path, undefined).set(path, this.needs(term));
        return this.termNeeds.get(path);
      }
      default:
        return undefined;
    }
  }

  private arcLoop({ test, arcs, far }: ArcCondition, more: Test | undefined, source: Source, action: string): string {
    const tests = [far && source.helper(this.expression(far, source)), more && source.constant(more)];
    return new ArcSearch(test, arcs).loop(
      source,
      tests.filter((each) => each !== undefined),
      action,
    );
  }

  /** The expression for whether there is such an arc, whose far node also passes `more`. */
  arcTest(condition: ArcCondition, source: Source, more?: Test): string {
    const write = (): Deferred<Test> =>
      deferred(() => {
        const loop = new Source();
        return loop.link<Test>(`${this.arcLoop(condition, more, loop, "return true;")} return false;`);
      });
    const exists =
      condition.far || more ? write() : this.plainArcTests.get(`${condition.test} ${condition.arcs}`, write);
    return guarded(this.needs(condition), `${source.constant(exists)}.run(n, e)`);
  }

  /** The function that lists such arcs. */
  finder(condition: ArcCondition, more?: Test): ArcFinder {
    const source = new Source();
    const add = "const link = { arc, node: far }; if (found) found.push(link); else found = [link];";
    const loop = this.arcLoop(condition, more, source, `${add} if (found.length >= limit) return found;`);
    return source.link(`let found; ${loop} return found ?? [];`, "limit");
  }

  private search({ among, far }: Condition & { type: "search" }): Test {
    const test = this.compile(far);
    return (node, environment) => {
      for (const other of among === "holds" ? below(node) : environment.recent()) {
        if (other !== node && test(other, environment)) return true;
      }
      return false;
    };
  }

  /** How the code uses a term: written out, or called. */
  private term(name: string): (source: Source) => string {
    return this.termUses.get(name, () => {
      const condition = own(this.terms, name) as Condition;
      if (isShort(condition, this.terms)) return (source) => this.expression(condition, source);
      const test = deferred(() => {
        const body = this.compile(condition);
        return usesItself(name, this.terms) ? guardCycles(body) : body;
      });
      const needs = this.needs({ type: "path", path: name });
      return (source) => guarded(needs, `${source.constant(test)}.run(n, e)`);
    });
  }
}
