import type { Conversion, ErrorBody } from "../../src/server/operations.ts";
import type { Walkthrough } from "../../src/workbench/walkthrough.ts";
import { ask, askForRecords, type Result } from "./api.ts";
import { startSearch } from "./concept-search.ts";
import { byId, debounced, fill } from "./dom.ts";
import { drawGutter, input, type Problem, showProblems } from "./editor.ts";
import { EXAMPLES } from "./examples.ts";
import { handleKey } from "./keys.ts";
import { markNode, showNetwork } from "./network-view.ts";
import { sentenceRow } from "./sentence-view.ts";
import { preview, showWalk, startWalkView, stepper } from "./walk-view.ts";

/** What the server made of the editor's text, record by record. */
interface Answers {
  conversions: Result<Conversion>[];
  runs: Map<string, Result<Walkthrough>[]>;
}

const select = (id: string): HTMLSelectElement => byId<HTMLSelectElement>(id);
const checked = (id: string): boolean => byId<HTMLInputElement>(id).checked;
const [example, format, record, language] = [select("example"), select("format"), select("record"), select("language")];

let answers: Answers = { conversions: [], runs: new Map() };
let latestRequest = 0;

function runIn(name: string): Walkthrough | undefined {
  const result = answers.runs.get(name)?.[record.selectedIndex];
  return result?.error ? undefined : result;
}

function problemsOf({ conversions, runs }: Answers): Problem[] {
  // A fault in a rule file has a line too, but not one of the editor's.
  const failed = ({ message, file, line }: ErrorBody): Problem => ({
    level: "error",
    message,
    line: file ? undefined : line,
  });
  const errors = [...conversions, ...[...runs.values()].flat()].flatMap(({ error }) => (error ? [failed(error)] : []));
  const ofRuns = [...runs.keys()].flatMap((name): Problem[] => {
    const { fault, warnings = [] } = runIn(name) ?? {};
    const warned = warnings.map(({ message }): Problem => ({ level: "warning", message: `${name}: ${message}` }));
    return fault ? [failed(fault), ...warned] : warned;
  });
  return [...errors, ...ofRuns];
}

function sentenceIn(name: string): HTMLElement | undefined {
  const run = runIn(name);
  if (!run) return undefined;
  return sentenceRow(name, run, {
    point(word) {
      markNode("lit", word?.node);
      preview(run, word?.step);
    },
    choose({ step }) {
      language.value = name;
      showWalk(run);
      stepper.send({ type: "go", index: step ?? 0 });
    },
  });
}

function showRecord(): void {
  const conversion = answers.conversions[record.selectedIndex];
  showNetwork(conversion?.error ? undefined : conversion, {
    point: (node) => markNode("lit", node),
    choose: (node) => stepper.send({ type: "seek", wanted: (step) => step.node === node && step.event === "enter" }),
  });
  fill(byId("sentences"), [...answers.runs.keys()].map(sentenceIn));
  showWalk(runIn(language.value));
  showProblems(problemsOf(answers));
}

async function refresh(): Promise<void> {
  const request = ++latestRequest;
  const source = { input: input.value, from: format.value || undefined };
  const wording = {
    ...source,
    style: checked("polite") ? "polite" : "plain",
    tense: checked("past") ? "past" : "present",
  };
  const traced = [...language.options].map(
    async ({ value: to }) => [to, await askForRecords<Walkthrough>("trace", { ...wording, to })] as const,
  );
  const [conversions, runs] = await Promise.all([
    askForRecords<Conversion>("convert", { ...source, as: "svg" }),
    Promise.all(traced),
  ]);
  if (request !== latestRequest) return;
  const fresh = { conversions, runs: new Map(runs) };
  // While a document is half typed, the last good results stay, dimmed.
  const stale = [conversions, ...fresh.runs.values()].flat().every(({ error }) => error);
  document.body.classList.toggle("stale", stale);
  if (stale) return showProblems(problemsOf({ ...fresh, runs: new Map() }));
  answers = fresh;
  const kept = Math.max(0, Math.min(record.selectedIndex, conversions.length - 1));
  fill(
    record,
    conversions.map(({ label }, index) => new Option(label ?? `Record ${index + 1}`)),
  );
  record.selectedIndex = kept;
  record.hidden = conversions.length < 2;
  showRecord();
}

function loadExample(): void {
  const { text = "", format: name = "" } = EXAMPLES[example.selectedIndex] ?? {};
  input.value = text;
  // Every format but plain Japanese is told from its text, so that pasting another one works at once.
  format.value = name === "ja" ? name : "";
  drawGutter();
  refresh();
}

async function start(): Promise<void> {
  const info = await ask<{ languages: string[]; formats: string[] }>("info");
  if (info.error) return showProblems([{ level: "error", message: info.error.message }]);
  fill(
    example,
    EXAMPLES.map(({ title }) => new Option(title)),
  );
  fill(
    language,
    info.languages.map((name) => new Option(name)),
  );
  format.append(...info.formats.map((name) => new Option(name)));
  example.addEventListener("change", loadExample);
  record.addEventListener("change", showRecord);
  language.addEventListener("change", () => showWalk(runIn(language.value)));
  for (const id of ["format", "polite", "past"]) byId(id).addEventListener("change", refresh);
  byId("readings").addEventListener("change", () =>
    byId("sentences").classList.toggle("readings", checked("readings")),
  );
  input.addEventListener("input", () => drawGutter());
  input.addEventListener("input", debounced(refresh, 200));
  document.addEventListener("keydown", handleKey);
  startWalkView();
  startSearch();
  loadExample();
}

await start();
