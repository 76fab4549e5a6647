import { type GenerateResult, generatorFor, realiseOptions } from "../engine/generator.ts";
import { MadoError, type Place, type Warning } from "../errors.ts";
import type { Document, NetworkDocument } from "../network/document.ts";
import { buildNetwork, toDocument } from "../network/network.ts";
import { plainText } from "../readers/encoding.ts";
import { recordsOf } from "../readers/json.ts";
import type { InputRecord } from "../readers/reader.ts";
import { chooseReader, readRecords, withRecord } from "../readers/registry.ts";
import type { Translation } from "../translator.ts";
import { loadDrawer } from "../workbench/drawing.ts";
import { type Walkthrough, walkThrough } from "../workbench/walkthrough.ts";
import type { ConvertRequest, GenerateRequest, InputRequest, TraceRequest, TranslateRequest } from "./requests.ts";
import type { Services } from "./services.ts";

export interface ErrorBody extends Place {
  code: string;
  message: string;
}

/** The outcome of one record. A bad record keeps its place among the others. */
export type Outcome<T> = (T & { label?: string; failure?: undefined }) | { label?: string; failure: MadoError };

export interface Conversion {
  document: NetworkDocument;
  warnings: Warning[];
  svg?: string;
}

/** One request holds up all others while it runs, so the dearer its records, the fewer it may have. */
const MOST_RECORDS = { plain: 1000, drawn: 50, traced: 10 } as const;

export function errorBody({ code, message, place }: MadoError): ErrorBody {
  return { code, message, ...place };
}

function limited<T>(items: Iterable<T>, most: number): T[] {
  const list: T[] = [];
  for (const item of items)
    if (list.push(item) > most)
      throw new MadoError("too-many-records", `this request may hold at most ${most} records`);
  if (list.length === 0) throw new MadoError("no-input", "the input holds no record");
  return list;
}

async function recordsIn({ input, from, dialect }: InputRequest, services: Services): Promise<Iterable<InputRecord>> {
  if (typeof input !== "string") return recordsOf(input, () => 1).map((record) => ({ ...record, lineOf: undefined }));
  const text = plainText(input);
  return readRecords(text, await chooseReader(text, from), services.context(dialect));
}

async function eachRecord<T extends { warnings: Warning[] }>(
  request: InputRequest,
  services: Services,
  most: number,
  work: (document: unknown) => T,
): Promise<Outcome<T>[]> {
  return limited(await recordsIn(request, services), most).map((record) => {
    const { label, warnings = [] } = record;
    const result = withRecord(record, undefined, (document) => {
      const [first] = "strict" in request && request.strict ? warnings : [];
      if (first) throw new MadoError(first.code, first.message);
      return work(document);
    });
    return result instanceof MadoError
      ? { label, failure: result }
      : { label, ...result, warnings: [...warnings, ...result.warnings] };
  });
}

export function generate(request: GenerateRequest, services: Services): Promise<Outcome<GenerateResult>[]> {
  const generator = generatorFor(services.languages.get(request.to), request);
  return eachRecord(request, services, MOST_RECORDS.plain, (document) => generator.generate(document as Document));
}

export async function convert(request: ConvertRequest, services: Services): Promise<Outcome<Conversion>[]> {
  const draw = request.as === "svg" ? await loadDrawer() : undefined;
  return eachRecord(request, services, draw ? MOST_RECORDS.drawn : MOST_RECORDS.plain, (given) => {
    const document = toDocument(buildNetwork(given));
    return { document, svg: draw?.(document), warnings: [] };
  });
}

export function trace(request: TraceRequest, services: Services): Promise<Outcome<Walkthrough>[]> {
  const language = services.languages.get(request.to);
  return eachRecord(request, services, MOST_RECORDS.traced, (document) =>
    walkThrough(buildNetwork(document), language, realiseOptions(request), services.ruleSource),
  );
}

export async function translate({ text }: TranslateRequest, services: Services): Promise<Outcome<Translation>[]> {
  const lines = limited(plainText(text).trimEnd().split("\n"), MOST_RECORDS.plain);
  const translator = await services.translator();
  return lines.map((line, index) => {
    const result = withRecord({ line: index + 1 }, undefined, () => translator.translate(line));
    return result instanceof MadoError ? { failure: result } : result;
  });
}
