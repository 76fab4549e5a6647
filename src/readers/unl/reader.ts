import { MadoError, suggest } from "../../errors.ts";
import type { NetworkDocument } from "../../network/document.ts";
import type { InputRecord, ReaderContext } from "../reader.ts";
import { applyDefaults, mapAttributes } from "./attributes.ts";
import { buildCoordinations, flattenCoordinations } from "./coordination.ts";
import { foldFunctionWords } from "./function-words.ts";
import type { Graph } from "./graph.ts";
import { buildGraph } from "./identity.ts";
import { toTableForm } from "./list-form.ts";
import { Mapping, Rows } from "./mapping.ts";
import { joinNumbers } from "./numbers.ts";
import { parseSentence } from "./parse.ts";
import { supplyPredicates } from "./predicates.ts";
import { hangRelativeClauses, mapRelations } from "./relations.ts";
import { resolveScopes } from "./scopes.ts";
import { type SentenceText, splitSentences } from "./sentences.ts";
import { tieSubjects } from "./subjects.ts";
import { DIALECTS, type Dialect, type UnlTable } from "./table-schema.ts";
import { readWords } from "./words.ts";

const STAGES: ((mapping: Mapping) => void)[] = [
  foldFunctionWords,
  readWords,
  joinNumbers,
  buildCoordinations,
  resolveScopes,
  flattenCoordinations,
  hangRelativeClauses,
  supplyPredicates,
  mapRelations,
  mapAttributes,
  tieSubjects,
  applyDefaults,
];

function graphOf(sentence: SentenceText): Graph {
  const statements = parseSentence(sentence);
  return buildGraph(sentence.listed ? toTableForm(statements) : statements);
}

function toInterlingua(mapping: Mapping): NetworkDocument {
  for (const stage of STAGES) stage(mapping);
  return mapping.graph.toDocument();
}

function attempt<T>(work: () => T): T | MadoError {
  try {
    return work();
  } catch (error) {
    if (error instanceof MadoError) return error;
    throw error;
  }
}

function namedDialect(name: string): Dialect {
  const dialect = DIALECTS.find((each) => each === name);
  if (!dialect) throw new MadoError("invalid-option", `unknown UNL dialect "${name}"${suggest(name, DIALECTS)}`);
  return dialect;
}

/** A text is classic if most of its sentences have an `@entry` and nothing that came in 2010. */
function detectDialect(graphs: Graph[], rows: Rows, { languages }: ReaderContext): Dialect {
  const classic = graphs.filter((graph) => {
    const mapping = new Mapping(graph, rows, languages.concepts, "classic");
    return graph.entries.size > 0 && ![...graph.nodes].some((node) => mapping.holds(rows.table.modern, node));
  });
  return classic.length * 2 > graphs.length ? "classic" : "2010";
}

export function* readUnl(text: string, context: ReaderContext): Iterable<InputRecord> {
  const rows = new Rows(context.table<UnlTable>("unl"));
  const sentences = splitSentences(text).map((each) => ({
    ...each,
    graph: attempt(() => graphOf(each)),
  }));
  const graphs = sentences.flatMap(({ graph }) => (graph instanceof MadoError ? [] : [graph]));
  const dialect = context.dialect === undefined ? detectDialect(graphs, rows, context) : namedDialect(context.dialect);
  for (const { label, line, graph } of sentences) {
    const result =
      graph instanceof MadoError
        ? graph
        : attempt(() => toInterlingua(new Mapping(graph, rows, context.languages.concepts, dialect)));
    yield result instanceof MadoError ? { label, line, error: result } : { label, line, document: result };
  }
}
