import { MadoError } from "../errors.ts";
import type { Messages } from "../network/messages.ts";
import type { Control, Machine, Module, Position, Signal, Visit } from "./machine.ts";
import type { Variation, WalkEvent } from "./observer.ts";
import type { Rule } from "./rules.ts";

export interface InterpreterOptions {
  /** The most calls and visits that one document may take. */
  budget: number;
  notify: ((event: WalkEvent, visit: Visit) => void) | undefined;
  variation: Variation | undefined;
}

/** Modules call each other directly up to this depth, and beyond it by way of `run`, which needs no stack. */
const MOST_NESTED_CALLS = 12;

/** Keeps the place of one visit among its modules, and backtracks among the alternatives that they leave. */
export class Interpreter implements Control {
  private readonly machine: Machine;
  private readonly options: InterpreterOptions;
  private steps = 0;

  constructor(machine: Machine, options: InterpreterOptions) {
    this.machine = machine;
    this.options = options;
  }

  /** Runs from the last of these positions, then from the one before it, and so on. */
  run(visit: Visit, positions: Position[]): Signal | undefined {
    const { machine } = this;
    visit.callers = positions;
    visit.choices = undefined;
    for (let position = positions.pop(); position; position = visit.callers.pop()) {
      if (visit.rule) this.count(visit.rule);
      if (position.messages) machine.trail.writeAll(visit.basket, position.messages);
      visit.base = visit.callers.length;
      const signal = position.module.run(visit.node, machine, position.label);
      if (signal === "backtrack") {
        this.options.notify?.("backtrack", visit);
        const choice = (visit as Visit).choices?.pop();
        if (!choice) return signal;
        machine.trail.undoTo(choice.mark);
        visit.callers = choice.positions;
      } else if (signal !== undefined && signal !== "call") return signal;
    }
    return undefined;
  }

  private count({ id, place }: Rule): void {
    const { budget } = this.options;
    if (++this.steps <= budget) return;
    throw new MadoError(
      "step-budget",
      `the rule ${id} is still running after ${budget} steps; the grammar may loop`,
      place,
    );
  }

  enter(visit: Visit, rule: Rule, back: Position): boolean {
    visit.rule = rule;
    this.count(rule);
    if (visit.callers.length - visit.base >= MOST_NESTED_CALLS) return false;
    visit.callers.push(back);
    return true;
  }

  callLater(visit: Visit, back: Position, module: Module, items: (Messages | undefined)[] = [undefined]): "call" {
    visit.callers.push(back, ...items.map((messages) => ({ module, label: 0, messages })).reverse());
    return "call";
  }

  choose(visit: Visit, rule: Rule, past: Position): boolean {
    if (this.options.variation?.skips(rule, visit)) return false;
    visit.choices ??= [];
    visit.choices.push({ mark: this.machine.trail.mark, positions: [...visit.callers, past] });
    return true;
  }

  interrupt(visit: Visit, signal: Signal, next: Position): Signal {
    if (signal === "return") {
      this.machine.trail.keep(visit, "paused", visit.paused);
      visit.paused = [...visit.callers, next];
    }
    return signal;
  }
}
