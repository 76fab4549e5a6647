import { compileGrammar, RULE_LISTS } from "../../analysis/grammar.ts";
import type { AnalysisTable } from "../../analysis/table.ts";
import type { DataFile } from "../../compile/data-file.ts";
import { parseCondition } from "../../conditions/syntax.ts";
import { MadoError } from "../../errors.ts";
import type { Concepts } from "../../lexicon/concepts.ts";
import type { Findings } from "./findings.ts";

/** Compiles each rule of the analysis tables alone, so that every faulty condition and effect is found at its line. */
export function checkAnalysis(files: DataFile<AnalysisTable>[], concepts: Concepts, findings: Findings): void {
  for (const { data, place } of files) {
    for (const [name, text] of Object.entries(data.terms ?? {}))
      findings.attempt(place("terms", name), () => parseCondition(text));
    for (const list of RULE_LISTS) {
      for (const [index, rule] of (data[list] ?? []).entries()) {
        try {
          compileGrammar({ [list]: [rule] }, concepts);
        } catch (error) {
          if (!(error instanceof MadoError)) throw error;
          findings.error(error.code, error.reason, place(list, index));
        }
      }
    }
  }
}
