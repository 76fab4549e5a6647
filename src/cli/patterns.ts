import { MadoError, suggest } from "../errors.ts";
import { Kit } from "../patterns/kit.ts";
import { learnedSentencePatterns } from "../patterns/notation/describe.ts";
import type { PatternRecord } from "../patterns/notation/pattern.ts";
import { PatternIndex } from "../patterns/pattern-index.ts";
import { Semantics } from "../patterns/semantics.ts";
import { readPatternFiles } from "../platform/pattern-files.ts";
import { type DataFlags, dataOptions, openWorkspace } from "./options.ts";
import { oneLine, print } from "./output.ts";

interface SearchFlags extends DataFlags {
  relation?: string;
  connective?: string;
  level?: string;
  limit?: number;
  json?: boolean;
}

/** `time` covers `time/after`. */
const covers = (asked: string, relation = ""): boolean => `${relation}/`.startsWith(`${asked}/`);

export async function patterns(paths: string[], flags: SearchFlags): Promise<void> {
  const { bank, written } = readPatternFiles(paths, dataOptions(flags));
  // Listing patterns reads no sentence, so it needs no tokenizer.
  const kit = new Kit(() => [], openWorkspace(flags).context);
  const index = new PatternIndex(kit.table, new Semantics(kit), written, bank);
  const { relation, connective, level } = flags;
  const relations = [
    ...Object.keys(kit.table.connectives),
    ...index.records.flatMap((record) => record.relation ?? []),
  ];
  if (relation !== undefined && !relations.some((each) => covers(relation, each))) {
    throw new MadoError("invalid-option", `unknown relation "${relation}"${suggest(relation, relations)}`);
  }
  const wanted = (record: PatternRecord): boolean =>
    (relation === undefined || covers(relation, record.relation)) &&
    (connective === undefined || record.connective === connective) &&
    (level === undefined || record.level === level);
  let left = flags.limit ?? Number.POSITIVE_INFINITY;
  for (const records of [index.records, learnedSentencePatterns(index.bank, kit.table)]) {
    for (const record of records) {
      if (!wanted(record)) continue;
      if (left-- <= 0) return;
      const fields = [record.level, record.relation ?? "-", record.connective ?? "-", record.ja, record.en];
      await print(flags.json ? JSON.stringify(record) : oneLine(fields.join("\t")));
    }
  }
}
