import { MadoError } from "../errors.ts";
import { buildNetwork, toDocument } from "../network/network.ts";
import { withRecord } from "../readers/registry.ts";
import { inputRecords } from "./input.ts";
import { type InputFlags, openWorkspace } from "./options.ts";
import { errorRecord, fail, print, report } from "./output.ts";

export async function convert(paths: string[], flags: InputFlags & { as?: string }): Promise<void> {
  const write = flags.as === "svg" ? await (await import("../workbench/drawing.ts")).loadDrawer() : JSON.stringify;
  for await (const { record, file } of inputRecords(paths, flags, openWorkspace(flags).context)) {
    const result = withRecord(record, file, (document) => write(toDocument(buildNetwork(document))));
    if (result instanceof MadoError) fail(result);
    for (const { message } of record.warnings ?? [])
      report("warning", `${file}:${record.line ?? record.label}: ${message}`);
    // A failed record keeps its line, so that a later command in the pipe keeps in step.
    await print(result instanceof MadoError ? errorRecord(result, record.label) : result);
  }
}
