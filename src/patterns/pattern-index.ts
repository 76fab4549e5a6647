// Every pattern, learned or written, in one trie of source symbols.

import { normaliseCharacters } from "../analysis/tokens.ts";
import { append, asList } from "../collections.ts";
import { readDataFile, type SourceFile } from "../compile/data-file.ts";
import { MadoError } from "../errors.ts";
import { type Bank, emptyBank, SENTENCE } from "./bank/bank.ts";
import { compilePattern, type PatternRecord, type PatternText, type PlainPattern } from "./notation/pattern.ts";
import { patternFileSchema } from "./schemas.ts";
import type { Semantics } from "./semantics.ts";
import type { PatternTable } from "./table.ts";

interface PatternFile {
  patterns?: PatternText[];
  parts?: PatternText[];
  words?: Record<string, string | string[]>;
}

export class PatternIndex {
  readonly bank: Bank;
  /** Written patterns, by the node at which their source side ends. */
  readonly written = new Map<number, PlainPattern[]>();
  /** The written patterns for whole sentences, in the order of their files. */
  readonly records: PatternRecord[] = [];
  /** The word dictionary of the pattern files. */
  readonly words = new Map<string, string[]>();
  /** In characters. */
  longestLiteral = 0;
  /** For each node, its first row among the bank's phrases, or that of the next node that has one. */
  private readonly firstRows: Int32Array;
  private readonly table: PatternTable;
  private readonly semantics: Semantics;

  constructor(table: PatternTable, semantics: Semantics, files: readonly SourceFile[], bank: Bank = emptyBank()) {
    this.table = table;
    this.semantics = semantics;
    this.bank = bank;
    bank.sources.index();
    this.firstRows = new Int32Array(bank.sources.size + 1);
    const { source: nodes } = bank.phrases;
    for (let node = 0, row = 0; node < this.firstRows.length; node++) {
      while (row < nodes.length && (nodes[row] as number) < node) row++;
      this.firstRows[node] = row;
    }
    for (const source of files) {
      const { data, place, unread } = readDataFile<PatternFile>(source, patternFileSchema);
      if (unread)
        throw new MadoError("invalid-patterns", "a pattern file holds one YAML document; take out the ---", unread);
      for (const [lemma, words] of Object.entries(data.words ?? {}))
        this.words.set(normaliseCharacters(lemma), asList(words));
      for (const key of ["patterns", "parts"] as const) {
        for (const [number, text] of (data[key] ?? []).entries()) {
          try {
            this.add(text, key === "patterns");
          } catch (error) {
            if (!(error instanceof MadoError)) throw error;
            throw new MadoError(error.code, error.reason, place(key, number, error.place.pointer?.slice(1) ?? "ja"));
          }
        }
      }
    }
  }

  firstRow(node: number): number {
    return this.firstRows[node] ?? this.bank.phrases.source.length;
  }

  /** How many learned translations the source side that ends at a node has. */
  translations(node: number): number {
    return this.firstRow(node + 1) - this.firstRow(node);
  }

  /** Whether the source side of any pattern for a part of a sentence ends at a node. */
  endsPhrase(node: number): boolean {
    return this.translations(node) > 0 || this.written.has(node);
  }

  private add(text: PatternText, sentence: boolean): void {
    const { sources, symbols } = this.bank;
    const variants = compilePattern(text, this.table);
    for (const variant of variants) {
      for (const { attributes, column } of variant.variables) {
        const unknown = attributes.find((name) => !this.semantics.isAttribute(name));
        if (unknown === undefined) continue;
        const cause = `ja, character ${column}: "${unknown}" is no semantic attribute, concept or word of the dictionaries`;
        throw new MadoError("unknown-concept", cause);
      }
      const path = sentence ? [SENTENCE, ...variant.symbols] : variant.symbols;
      append(this.written, sources.insert(path.map((symbol) => symbols.ensure(symbol))), variant);
      this.longestLiteral = Math.max(this.longestLiteral, ...path.map(({ length }) => length));
    }
    if (sentence && variants[0]) this.records.push(variants[0].record);
  }
}
