import { MadoError } from "../errors.ts";
import type { Frame, Machine, Module, Signal, Visit } from "./machine.ts";
import type { Variation, WalkEvent } from "./observer.ts";
import type { Program } from "./program.ts";

export interface InterpreterOptions {
  program: Program;
  /** The most instructions that one document may take. */
  budget: number;
  notify: ((event: WalkEvent, visit: Visit) => void) | undefined;
  variation: Variation | undefined;
}

export function startOf(module: Module): Frame {
  return { module, position: 0, caller: undefined, messages: undefined };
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

  /** After the signal `return`, the visit's `paused` says where to go on. */
  run(visit: Visit, start: Frame): Signal | undefined {
    const { machine } = this;
    const { program, budget, notify, variation } = this.options;
    let choices: { mark: number; frame: Frame }[] | undefined;
    let { module, position, caller } = start;
    for (;;) {
      position = module.seek(visit.node, machine, position);
      let destination: Frame | undefined;
      const instruction = position < module.code.length ? module.code[position] : undefined;
      if (instruction === undefined) {
        if (caller === undefined) return undefined;
        destination = caller;
      } else {
        const { rule, run, call, opens } = instruction;
        if (++this.steps > budget) {
          const cause = `the rule ${rule.id} is still running after ${budget} steps; the grammar may loop`;
          throw new MadoError("step-budget", cause, rule.place);
        }
        if (opens && rule.alternative) {
          position = instruction.otherwise;
          if (variation?.skips(rule, visit)) continue;
          choices ??= [];
          choices.push({ mark: machine.trail.mark, frame: { module, position, caller, messages: undefined } });
        }
        visit.rule = rule;
        if (notify && opens) notify("rule", visit);
        position = instruction.next;
        if (call) {
          call.compiled ??= program.module(call.module);
          caller = { module, position, caller, messages: undefined };
          module = call.compiled;
          position = 0;
          if (!call.each) continue;
          call.each(machine, visit);
          destination = (visit.items ?? []).reduceRight<Frame>(
            (next, messages) => ({ module: call.compiled as Module, position: 0, caller: next, messages }),
            caller,
          );
        } else {
          const signal = run?.(machine, visit);
          if (signal === undefined) continue;
          if (signal === "return") {
            machine.trail.keep(visit, "paused", visit.paused);
            visit.paused = { module, position, caller, messages: undefined };
          }
          if (signal !== "backtrack") return signal;
          notify?.("backtrack", visit);
          const choice = choices?.pop();
          if (!choice) return signal;
          machine.trail.undoTo(choice.mark);
          destination = choice.frame;
        }
      }
      ({ module, position, caller } = destination);
      if (destination.messages) machine.trail.writeAll(visit.basket, destination.messages);
    }
  }
}
