import type { ConditionCompiler } from "../conditions/compile.ts";
import { Source } from "../conditions/source.ts";
import { MadoError } from "../errors.ts";
import { compileAction, compileItems } from "./actions.ts";
import type { Module, Position } from "./machine.ts";
import { MessageList } from "./messages.ts";
import type { Action, Rule } from "./rules.ts";

/**
 * Writes a module as one function. Its rules are the cases of a switch that fall through to each other, so that the
 * function can be entered again at any label: after `return`, and when backtracking passes over an alternative.
 */
class Assembler {
  private readonly source = new Source();
  private readonly module: Module;
  private readonly conditions: ConditionCompiler;
  private readonly moduleNamed: (name: string) => Module;
  private labels = 0;

  constructor(module: Module, conditions: ConditionCompiler, moduleNamed: (name: string) => Module) {
    this.module = module;
    this.conditions = conditions;
    this.moduleNamed = moduleNamed;
  }

  assemble(rules: Rule[]): Module["run"] {
    const cases = rules.map((rule) => this.rule(rule, "")).join("\n");
    return this.source.link(
      `const visit = n.stay; for (;;) switch (at) { case 0: ${cases} default: return undefined; }`,
      "at",
    );
  }

  private position(label: number): string {
    return this.source.constant({ module: this.module, label, messages: undefined } satisfies Position);
  }

  /** `exit` is what follows the rule when it has applied. */
  private rule(rule: Rule, exit: string): string {
    const [past, end] = [++this.labels, ++this.labels];
    const self = this.source.constant(rule);
    const tests = rule.condition ? [this.conditions.expression(rule.condition, this.source)] : [];
    const actions = rule.actions.map((action, index) => this.action(action, self, index === 0 ? tests : undefined));
    if (rule.alternative) tests.push(`e.interpreter.choose(visit, ${self}, ${this.position(past)})`);
    return [
      tests.length > 0 ? `if (!(${tests.join(" && ")})) { at = ${past}; continue; }` : "",
      `if (e.watched) e.applied(visit, ${self});`,
      ...actions,
      ...(rule.rules ?? []).map((inner) => this.rule(inner, "")),
      ...(rule.first ?? []).map((option) => this.rule(option, `at = ${end}; continue;`)),
      `case ${end}: ${exit} case ${past}:`,
    ].join("\n");
  }

  /** A rule's first action adds to its `tests` whether it has anything to act on. */
  private action(action: Action, rule: string, tests: string[] | undefined): string {
    const { source } = this;
    if (action.kind === "define") return new MessageList(action.messages).definition(source);
    const label = ++this.labels;
    const next = this.position(label);
    if (action.kind === "call") {
      const callee = source.constant(this.moduleNamed(action.module));
      const items = compileItems(action);
      if (items)
        return `return e.interpreter.callLater(visit, ${next}, ${callee}, ${source.constant(items)}(n, e)); case ${label}:`;
      return `if (!e.interpreter.enter(visit, ${rule}, ${next})) return e.interpreter.callLater(visit, ${next}, ${callee});
        if ((v = ${callee}.run(n, e, 0)) !== undefined) return v;
        visit.callers.pop(); case ${label}:`;
    }
    const { run, possible } = compileAction(action, this.conditions);
    if (possible) tests?.push(possible(source));
    return `visit.rule = ${rule};
      if ((v = ${source.constant(run)}(e, visit)) !== undefined) return e.interpreter.interrupt(visit, v, ${next}); case ${label}:`;
  }
}

/** A grammar's modules, each compiled when it is first called. */
export class Program {
  private readonly rules: (module: string) => Rule[] | undefined;
  private readonly conditions: ConditionCompiler;
  private readonly modules = new Map<string, Module>();
  private readonly defined = new Map<string, boolean>();

  constructor(rules: (module: string) => Rule[] | undefined, conditions: ConditionCompiler) {
    this.rules = rules;
    this.conditions = conditions;
  }

  has(name: string): boolean {
    if (!this.defined.has(name)) this.defined.set(name, this.rules(name) !== undefined);
    return this.defined.get(name) === true;
  }

  module(name: string): Module {
    const known = this.modules.get(name);
    if (known) return known;
    const module: Module = {
      run: (node, machine, label) => {
        const rules = this.rules(name);
        if (!rules) throw new MadoError("unknown-module", `the grammar has no module "${name}"`);
        module.run = new Assembler(module, this.conditions, (other) => this.module(other)).assemble(rules);
        return module.run(node, machine, label);
      },
    };
    this.modules.set(name, module);
    return module;
  }
}
