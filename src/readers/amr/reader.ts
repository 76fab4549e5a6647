import { MadoError } from "../../errors.ts";
import type { InputRecord, ReaderContext } from "../reader.ts";
import { interpret } from "./interpret.ts";
import { Mapping } from "./mapping.ts";
import { parsePenman } from "./parser.ts";
import type { AmrTable } from "./table-schema.ts";

const mappings = new WeakMap<AmrTable, Mapping>();

/** Reads Abstract Meaning Representation in PENMAN notation: one record for each graph. */
export function* readAmr(text: string, context: ReaderContext): Iterable<InputRecord> {
  const table = context.table<AmrTable>("amr");
  const mapping = mappings.get(table) ?? new Mapping(table, context.languages);
  mappings.set(table, mapping);
  for (const parsed of parsePenman(text)) {
    const { label, line } = parsed;
    try {
      yield "error" in parsed ? parsed : { label, line, document: mapping.map(interpret(parsed.tree)) };
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      yield { label, line, error };
    }
  }
}
