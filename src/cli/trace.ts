import { realiseOptions } from "../engine/generator.ts";
import { MadoError } from "../errors.ts";
import { buildNetwork } from "../network/network.ts";
import { withRecord } from "../readers/registry.ts";
import { formatStep, traceSteps } from "../workbench/trace.ts";
import { inputRecords } from "./input.ts";
import { openWorkspace, type WordingFlags } from "./options.ts";
import { fail, print } from "./output.ts";

export async function trace(paths: string[], flags: WordingFlags): Promise<void> {
  const { languages, context } = openWorkspace(flags);
  const language = languages.get(flags.to);
  for await (const { record, file } of inputRecords(paths, flags, context)) {
    const lines: string[] = [];
    const result = withRecord(record, file, (document) =>
      traceSteps(buildNetwork(document), language, realiseOptions(flags), (step) => lines.push(formatStep(step))),
    );
    for (const line of lines) await print(line);
    if (result instanceof MadoError) fail(result);
    else {
      for (const { message } of [...(record.warnings ?? []), ...result.warnings]) await print(`warning: ${message}`);
      await print(`text: ${result.text}\n`);
    }
  }
}
