import type { ConditionCompiler } from "../conditions/compile.ts";
import { deferred, Source } from "../conditions/source.ts";
import { valueCode } from "../conditions/values.ts";
import { actionCode, possibleCode } from "./actions.ts";
import type { Code } from "./machine.ts";
import type { Action, Rule } from "./rules.ts";

/** A step in a module: an action of a rule, or rules of which the first that applies is run. */
type Statement = { action: Action; rule: Rule } | { options: Rule[] };

/** Lists the statements from some point to the end of the module. */
type Rest = () => Statement[];

export interface Grammar {
  readonly conditions: ConditionCompiler;
  readonly watched: boolean;
  module(name: string): Code;
}

const alone = (rule: Rule): Statement => ({ options: [rule] });

/**
 * Writes a module as one function of plain `if` statements. A visit may have to go on from the middle of a module: after
 * `return`, and when backtracking passes over an alternative. What follows such a point becomes a function of its own,
 * if it is ever needed.
 */
export class Assembler {
  private readonly source = new Source();
  private readonly grammar: Grammar;

  constructor(grammar: Grammar) {
    this.grammar = grammar;
  }

  assembleRules(rules: Rule[]): Code["run"] {
    return this.assemble(rules.map(alone));
  }

  private assemble(statements: Statement[]): Code["run"] {
    return this.source.link(`const visit = n.stay, control = e.interpreter; ${this.block(statements, () => [])}`);
  }

  private continuation(rest: Rest): string {
    const { grammar } = this;
    return this.source.constant(deferred(() => new Assembler(grammar).assemble(rest())));
  }

  private block(statements: Statement[], after: Rest): string {
    const lines = statements.map((statement, index) => {
      const rest: Rest = () => [...statements.slice(index + 1), ...after()];
      if ("action" in statement) return this.action(statement.action, statement.rule, rest);
      const { options } = statement;
      const others = (tried: number) => (): Statement[] => [{ options: options.slice(tried + 1) }, ...rest()];
      return options.map((rule, at) => this.rule(rule, rest, others(at))).join(" else ");
    });
    return lines.join("\n");
  }

  /** `applied` follows the rule when it has applied, and `passed` when backtracking has taken it back. */
  private rule(rule: Rule, applied: Rest, passed: Rest): string {
    const { source } = this;
    const { conditions, watched } = this.grammar;
    const [first] = rule.actions;
    const tests = [
      rule.condition && conditions.expression(rule.condition, source),
      first && possibleCode(first, source, conditions),
      rule.alternative && `control.choose(visit, ${source.constant(rule)}, ${this.continuation(passed)})`,
    ];
    const body: Statement[] = [
      ...rule.actions.map((action) => ({ action, rule })),
      ...(rule.rules ?? []).map(alone),
      { options: rule.first ?? [] },
    ];
    const notice = watched ? `e.applied(visit, ${source.constant(rule)});` : "";
    return `if (${tests.filter(Boolean).join(" && ") || true}) { ${notice} ${this.block(body, applied)} }`;
  }

  private action(action: Action, rule: Rule, rest: Rest): string {
    const { source } = this;
    if (action.kind === "call") return this.call(action, source.constant(rule), this.continuation(rest));
    const { code, signals } = actionCode(action, source, this.grammar.conditions);
    if (!signals) return code;
    const stop = action.kind === "return" ? `control.pause(visit, ${this.continuation(rest)})` : "v";
    return `visit.rule = ${source.constant(rule)}; if ((v = ${code}) !== undefined) return ${stop};`;
  }

  private call({ module, each, reverse }: Action & { kind: "call" }, rule: string, back: string): string {
    const { source } = this;
    const callee = source.constant(this.grammar.module(module));
    if (each !== undefined)
      return `return control.callForEach(visit, ${back}, ${callee}, ${valueCode(each, source)}, ${reverse});`;
    return `if ((v = control.enter(visit, ${rule}, ${back}, ${callee}) ?? ${callee}.run(n, e)) !== undefined) return v; visit.callers.pop();`;
  }
}
