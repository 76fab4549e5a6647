import { type Generator, generatorFor } from "../engine/generator.ts";
import { MadoError } from "../errors.ts";
import type { Document } from "../network/document.ts";
import type { InputRecord, ReaderContext } from "../readers/reader.ts";
import { withRecord } from "../readers/registry.ts";
import { recordsIn } from "../readers/segments.ts";
import type { InputSegment } from "./input.ts";
import { openWorkspace, type WordingFlags } from "./options.ts";
import { diagnostic, errorRecord, oneLine } from "./output.ts";

export interface GenerateFlags extends WordingFlags {
  json?: boolean;
  jobs?: number;
}

export interface Task {
  segment: InputSegment;
  /** Which of how many equal parts of the segment's records to do. */
  share?: [index: number, count: number];
}

export interface Outcome {
  output: string;
  diagnostics: string;
  failed: boolean;
}

/** Generates the records of one segment after another, on this thread or in a worker. */
export class Batch {
  private readonly flags: GenerateFlags;
  private readonly generator: Generator;
  private readonly context: ReaderContext;

  constructor(flags: GenerateFlags) {
    const { languages, context } = openWorkspace(flags);
    this.flags = flags;
    this.generator = generatorFor(languages.get(flags.to), flags);
    this.context = context;
  }

  async run({ segment, share }: Task): Promise<Outcome> {
    let records = await recordsIn(segment, this.context);
    if (share) {
      const all = [...records];
      const size = Math.ceil(all.length / share[1]);
      records = all.slice(share[0] * size, (share[0] + 1) * size);
    }
    const outcome = { output: "", diagnostics: "", failed: false };
    for (const record of records) outcome.output += `${this.line(record, segment.file, outcome)}\n`;
    return outcome;
  }

  private line(record: InputRecord, file: string, outcome: Outcome): string {
    const { json, strict } = this.flags;
    const { warnings = [] } = record;
    const result = withRecord(record, file, (document) => {
      if (strict && warnings[0]) throw new MadoError(warnings[0].code, warnings[0].message);
      return this.generator.generate(document as Document);
    });
    if (result instanceof MadoError) {
      outcome.diagnostics += diagnostic("error", result.message);
      outcome.failed = true;
      return json ? errorRecord(result, record.label) : "";
    }
    result.warnings.unshift(...warnings);
    if (json) return JSON.stringify(result);
    for (const { message } of result.warnings) {
      const place = [record.line ? `${file}:${record.line}` : file, record.pointer, result.label].filter(Boolean);
      outcome.diagnostics += diagnostic("warning", `${place.join(" ")}: ${message}`);
    }
    return result.alternatives ? [result.text, ...result.alternatives].map(oneLine).join("\t") : oneLine(result.text);
  }
}
