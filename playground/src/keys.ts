import { search } from "./concept-search.ts";
import { input } from "./editor.ts";
import type { StepperEvent } from "./stepper.ts";
import { COMMANDS, stepper } from "./walk-view.ts";

const ANYWHERE: Record<string, StepperEvent> = {
  ArrowLeft: COMMANDS.previous,
  ArrowRight: COMMANDS.next,
  w: COMMANDS.word,
  b: COMMANDS.backtrack,
  p: COMMANDS.play,
};

/** Elsewhere these keys scroll. */
const IN_THE_LIST: Record<string, StepperEvent> = {
  ArrowUp: COMMANDS.previous,
  ArrowDown: COMMANDS.next,
  Home: COMMANDS.first,
  End: { type: "go", index: Number.POSITIVE_INFINITY },
};

const FIELDS: Record<string, HTMLElement> = { e: input, "/": search };

export function handleKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented, isComposing } = event;
  const target = event.target as HTMLElement;
  if (ctrlKey || metaKey || altKey || defaultPrevented || isComposing) return;
  if (key === "Escape") target.blur();
  if (target.matches("textarea, select, input[type=search]")) return;
  const name = key.length === 1 ? key.toLowerCase() : key;
  const command = ANYWHERE[name] ?? (target.id === "steps" ? IN_THE_LIST[name] : undefined);
  if (command) stepper.send(command);
  FIELDS[name]?.focus();
  if (command || FIELDS[name]) event.preventDefault();
}
