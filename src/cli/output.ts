import { once } from "node:events";
import type { MadoError } from "../errors.ts";

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

export function diagnostic(level: "error" | "warning", message: string): string {
  return `mado: ${level}: ${oneLine(message)}\n`;
}

export function report(level: "error" | "warning", message: string): void {
  process.stderr.write(diagnostic(level, message));
}

/** Reports a fault in the input, after which the run goes on. */
export function fail(error: MadoError): void {
  report("error", error.message);
  process.exitCode = EXIT.failed;
}

/** The form of an error in JSON output. */
export function errorRecord({ code, message }: MadoError, label: string | undefined): string {
  return JSON.stringify({ label, error: { code, message } });
}

/** A line break inside a name or a literal must not shift the lines after it. */
export function oneLine(text: string): string {
  return text.replace(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/g, " ");
}

export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}
