import type { Walkthrough } from "../../src/workbench/walkthrough.ts";
import { element } from "./dom.ts";

export type Word = Walkthrough["words"][number];

export interface WordEvents {
  point(word: Word | undefined): void;
  choose(word: Word): void;
}

/** Sets a reading over the kanji alone: the kana of the word are found again in the reading, and stay bare. */
function withReading({ text, reading = text }: Word): (Node | string)[] {
  if (reading === text) return [text];
  const ruby = (base: string, over = ""): Node => element("ruby", {}, base, element("rt", {}, over));
  const runs = text.match(/[ぁ-ゖァ-ー]+|[^ぁ-ゖァ-ー]+/g) ?? [];
  const isKana = (run: string): boolean => /^[ぁ-ゖァ-ー]/.test(run);
  const parts = new RegExp(`^${runs.map((run) => (isKana(run) ? `(${run})` : "(.+?)")).join("")}$`).exec(reading);
  return parts ? runs.map((run, index) => (isKana(run) ? run : ruby(run, parts[index + 1]))) : [ruby(text, reading)];
}

/** A sentence is one stop for Tab, and the arrow keys move along its words. */
function moveByArrows(buttons: HTMLButtonElement[], event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

export function sentenceRow(language: string, { text, words }: Walkthrough, events: WordEvents): HTMLElement {
  const buttons = words.map((word, index) => {
    const button = element("button", { className: "word", tabIndex: index === 0 ? 0 : -1 }, ...withReading(word));
    button.dataset.node = word.node;
    for (const type of ["pointerenter", "focus"]) button.addEventListener(type, () => events.point(word));
    for (const type of ["pointerleave", "blur"]) button.addEventListener(type, () => events.point(undefined));
    button.addEventListener("focus", () => {
      for (const other of buttons) other.tabIndex = other === button ? 0 : -1;
    });
    button.addEventListener("click", () => events.choose(word));
    return button;
  });
  const pieces = words.flatMap(({ start }, index) => [text.slice(words[index - 1]?.end ?? 0, start), buttons[index]]);
  const line = element("p", { lang: language, onkeydown: (event) => moveByArrows(buttons, event) }, ...pieces);
  return element("div", { className: "sentence" }, element("code", {}, language), line);
}
