import type { OutputItem, Walkthrough } from "../../src/workbench/walkthrough.ts";
import type { WordChoice } from "../../src/workbench/word-choice.ts";
import { byId, element, fill, muted } from "./dom.ts";

const MOST_CANDIDATES = 6;

function explainChoice({ candidates }: WordChoice): HTMLElement {
  const items = candidates
    .slice(0, MOST_CANDIDATES)
    .map(({ word, chosen, reason }) =>
      element(
        "li",
        { className: chosen ? "chosen" : "" },
        element("b", {}, `${chosen ? "✓" : "✗"} ${word}`),
        `: ${reason}`,
      ),
    );
  const more = candidates.length - items.length;
  return element("ul", {}, ...items, more > 0 && element("li", {}, `and ${more} more`));
}

function explainForm({ text, forms, reason }: OutputItem): HTMLElement {
  const rivals = forms.filter((form) => form !== text).map((form) => form || "∅");
  return element("p", {}, element("b", {}, text || "∅"), ` beat ${rivals.join(", ")}: ${reason}.`);
}

/** Shows the window's state at one step. `pointed` says that a word, and not the stepper, asked for it. */
export function inspect(run: Walkthrough | undefined, index: number, pointed = false): void {
  const step = run?.steps[index];
  const choice = run?.choices[step?.choice ?? -1];
  const rule = step?.rule ? run?.rules[step.rule] : undefined;
  byId("inspector").classList.toggle("pointed", pointed);
  fill(byId("node"), [
    step && element("strong", {}, step.about),
    step && muted(` ${[step.node !== step.about && step.node, choice?.sense].filter(Boolean).join(" · ")}`),
    element("p", { className: "muted" }, step?.event === "prepare" ? step.detail : choice?.gloss),
  ]);
  fill(byId("basket"), step?.basket.map((message) => element("li", {}, message)) ?? []);
  fill(
    byId("rule"),
    rule
      ? [element("code", {}, step?.rule), muted(` ${rule.file}:${rule.line}`), element("pre", {}, rule.source)]
      : [muted("No rule is running.")],
  );
  const explained = [
    choice?.candidates.length ? explainChoice(choice) : undefined,
    step?.item?.reason && explainForm(step.item),
  ];
  fill(byId("choice"), explained.some(Boolean) ? explained : [muted("None at this step.")]);
}
