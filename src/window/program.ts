import type { ConditionCompiler } from "../conditions/compile.ts";
import { Source } from "../conditions/source.ts";
import { MadoError } from "../errors.ts";
import { compileAction, compileItems } from "./actions.ts";
import type { Instruction, Module } from "./machine.ts";
import type { Action, Rule } from "./rules.ts";

/** Lays a module's rules out as a flat list of instructions, with one function that tests their conditions. */
class Assembler {
  private readonly code: Instruction[] = [];
  /** The test of each instruction that opens a rule. */
  private readonly tests = new Map<Instruction, string>();
  private readonly source = new Source();
  private readonly conditions: ConditionCompiler;

  constructor(conditions: ConditionCompiler) {
    this.conditions = conditions;
  }

  assemble(rules: Rule[]): Module {
    const { code } = this;
    for (const rule of rules) this.layOut(rule);
    const cases = code.map((instruction, at) => {
      const go = (to: number): string => (to === at + 1 ? "" : `at = ${to}; continue;`);
      if (!instruction.opens && !instruction.run && !instruction.call) return `case ${at}: ${go(instruction.next)}`;
      const test = this.tests.get(instruction);
      if (instruction.run || instruction.call || instruction.rule.alternative) {
        instruction.certain = !test;
        return test
          ? `case ${at}: if (${test}) return ${at}; ${go(instruction.otherwise)}`
          : `case ${at}: return ${at};`;
      }
      // A rule that only holds others has nothing to run, and matters only to someone who is watching.
      return `case ${at}: if (!(${test ?? true})) { at = ${instruction.otherwise}; continue; } if (e.watched) return ${at};`;
    });
    return {
      code,
      seek: this.source.link(`for (;;) switch (at) { ${cases.join("\n")} default: return ${code.length}; }`),
    };
  }

  private add(rule: Rule, opens: boolean, action?: Action): Instruction {
    const instruction: Instruction = {
      rule,
      opens,
      run: undefined,
      call: undefined,
      certain: false,
      next: this.code.length + 1,
      otherwise: 0,
    };
    this.code.push(instruction);
    const tests = opens && rule.condition ? [this.conditions.expression(rule.condition, this.source)] : [];
    if (action?.kind === "call")
      instruction.call = { module: action.module, each: compileItems(action), compiled: undefined };
    else if (action) {
      const { run, guard, possible } = compileAction(action, this.conditions);
      instruction.run = run;
      if (opens && guard) tests.unshift(guard);
      if (opens && possible) tests.push(`${this.source.constant(possible)}(n, e)`);
    }
    if (tests.length > 0) this.tests.set(instruction, tests.join(" && "));
    return instruction;
  }

  /** Appends a rule's instructions, and returns the one that opens it. */
  private layOut(rule: Rule): Instruction {
    const { code } = this;
    const head = this.add(rule, true, rule.actions[0]);
    for (const action of rule.actions.slice(1)) this.add(rule, false, action);
    for (const inner of rule.rules ?? []) this.layOut(inner);
    const exits = (rule.first ?? []).map((option) => {
      const start = this.layOut(option);
      const exit = this.add(rule, false);
      start.otherwise = code.length;
      return exit;
    });
    for (const exit of exits) exit.next = code.length;
    head.otherwise = code.length;
    return head;
  }
}

/** A grammar's modules, each compiled when it is first called. */
export class Program {
  private readonly rules: (module: string) => Rule[] | undefined;
  private readonly conditions: ConditionCompiler;
  private readonly modules = new Map<string, Module | undefined>();

  constructor(rules: (module: string) => Rule[] | undefined, conditions: ConditionCompiler) {
    this.rules = rules;
    this.conditions = conditions;
  }

  find(name: string): Module | undefined {
    if (!this.modules.has(name)) {
      const rules = this.rules(name);
      this.modules.set(name, rules && new Assembler(this.conditions).assemble(rules));
    }
    return this.modules.get(name);
  }

  module(name: string): Module {
    const module = this.modules.get(name) ?? this.find(name);
    if (!module) throw new MadoError("unknown-module", `the grammar has no module "${name}"`);
    return module;
  }
}
