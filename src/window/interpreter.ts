import { MadoError } from "../errors.ts";
import type { Messages } from "../network/messages.ts";
import type { Frame, Instruction, Machine, Module, Signal, Visit } from "./machine.ts";
import type { Variation, WalkEvent } from "./observer.ts";
import type { Program } from "./program.ts";
import type { Rule } from "./rules.ts";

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
    const { node } = visit;
    // Whether the rule at the position is known to apply.
    let sought = false;
    for (;;) {
      const { code } = module;
      if (!sought && position < code.length && !(code[position] as Instruction).certain)
        position = module.seek(node, machine, position);
      sought = false;
      let destination = caller;
      if (position < code.length) {
        const { rule, run, call, opens, next, otherwise } = code[position] as Instruction;
        if (++this.steps > budget) throw overBudget(rule, budget);
        if (opens && rule.alternative) {
          position = otherwise;
          if (variation?.skips(rule, visit)) continue;
          choices ??= [];
          choices.push({ mark: machine.trail.mark, frame: { module, position, caller, messages: undefined } });
        }
        visit.rule = rule;
        if (notify && opens) notify("rule", visit);
        position = next;
        if (call && !call.each) {
          call.compiled ??= program.module(call.module);
          // In most calls no rule applies, and then there is no need to go there and back.
          const first = call.compiled.seek(node, machine, 0);
          if (first >= call.compiled.code.length) continue;
          if (position < code.length) caller = { module, position, caller, messages: undefined };
          module = call.compiled;
          position = first;
          sought = true;
          continue;
        }
        const signal = (call?.each ?? run)?.(machine, visit);
        if (call)
          destination = framesFor(visit.items, program.module(call.module), {
            module,
            position,
            caller,
            messages: undefined,
          });
        else if (signal === undefined) continue;
        else if (signal === "backtrack") {
          notify?.("backtrack", visit);
          const choice = choices?.pop();
          if (choice) machine.trail.undoTo(choice.mark);
          else return signal;
          destination = choice.frame;
        } else {
          machine.trail.keep(visit, "paused", visit.paused);
          visit.paused = { module, position, caller, messages: undefined };
          return signal;
        }
      }
      if (destination === undefined) return undefined;
      ({ module, position, caller } = destination);
      if (destination.messages) machine.trail.writeAll(visit.basket, destination.messages);
    }
  }
}

/** A call of one module for each item, in order, and then the way back. */
function framesFor(items: Messages[] | undefined, module: Module, back: Frame): Frame {
  return items?.reduceRight<Frame>((caller, messages) => ({ module, position: 0, caller, messages }), back) ?? back;
}

function overBudget({ id, place }: Rule, budget: number): MadoError {
  return new MadoError(
    "step-budget",
    `the rule ${id} is still running after ${budget} steps; the grammar may loop`,
    place,
  );
}
