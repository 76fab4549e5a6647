import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Test } from "../conditions/environment.ts";
import { MadoError } from "../errors.ts";
import { compileAction } from "./actions.ts";
import type { Instruction } from "./machine.ts";
import type { Rule } from "./rules.ts";

/** A grammar's modules as flat lists of closures, each compiled when it is first called. */
export class Program {
  private readonly source: (module: string) => Rule[] | undefined;
  private readonly conditions: ConditionCompiler;
  private readonly modules = new Map<string, Instruction[] | undefined>();

  constructor(source: (module: string) => Rule[] | undefined, conditions: ConditionCompiler) {
    this.source = source;
    this.conditions = conditions;
  }

  find(name: string): Instruction[] | undefined {
    if (!this.modules.has(name)) {
      const code: Instruction[] = [];
      const rules = this.source(name);
      for (const rule of rules ?? []) this.layOut(rule, code);
      this.modules.set(name, rules && code);
    }
    return this.modules.get(name);
  }

  module(name: string): Instruction[] {
    const code = this.find(name);
    if (!code) throw new MadoError("unknown-module", `the grammar has no module "${name}"`);
    return code;
  }

  /** Appends a rule's instructions, and returns the one that tests whether it applies. */
  private layOut(rule: Rule, code: Instruction[]): Instruction {
    const actions = rule.actions.map((action) => compileAction(action, this.conditions));
    const [condition, possible] = [this.conditions.optional(rule.condition), actions[0]?.possible];
    const test: Test | undefined =
      condition && possible
        ? (node, window) => condition(node, window) && possible(node, window)
        : (condition ?? possible);
    const head: Instruction = { rule, opens: true, test, run: actions[0]?.run, next: code.length + 1, otherwise: 0 };
    code.push(head);
    const follow = (run: Instruction["run"]): Instruction => {
      const instruction = { rule, opens: false, test: undefined, run, next: code.length + 1, otherwise: 0 };
      code.push(instruction);
      return instruction;
    };
    for (const { run } of actions.slice(1)) follow(run);
    for (const inner of rule.rules ?? []) this.layOut(inner, code);
    const exits = (rule.first ?? []).map((option) => {
      const start = this.layOut(option, code);
      const exit = follow(undefined);
      start.otherwise = code.length;
      return exit;
    });
    for (const exit of exits) exit.next = code.length;
    head.otherwise = code.length;
    return head;
  }
}
