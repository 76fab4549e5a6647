import { Ajv } from "ajv";
import { isRecord } from "../../collections.ts";
import type { DataFile, SourceFile } from "../../compile/data-file.ts";
import type { MadoError } from "../../errors.ts";
import type { Schema } from "../../network/schema.ts";
import { explainSchemaError, pointerStep } from "../../network/schema-errors.ts";
import { parseYaml } from "../../readers/yaml-source.ts";
import { newerVersion } from "../../versions.ts";
import type { Findings } from "./findings.ts";

/** A data file, less the parts that did not fit its schema. */
export interface LenientFile<T> extends DataFile<T> {
  /** It is YAML, of a version that this release reads. If not, it counts as empty. */
  parsed: boolean;
  /** Nothing had to be left out. */
  whole: boolean;
}

/** Takes out of `data` what the pointers lead to. A list keeps an empty item, so that later items keep their lines. */
function without(data: unknown, pointers: ReadonlySet<string>, here = ""): unknown {
  if (Array.isArray(data)) {
    const blank = data.some(isRecord) ? {} : "";
    return data.map((item, index) =>
      pointers.has(`${here}/${index}`) ? blank : without(item, pointers, `${here}/${index}`),
    );
  }
  if (!isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).flatMap(([key, value]) => {
      const pointer = here + pointerStep(key);
      return pointers.has(pointer) ? [] : [[key, without(value, pointers, pointer)]];
    }),
  );
}

const parentOf = (pointer: string): string => pointer.slice(0, pointer.lastIndexOf("/"));

/** Reads data files to their ends, reporting every fault, where a compiler would stop at the first. */
export class LenientReader {
  private readonly ajv = new Ajv({ verbose: true, strict: false, allErrors: true });
  private readonly findings: Findings;

  constructor(findings: Findings) {
    this.findings = findings;
  }

  read<T>({ name, text }: SourceFile, schema: Schema): LenientFile<T> {
    const [source, extra] = parseYaml(text);
    const place: DataFile<T>["place"] = (...path) => ({ file: name, line: source?.lineOf(path) });
    if (extra) {
      const where = { file: name, line: extra.lineOf([]) };
      this.findings.warn("ignored-document", "only a file's first YAML document is read", where);
    }
    if (source?.error)
      this.findings.error(source.error.code, source.error.reason, { ...source.error.place, file: name });
    const written = source?.value ?? {};
    const newer = newerVersion("data file", written);
    if (newer) {
      this.findings.error(newer.code, newer.reason, place("version"));
      return { name, data: {} as T, place, parsed: false, whole: false };
    }
    const faults = this.faultsIn(written, schema);
    for (const { code, reason, place: where } of faults)
      this.findings.error(code, reason, { file: name, line: source?.lineOf(where.pointer ?? "") });
    const data = faults.length > 0 ? this.soundPart(written, schema) : written;
    return { name, data: data as T, place, parsed: !source?.error, whole: faults.length === 0 };
  }

  private faultsIn(data: unknown, schema: Schema): MadoError[] {
    const validate = this.ajv.compile(schema);
    const errors = validate(data) ? [] : (validate.errors ?? []);
    // An `if` error only says that one of its branches has reported a fault.
    return errors.filter(({ keyword }) => keyword !== "if").map((error) => explainSchemaError([error]));
  }

  /** Leaves out each faulty part, and where that does not mend it, the part above. */
  private soundPart(written: unknown, schema: Schema): unknown {
    const dropped = new Set<string>();
    while (!dropped.has("")) {
      const data = without(written, dropped);
      const pointers = new Set(this.faultsIn(data, schema).map(({ place }) => place.pointer ?? ""));
      if (pointers.size === 0) return data;
      for (let pointer of pointers) {
        while (pointer && dropped.has(pointer)) pointer = parentOf(pointer);
        dropped.add(pointer);
      }
    }
    return {};
  }
}
