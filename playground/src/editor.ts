import { byId, element, fill } from "./dom.ts";

export interface Problem {
  level: "error" | "warning";
  message: string;
  line?: number;
}

export const input = byId<HTMLTextAreaElement>("input");
const gutter = byId("gutter");

/** Numbers the lines, and marks those with errors. */
export function drawGutter(faulty: (number | undefined)[] = []): void {
  const lines = input.value.split("\n").map((_, index) => index + 1);
  fill(
    gutter,
    lines.map((line) => element("div", { className: faulty.includes(line) ? "error" : "" }, String(line))),
  );
  gutter.scrollTop = input.scrollTop;
}

function selectLine(line: number): void {
  const lines = input.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  input.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  input.focus();
  input.scrollTop = (line - 3) * (gutter.firstElementChild?.clientHeight ?? 0);
}

export function showProblems(problems: Problem[]): void {
  const distinct = [...new Map(problems.map((problem) => [problem.message, problem])).values()];
  drawGutter(distinct.map(({ line }) => line));
  input.ariaInvalid = String(distinct.some(({ line }) => line !== undefined));
  const items = distinct.map(({ level, message, line }) =>
    element(
      "li",
      { className: level },
      line ? element("button", { onclick: () => selectLine(line) }, message) : message,
    ),
  );
  fill(byId("problems"), items);
}

/** Puts text in place of the selection, as typing would. */
export function insert(text: string): void {
  input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
  input.focus();
  input.dispatchEvent(new Event("input"));
}

input.addEventListener("scroll", () => {
  gutter.scrollTop = input.scrollTop;
});
