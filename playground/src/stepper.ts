import { assign, setup } from "xstate";
import type { WalkStep } from "../../src/workbench/walkthrough.ts";

interface Position {
  steps: WalkStep[];
  index: number;
}

export type StepperEvent =
  | { type: "load"; steps: WalkStep[] }
  | { type: "go"; index: number }
  | { type: "move"; by: number }
  | { type: "seek"; wanted(step: WalkStep): boolean }
  | { type: "toggle" };

const PLAY_INTERVAL_MS = 350;

const within = ({ steps }: Position, index: number): number => Math.max(0, Math.min(index, steps.length - 1));

/** The next step that is wanted, going round past the end. */
function sought({ steps, index }: Position, wanted: (step: WalkStep) => boolean): number {
  const found = [steps.findIndex((step, at) => at > index && wanted(step)), steps.findIndex(wanted)];
  return found.find((at) => at >= 0) ?? index;
}

/** The control of a stepped run. Any move by hand pauses it. */
export const stepperMachine = setup({
  types: { context: {} as Position, events: {} as StepperEvent },
  guards: { atEnd: ({ context }) => context.index >= context.steps.length - 1 },
}).createMachine({
  context: { steps: [], index: 0 },
  initial: "paused",
  on: {
    load: { target: ".paused", actions: assign(({ event }) => ({ steps: event.steps, index: 0 })) },
    go: { target: ".paused", actions: assign({ index: ({ context, event }) => within(context, event.index) }) },
    move: {
      target: ".paused",
      actions: assign({ index: ({ context, event }) => within(context, context.index + event.by) }),
    },
    seek: { target: ".paused", actions: assign({ index: ({ context, event }) => sought(context, event.wanted) }) },
  },
  states: {
    paused: {
      on: { toggle: [{ guard: "atEnd", target: "playing", actions: assign({ index: 0 }) }, { target: "playing" }] },
    },
    playing: {
      on: { toggle: "paused" },
      always: { guard: "atEnd", target: "paused" },
      after: {
        [PLAY_INTERVAL_MS]: {
          target: "playing",
          reenter: true,
          actions: assign({ index: ({ context }) => context.index + 1 }),
        },
      },
    },
  },
});
