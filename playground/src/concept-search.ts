import type { SenseReport } from "../../src/workbench/lookup.ts";
import { ask } from "./api.ts";
import { byId, debounced, element, fill, muted } from "./dom.ts";
import { insert } from "./editor.ts";

export const search = byId<HTMLInputElement>("search");
const MOST_WORDS = 4;

function senseItem({ sense, usual, gloss, words }: SenseReport): HTMLElement {
  const name = element("button", { title: "Insert into the document", onclick: () => insert(sense) }, sense);
  const listed = Object.values(words)
    .map((list) => list.slice(0, MOST_WORDS).join(", "))
    .filter(Boolean);
  return element(
    "li",
    {},
    name,
    usual && muted("usual "),
    gloss,
    element("p", { className: "muted" }, listed.join(" · ")),
  );
}

async function showSenses(): Promise<void> {
  const word = search.value.trim();
  const say = (text: string): void => fill(byId("senses"), [element("li", { className: "muted" }, text)]);
  if (!word) return say("Look up a word of any language. Choosing a sense puts its name into the document.");
  const answer = await ask<{ senses: SenseReport[] }>(`lookup?${new URLSearchParams({ word })}`);
  if (word !== search.value.trim()) return;
  if (answer.error) say(answer.error.message);
  else if (answer.senses.length === 0) say(`No dictionary has “${word}”.`);
  else fill(byId("senses"), answer.senses.map(senseItem));
}

export function startSearch(): void {
  search.addEventListener("input", debounced(showSenses, 150));
  showSenses();
}
