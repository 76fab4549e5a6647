import { type AnyStateMachine, createMachine, transition } from "xstate";
import { Cache } from "../collections.ts";
import type { AspectCalculus } from "../lexicon/concept-records.ts";

/** Table 3-2 of Nakazono, Furuse and Nomura as a state machine: its states are aspects, and its events are steps. */
export class AspectMachine {
  private readonly calculus: AspectCalculus;
  private machine: AnyStateMachine | undefined;
  // A transition costs as much as the rest of a short sentence, and there are only a few dozen.
  private readonly answers = new Cache<string | undefined>();

  constructor(calculus: AspectCalculus) {
    this.calculus = calculus;
  }

  /** The aspect that a step leads to, or nothing if the step is impossible. */
  next(aspect: string, step: string): string | undefined {
    return this.answers.get(`${aspect} ${step}`, () => {
      const { steps, free } = this.calculus;
      this.machine ??= createMachine({
        id: "aspect",
        initial: Object.keys(steps)[0],
        states: Object.fromEntries(Object.entries(steps).map(([from, row]) => [from, { on: { ...free, ...row } }])),
      });
      const snapshot = this.machine.resolveState({ value: aspect, context: {} });
      const event = { type: step };
      return snapshot.can(event) ? String(transition(this.machine, snapshot, event)[0].value) : undefined;
    });
  }
}
