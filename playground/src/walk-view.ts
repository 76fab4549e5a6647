import { createActor } from "xstate";
import type { WalkStep, Walkthrough } from "../../src/workbench/walkthrough.ts";
import { byId, element, fill } from "./dom.ts";
import { inspect } from "./inspector.ts";
import { markNode } from "./network-view.ts";
import { type StepperEvent, stepperMachine } from "./stepper.ts";

export const stepper = createActor(stepperMachine);
const list = byId("steps");
const position = byId<HTMLInputElement>("position");
let run: Walkthrough | undefined;

const turnsBack = ({ event }: WalkStep): boolean => event === "backtrack" || event === "reword";

/** What each button does, by its id. */
export const COMMANDS = {
  first: { type: "go", index: 0 },
  previous: { type: "move", by: -1 },
  next: { type: "move", by: 1 },
  word: { type: "seek", wanted: ({ item }) => Boolean(item?.text) },
  backtrack: { type: "seek", wanted: turnsBack },
  play: { type: "toggle" },
} satisfies Record<string, StepperEvent>;

function stepRow({ event, depth, about, detail }: WalkStep, index: number): HTMLElement {
  const subject = ["rule", "output", "backtrack"].includes(event) ? "" : `${about}  `;
  const onclick = (): void => stepper.send({ type: "go", index });
  const row = element(
    "div",
    { id: `step-${index}`, className: `step ${event}`, role: "option", onclick },
    element("b", {}, event),
    subject + detail,
  );
  row.style.setProperty("--depth", String(depth));
  return row;
}

/** The output list after a step, followed by what backtracking has just taken off it. */
function outputAt(steps: WalkStep[], index: number): HTMLElement[] {
  const texts: string[] = [];
  let undone: string[] = [];
  for (const { length, item } of steps.slice(0, index + 1)) {
    undone = texts.splice(item ? length - 1 : length);
    if (item) texts.push(item.text || "∅");
  }
  const newest = steps[index]?.item ? texts.length - 1 : -1;
  return [
    ...texts.map((text, at) => element("li", { className: at === newest ? "new" : "" }, text)),
    ...undone.map((text) => element("li", { className: "undone" }, text)),
  ];
}

function render(): void {
  const { context, value } = stepper.getSnapshot();
  const { steps, index } = context;
  const row = list.children[index] as HTMLElement | undefined;
  list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  row?.setAttribute("aria-selected", "true");
  list.setAttribute("aria-activedescendant", row?.id ?? "");
  // Scrolling the row into view would also scroll a narrow page.
  const offset = (row?.offsetTop ?? 0) - list.scrollTop;
  if (offset < 0 || offset > list.clientHeight - 2 * (row?.clientHeight ?? 0))
    list.scrollTop += offset - list.clientHeight / 2;
  position.max = String(Math.max(0, steps.length - 1));
  position.value = String(index);
  byId("counter").textContent = `${row ? index + 1 : 0} / ${steps.length}${run?.truncated ? "+" : ""}`;
  byId("play").textContent = value === "playing" ? "Pause" : "Play";
  fill(byId("output"), outputAt(steps, index));
  markNode("current", steps[index]?.node);
  inspect(run, index);
}

export function showWalk(walkthrough: Walkthrough | undefined): void {
  run = walkthrough;
  const steps = run?.steps ?? [];
  fill(list, steps.map(stepRow));
  byId<HTMLButtonElement>("backtrack").disabled = !steps.some(turnsBack);
  stepper.send({ type: "load", steps });
}

/** Shows the step that made a word, without moving the stepper. With no word, goes back to the stepper's step. */
export function preview(source: Walkthrough, index: number | undefined): void {
  list.querySelector(".lit")?.classList.remove("lit");
  if (index === undefined) inspect(run, stepper.getSnapshot().context.index);
  else {
    if (source === run) list.children[index]?.classList.add("lit");
    inspect(source, index, true);
  }
}

export function startWalkView(): void {
  for (const [id, command] of Object.entries(COMMANDS)) byId(id).addEventListener("click", () => stepper.send(command));
  position.addEventListener("input", () => stepper.send({ type: "go", index: position.valueAsNumber }));
  stepper.subscribe(render);
  stepper.start();
}
