// Finds the row of a language's table that fits a word in its place.

import { asList, Cache, own, tokens } from "../../collections.ts";
import type { Concepts } from "../../lexicon/concepts.ts";
import { unescapeText } from "../../lexicon/word-records.ts";
import { RELATIONS } from "../../network/vocabulary.ts";
import type { Draft, Graph } from "./graph.ts";
import type { LanguageTable, Row } from "./table-schema.ts";

/** The words on the two sides of a dependency. */
interface Pair {
  dependent?: Draft;
  governor?: Draft;
}

export const hasFact = (row: Row | undefined, fact: string): boolean => tokens(row?.facts).includes(fact);

export class Mapping {
  readonly table: LanguageTable;
  private readonly concepts: Concepts;
  private readonly rowCache = new Cache<Row[]>();
  private readonly solidCache = new Cache<Map<string, string>>();
  private readonly words = new Map<Row, Set<string>>();

  constructor(table: LanguageTable, concepts: Concepts) {
    this.table = table;
    this.concepts = concepts;
    for (const row of Object.values(table.roles ?? {}).flat()) {
      if (row.word !== undefined) this.words.set(row, new Set(tokens(row.word).map(unescapeText)));
    }
  }

  private rows(role: string, word: string): Row[] {
    return this.rowCache.get(`${role} ${word}`, () =>
      (own(this.table.roles, role) ?? []).filter((row) => this.words.get(row)?.has(word) ?? true),
    );
  }

  /** Whether some row of the role names this very word. */
  lists(role: string, word: string): boolean {
    return this.rows(role, word).some((row) => row.word !== undefined);
  }

  /** The word or phrase of a role that has these letters, whatever its spaces. */
  listedAs(role: string, text: string): string | undefined {
    const solid = (word: string): string => word.replaceAll(" ", "");
    const listed = this.solidCache.get(role, () => {
      const words = (own(this.table.roles, role) ?? []).flatMap((row) => [...(this.words.get(row) ?? [])]);
      return new Map(words.toReversed().map((word) => [solid(word), word]));
    });
    return listed.get(solid(text));
  }

  find(role: string, word: string, { dependent, governor }: Pair = {}): Row | undefined {
    for (const row of this.rows(role, word)) {
      if (!this.holds(row.if, dependent) || !this.holds(row.under, governor)) continue;
      if (!row.frame) return row;
      const relation = RELATIONS.find((each) => governor?.frame[each] === word && !governor.target(each));
      if (relation) return { ...row, relation };
    }
    return undefined;
  }

  /** A coordination is tested by its first member. */
  private holds(tests: string | undefined, whole: Draft | undefined): boolean {
    const [node] = whole?.members() ?? [];
    const passes = (test: string): boolean => {
      if (test.startsWith("-")) return !passes(test.slice(1));
      if (!node || !whole) return false;
      if (test.startsWith("has:")) return node.arcs.some(({ relation }) => `has:${relation}` === test);
      if (test.startsWith("word:")) return own(node.frame, test.slice("word:".length)) !== undefined;
      if (node.is(test) || whole.is(test) || whole.standing.has(test)) return true;
      return test.startsWith("is:") && this.isKind(node, test.slice("is:".length));
    };
    return tokens(tests).every((test) => test.split("|").some(passes));
  }

  private isKind({ sense }: Draft, kind: string): boolean {
    return sense !== undefined && this.concepts.distance(sense.concept, kind) !== undefined;
  }
}

/** Ties a dependent to its governor as a row says, and with no row by an undefined arc. Returns the arc's target. */
export function connect(graph: Graph, governor: Draft, dependent: Draft, row: Row | undefined): Draft {
  const target = row?.relator ? graph.concept(row.relator, "relator").link("object", dependent) : dependent;
  dependent.mark(...asList(row?.attributes));
  const byRelator = governor.is("noun") && !governor.is("clause") ? "modifier" : "circumstance";
  const relation = row?.relation ?? (row?.relator ? byRelator : "undefined-near");
  if (row?.reverse) target.link(relation, governor);
  else governor.link(relation, target);
  return target;
}
