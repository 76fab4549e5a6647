import { MadoError } from "../errors.ts";
import type { Frame, Machine, Signal, Visit } from "./machine.ts";
import type { Variation, WalkEvent } from "./observer.ts";
import type { Program } from "./program.ts";

export interface Outcome {
  signal: Signal | undefined;
  /** Where a visit that returned early goes on. */
  frame?: Frame;
}

export interface InterpreterOptions {
  program: Program;
  /** The most instructions that one document may take. */
  budget: number;
  notify: ((event: WalkEvent, visit: Visit) => void) | undefined;
  variation: Variation | undefined;
}

/** Runs the rules of one visit, in order, and backtracks among the alternatives that they leave. */
export class Interpreter {
  private readonly machine: Machine;
  private readonly options: InterpreterOptions;
  private steps = 0;

  constructor(machine: Machine, options: InterpreterOptions) {
    this.machine = machine;
    this.options = options;
  }

  run(visit: Visit, start: Frame): Outcome {
    const { machine } = this;
    const { program, budget, notify, variation } = this.options;
    const choices: { mark: number; frame: Frame }[] = [];
    let { code, position, caller } = start;
    for (;;) {
      const instruction = code[position];
      let destination: Frame | undefined;
      if (!instruction) {
        if (!caller) return { signal: undefined };
        destination = caller;
      } else {
        const { rule } = instruction;
        if (++this.steps > budget) {
          const cause = `the rule ${rule.id} is still running after ${budget} steps; the grammar may loop`;
          throw new MadoError("step-budget", cause, rule.place);
        }
        if (instruction.opens) {
          const applies = !instruction.test || instruction.test(visit.node, machine);
          if (!applies || (rule.alternative && variation?.skips(rule, visit))) {
            position = instruction.otherwise;
            continue;
          }
          if (rule.alternative) {
            choices.push({ mark: machine.trail.mark, frame: { code, position: instruction.otherwise, caller } });
          }
        }
        visit.rule = rule;
        if (instruction.opens) notify?.("rule", visit);
        position = instruction.next;
        const signal = instruction.run?.(machine, visit);
        if (signal === "backtrack") {
          notify?.("backtrack", visit);
          const choice = choices.pop();
          if (!choice) return { signal };
          machine.trail.undoTo(choice.mark);
          destination = choice.frame;
        } else if (signal) {
          return { signal, frame: { code, position, caller } };
        } else if (visit.calls.length > 0) {
          destination = { code, position, caller };
          for (let call = visit.calls.pop(); call; call = visit.calls.pop()) {
            destination = {
              code: program.module(call.module),
              position: 0,
              caller: destination,
              messages: call.messages,
            };
          }
        }
      }
      if (destination) {
        ({ code, position, caller } = destination);
        if (destination.messages)
          for (const [name, value] of destination.messages) machine.trail.set(visit.basket, name, value);
      }
    }
  }
}
