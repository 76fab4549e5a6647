import { asList, tokens } from "../../collections.ts";
import { adjacencyOf } from "../../compile/dictionary.ts";
import { MadoError } from "../../errors.ts";
import { compileShapes } from "../../lexicon/shapes.ts";
import { type Paradigm, parseEntry, type ShapeRule } from "../../lexicon/word-records.ts";
import { Inflector } from "../../surface/inflect.ts";
import { EDGES, type Morph } from "../../surface/morph.ts";
import type { DictionaryFiles, FeatureSet } from "./dictionary.ts";
import type { Findings } from "./findings.ts";

/** The left edge of a part that no rule placed. It may follow anything, so it shows nothing of a sound sentence. */
const DISPLACED = "displaced";

const withoutCost = (edge: string): string => edge.replace(/\*.*/, "");

/** Compiling a pattern is the only way to learn that it is faulty. */
function compiles(work: () => unknown): true {
  try {
    work();
    return true;
  } catch (error) {
    throw error instanceof SyntaxError ? new MadoError("invalid-data", error.message) : error;
  }
}

/** Checks shape rules and paradigms, and gives a way to inflect a word line by those that are sound. */
function soundMorphology(
  files: DictionaryFiles,
  features: FeatureSet[],
  findings: Findings,
): (line: string) => Morph[] {
  const paradigms: Record<string, Paradigm> = Object.assign({}, ...files.map(({ data }) => data.paradigms));
  const inflector = new Inflector(paradigms);
  const faulty = new Set<string>();
  const shapes: ShapeRule[] = [];
  for (const { data, place } of files) {
    const sound = (data.shapes ?? []).filter((rule, index) =>
      findings.attempt(place("shapes", index), () => compiles(() => compileShapes([rule]))),
    );
    shapes.unshift(...sound);
    for (const name of Object.keys(data.paradigms ?? {})) {
      const inflect = (): Morph[] => inflector.morphs({ lemma: "", features: { class: name }, origin: "grammar" });
      if (!findings.attempt(place("paradigms", name), () => compiles(inflect))) faulty.add(name);
    }
  }
  const names = Object.keys(paradigms);
  for (const set of features) {
    const name = set.features.class;
    if (typeof name === "string" && !name.includes("$")) findings.expect("paradigm", name, names, set.place);
  }
  const infer = compileShapes(shapes);
  return (line) => {
    const entry = infer(parseEntry(line));
    const name = entry.features.class;
    if (typeof name === "string" && (faulty.has(name) || !names.includes(name))) return [];
    return inflector.morphs({ ...entry, origin: "grammar" });
  };
}

/** Finds morphemes that the adjacency table can never join, on the one side or the other. */
export function checkMorphemes(files: DictionaryFiles, features: FeatureSet[], findings: Findings): void {
  const morphsOf = soundMorphology(files, features, findings);
  const rows = adjacencyOf(files);
  const follows = (left: string): string[] => rows.get(left)?.map(withoutCost) ?? [left];
  const written = (side: "left" | "right"): string[] =>
    features.flatMap((each) => asList(each.features[side]).map(String));
  const lefts = new Set(
    [EDGES.left, EDGES.end, ...written("left"), ...rows.keys()].filter((left) => left !== DISPLACED),
  );
  const followed = new Set([...lefts].flatMap(follows));
  const forms = files.flatMap(({ data }) =>
    Object.values(data.paradigms ?? {}).flatMap((each) => Object.keys(each.forms)),
  );
  const rights = new Set([EDGES.right, EDGES.start, EDGES.any, ...written("right"), ...forms]);

  for (const { data, place } of files) {
    for (const [name, lines] of Object.entries(data.morphemes ?? {})) {
      for (const morphs of asList(lines).map(morphsOf)) {
        const [first] = morphs;
        if (!first) continue;
        const here = place("morphemes", name);
        if (!followed.has(EDGES.any) && !morphs.some(({ right }) => followed.has(right))) {
          const cause = `no row of the adjacency table has its right edge "${first.right}"`;
          findings.error("dead-end-morpheme", `nothing may follow the morpheme "${name}": ${cause}`, here);
        }
        if (!follows(first.left).some((edge) => rights.has(edge))) {
          const cause = `no word or form has a right edge that its left edge "${first.left}" joins`;
          findings.error("unreachable-morpheme", `the morpheme "${name}" may follow nothing: ${cause}`, here);
        }
      }
    }
    for (const [left, row] of Object.entries(data.adjacency ?? {})) {
      for (const edge of tokens(row).filter((item) => !rights.has(withoutCost(item))))
        findings.warn("unknown-edge", `no word or form has the right edge "${edge}"`, place("adjacency", left));
    }
  }
}
