import { generatorFor } from "../engine/generator.ts";
import { MadoError } from "../errors.ts";
import type { Document } from "../network/document.ts";
import { withRecord } from "../readers/registry.ts";
import { inputRecords } from "./input.ts";
import { openWorkspace, type WordingFlags } from "./options.ts";
import { errorRecord, fail, oneLine, print, report } from "./output.ts";

export async function generate(paths: string[], flags: WordingFlags & { json?: boolean }): Promise<void> {
  const { languages, context } = openWorkspace(flags);
  const generator = generatorFor(languages.get(flags.to), flags);
  let count = 0;
  for await (const { record, file } of inputRecords(paths, flags, context)) {
    count += 1;
    const result = withRecord(record, file, (document) => {
      const [warning] = record.warnings ?? [];
      if (flags.strict && warning) throw new MadoError(warning.code, warning.message);
      const generated = generator.generate(document as Document);
      return warning ? { ...generated, warnings: [...(record.warnings ?? []), ...generated.warnings] } : generated;
    });
    if (result instanceof MadoError) {
      fail(result);
      await print(flags.json ? errorRecord(result, record.label) : "");
    } else if (flags.json) await print(JSON.stringify(result));
    else {
      for (const { message } of result.warnings)
        report("warning", `${file}: ${result.label ?? `document ${count}`}: ${message}`);
      await print([result.text, ...(result.alternatives ?? [])].map(oneLine).join("\t"));
    }
  }
}
