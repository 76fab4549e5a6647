import { MadoError } from "../errors.ts";
import { MAX_DEPTH, tooDeep } from "../network/limits.ts";
import { loadYaml } from "../platform/libraries.ts";

export type Path = (string | number)[];

/** One document of a YAML stream. */
export interface YamlSource {
  value?: unknown;
  error?: MadoError;
  /** The line of what a path or JSON pointer leads to, or of the nearest thing above it. */
  lineOf(path: Path | string): number;
}

const MOST_ALIASES = 1000;

function stepsOf(pointer: string): Path {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The parser recurses, and gets slow, on brackets that are opened without end. */
function nestsTooDeep(text: string): boolean {
  let depth = 0;
  // Block style nests too, by hundreds of "- " on one line, and such a run counts by its length.
  for (const [sign] of text.matchAll(/[[{\]}]|^ *(?:[-?] +){600}/gm)) {
    depth = sign === "]" || sign === "}" ? Math.max(0, depth - 1) : depth + sign.length;
    if (depth > 2 * MAX_DEPTH) return true;
  }
  return false;
}

export function parseYaml(text: string): YamlSource[] {
  if (nestsTooDeep(text)) return [{ error: tooDeep(), lineOf: () => 1 }];
  const { LineCounter, parseAllDocuments, isMap, isSeq, isNode, isScalar } = loadYaml();
  const lineCounter = new LineCounter();
  return parseAllDocuments(text, { lineCounter, prettyErrors: false }).map((document) => {
    // Each map is indexed once, since a dictionary file asks for the line of every entry.
    const pairs = new WeakMap<object, Map<string, { key: unknown; value: unknown }>>();
    function lineOf(path: Path | string): number {
      let node: unknown = document.contents;
      let offset = document.contents?.range[0] ?? document.range[0];
      for (const step of typeof path === "string" ? stepsOf(path) : path) {
        let marker: unknown;
        if (isMap(node)) {
          const index =
            pairs.get(node) ??
            new Map(node.items.map((pair) => [isScalar(pair.key) ? String(pair.key.value) : "", pair]));
          pairs.set(node, index);
          ({ key: marker, value: node } = index.get(String(step)) ?? { key: undefined, value: undefined });
        } else node = marker = isSeq(node) ? node.items[Number(step)] : undefined;
        if (isNode(marker)) offset = marker.range?.[0] ?? offset;
      }
      return lineCounter.linePos(offset).line;
    }
    const [fault] = document.errors;
    if (fault) {
      const { line, col: column } = lineCounter.linePos(fault.pos[0]);
      return { error: new MadoError("syntax-error", fault.message, { line, column }), lineOf };
    }
    try {
      return { value: document.toJS({ maxAliasCount: MOST_ALIASES }), lineOf };
    } catch (error) {
      return { error: new MadoError("syntax-error", (error as Error).message, { line: lineOf([]) }), lineOf };
    }
  });
}
