import { MadoError } from "../errors.ts";
import type { Value } from "../network/messages.ts";
import type { Code, Control, Machine, Signal, Visit } from "./machine.ts";
import type { Notify, Variation } from "./observer.ts";
import type { Rule } from "./rules.ts";

export interface InterpreterOptions {
  /** The most calls and visits that one document may take. */
  budget: number;
  notify: Notify | undefined;
  variation: Variation | undefined;
}

/** Modules call each other directly up to this depth, and beyond it by way of `run`, which needs no stack. */
const MOST_NESTED_CALLS = 12;

/** Keeps the place of one visit among its modules, and backtracks among the alternatives that they leave. */
export class Interpreter implements Control {
  private readonly machine: Machine;
  private readonly options: InterpreterOptions;
  private stepsLeft: number;

  constructor(machine: Machine, options: InterpreterOptions) {
    this.machine = machine;
    this.options = options;
    this.stepsLeft = options.budget;
  }

  /** Runs the last of these pieces of code, then the one before it, and so on. */
  run(visit: Visit, pieces: Code[]): Signal | undefined {
    const { machine } = this;
    visit.callers = pieces;
    visit.choices = undefined;
    for (let code = pieces.pop(); code; code = visit.callers.pop()) {
      if (visit.rule && --this.stepsLeft < 0) throw this.overBudget(visit.rule);
      visit.base = visit.callers.length;
      const signal = code.run(visit.node, machine);
      if (signal === "backtrack") {
        this.options.notify?.("backtrack", visit);
        const choice = (visit as Visit).choices?.pop();
        if (!choice) return signal;
        machine.trail.undoTo(choice.mark);
        visit.callers = choice.callers;
      } else if (signal !== undefined && signal !== "call") return signal;
    }
    return undefined;
  }

  private overBudget({ id, place }: Rule): MadoError {
    const cause = `the rule ${id} is still running after ${this.options.budget} steps; the grammar may loop`;
    return new MadoError("step-budget", cause, place);
  }

  enter(visit: Visit, rule: Rule, back: Code, module: Code): "call" | undefined {
    visit.rule = rule;
    this.stepsLeft -= 1;
    if (visit.callers.push(back) - visit.base <= MOST_NESTED_CALLS && this.stepsLeft >= 0) return undefined;
    visit.callers.push(module);
    return "call";
  }

  callForEach(visit: Visit, back: Code, module: Code, list: Value | undefined, reverse: boolean): "call" {
    const items = Array.isArray(list) ? list : [];
    visit.callers.push(back);
    for (const messages of reverse ? items : items.toReversed()) {
      visit.callers.push(module, { run: (_node, { trail }) => void trail.writeAll(visit.basket, messages) });
    }
    return "call";
  }

  choose(visit: Visit, rule: Rule, passed: Code): boolean {
    if (this.options.variation?.skips(rule, visit)) return false;
    visit.choices ??= [];
    visit.choices.push({ mark: this.machine.trail.mark, callers: [...visit.callers, passed] });
    return true;
  }

  pause(visit: Visit, rest: Code): "return" {
    this.machine.trail.keep(visit, "paused", visit.paused);
    visit.paused = [...visit.callers, rest];
    return "return";
  }
}
