import { MadoError } from "../errors.ts";
import { REPLACEMENT } from "../readers/detect-encoding.ts";
import { withRecord } from "../readers/registry.ts";
import { damagedRecord } from "../readers/segments.ts";
import { createTranslator, type Translation } from "../translator.ts";
import { inputSegments } from "./input.ts";
import { type DataFlags, dataOptions } from "./options.ts";
import { errorRecord, fail, oneLine, print, report } from "./output.ts";

interface TranslateFlags extends DataFlags {
  from: string;
  to: string;
  patterns?: string[];
  distance?: number;
  explain?: boolean;
  strict?: boolean;
  json?: boolean;
}

/** `place` is the file and line of the source. */
async function show(result: Translation | MadoError, place: string, { json, explain }: TranslateFlags): Promise<void> {
  if (result instanceof MadoError) {
    fail(result);
    return print(json ? errorRecord(result, undefined) : "");
  }
  if (json) return print(JSON.stringify(result));
  for (const { message } of result.warnings) report("warning", `${place}: ${message}`);
  if (explain) {
    const used = (result.patterns ?? []).map(({ ja, en }) => `  ${ja} → ${en}\n`);
    process.stderr.write(`${place}: ${result.method}\n${used.join("")}`);
  }
  return print(oneLine(result.text));
}

export async function translate(paths: string[], flags: TranslateFlags): Promise<void> {
  const translator = await createTranslator({ ...flags, ...dataOptions(flags) });

  function translateLine(source: string, damaged: boolean): Translation {
    if (damaged && source.includes(REPLACEMENT)) throw damagedRecord();
    const result = translator.translate(source);
    const [first] = flags.strict ? result.warnings : [];
    if (first) throw new MadoError(first.code, result.warnings.map(({ message }) => message).join("; "));
    return result;
  }

  for await (const { text, file, offset, damaged } of inputSegments(paths, flags)) {
    for (const [index, source] of text.replace(/\n$/, "").split("\n").entries()) {
      const line = offset + index + 1;
      const result = withRecord({ line }, file, () => translateLine(source, damaged));
      await show(result, `${file}:${line}`, flags);
    }
  }
}
