import { MadoError } from "../errors.ts";
import { lookUp, type SenseReport } from "../workbench/lookup.ts";
import { type DataFlags, openWorkspace } from "./options.ts";
import { print } from "./output.ts";

function format({ sense, usual, gloss, parents, words }: SenseReport): string {
  const rows = Object.entries({ parents, ...words }).filter(([, items]) => items.length > 0);
  return [
    `${sense}${usual ? " (usual)" : ""}  ${gloss}`,
    ...rows.map(([name, items]) => `  ${name}: ${items.join(", ")}`),
  ].join("\n");
}

export async function lookup(word: string, flags: DataFlags & { json?: boolean }): Promise<void> {
  const reports = lookUp(word, openWorkspace(flags).languages);
  if (reports.length === 0) throw new MadoError("unknown-concept", `no dictionary has "${word}"`);
  for (const report of reports) await print(flags.json ? JSON.stringify(report) : format(report));
}
