import { MadoError, type Place, suggest } from "../../errors.ts";

/** An error makes data fail or a rule useless. A warning marks what is probably a slip. */
export interface Finding {
  level: "error" | "warning";
  code: string;
  message: string;
  file: string;
  line: number;
}

export class Findings {
  /** By content, since a file that serves several languages is checked with each. */
  private readonly found = new Map<string, Finding>();

  private add(level: Finding["level"], code: string, message: string, { file = "", line = 1 }: Place): void {
    this.found.set(`${file} ${line} ${message}`, { level, code, message, file, line });
  }

  error(code: string, message: string, place: Place): void {
    this.add("error", code, message, place);
  }

  warn(code: string, message: string, place: Place): void {
    this.add("warning", code, message, place);
  }

  /** Reports a name that is not among the valid ones. */
  expect(kind: string, name: string, valid: readonly string[], place: Place): void {
    if (valid.includes(name)) return;
    this.error(`unknown-${kind.replaceAll(" ", "-")}`, `unknown ${kind} "${name}"${suggest(name, valid)}`, place);
  }

  /** Runs a step of a compiler, and keeps its fault as a finding. */
  attempt<T>(place: Place, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      this.error(error.code, error.reason, error.place.file === undefined ? place : error.place);
      return undefined;
    }
  }

  list(): Finding[] {
    return [...this.found.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  }
}
