import { MadoError } from "../errors.ts";
import { createTranslator, type Translator } from "../translator.ts";
import type { DataFlags } from "./options.ts";
import { errorRecord, fail, oneLine, print, report } from "./output.ts";
import { readText } from "./text-input.ts";

interface TranslateFlags extends DataFlags {
  from: string;
  to: string;
  patterns?: string[];
  distance?: number;
  explain?: boolean;
  strict?: boolean;
  json?: boolean;
}

async function translateFile(path: string, translator: Translator, flags: TranslateFlags): Promise<void> {
  const { text, file } = await readText(path, flags.encoding);
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  for (const [index, source] of lines.entries()) {
    const line = index + 1;
    const result = translator.translate(source);
    const [warning] = result.warnings;
    if (flags.strict && warning) {
      const error = new MadoError(warning.code, result.warnings.map(({ message }) => message).join("; "), {
        file,
        line,
      });
      fail(error);
      await print(flags.json ? errorRecord(error, undefined) : "");
    } else if (flags.json) await print(JSON.stringify(result));
    else {
      for (const { message } of result.warnings) report("warning", `${file}:${line}: ${message}`);
      if (flags.explain) {
        const used = (result.patterns ?? []).map(({ ja, en }) => `  ${ja} → ${en}\n`);
        process.stderr.write(`${file}:${line}: ${result.method}\n${used.join("")}`);
      }
      await print(oneLine(result.text));
    }
  }
}

export async function translate(paths: string[], flags: TranslateFlags): Promise<void> {
  const translator = await createTranslator({ ...flags, packs: flags.pack });
  for (const path of paths.length > 0 ? paths : ["-"]) {
    try {
      await translateFile(path, translator, flags);
    } catch (error) {
      if (!(error instanceof MadoError) || error.code === "invalid-option") throw error;
      fail(error);
    }
  }
}
