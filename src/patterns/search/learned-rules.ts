// The rows of a bank as rules, made when they are first matched.

import { type Bank, HEAD, HEAD_WORD, SOURCE_VARIABLE, TARGET_VARIABLE } from "../bank/bank.ts";
import { evidenceOf } from "../bank/evidence.ts";
import { describePhrase } from "../notation/describe.ts";
import type { PatternIndex } from "../pattern-index.ts";
import { type PatternTable, setOf } from "../table.ts";
import { type Composer, NO_HEAD, type Rule, type Word } from "./wording.ts";

const CACHE_LIMIT = 100_000;

export interface Target {
  pieces: (Word | number)[];
  head: number;
  /** The form that each gap asks for. */
  forms: (string | undefined)[];
}

export interface PhraseRule {
  rule: Rule;
  forms: Target["forms"];
  promise: number;
}

export class LearnedRules {
  private readonly index: PatternIndex;
  private readonly bank: Bank;
  private readonly table: PatternTable;
  private readonly composer: Composer;
  private readonly cache = new Map<number, PhraseRule>();
  private readonly promises: Float32Array;
  private readonly pieces: { piece: Word | number; head: boolean; form?: string }[] = [];
  private readonly sourceStops: Set<string>;
  private readonly targetStops: Set<string>;
  /** 1 for each source symbol that is a variable. */
  private readonly variables: Uint8Array;

  constructor(index: PatternIndex, table: PatternTable, composer: Composer) {
    const { bank } = index;
    this.index = index;
    this.bank = bank;
    this.table = table;
    this.composer = composer;
    this.targetStops = setOf(table.target.stops);
    this.sourceStops = new Set(
      Object.keys(table.target.marks).filter((mark) => this.targetStops.has(table.target.marks[mark] ?? "")),
    );
    this.promises = new Float32Array(bank.sources.size);
    this.variables = Uint8Array.from(bank.symbols.texts, (text) => Number(SOURCE_VARIABLE.test(text)));
  }

  private piece(id: number): (typeof this.pieces)[number] {
    const text = this.bank.words.text(id);
    const [, number, form] = TARGET_VARIABLE.exec(text) ?? [];
    if (number) return { piece: Number(number) - 1, head: form === HEAD, form };
    const lemma = HEAD_WORD.exec(text)?.[1];
    return { piece: this.composer.word(lemma ?? text, lemma !== undefined), head: lemma !== undefined };
  }

  target(node: number): Target {
    const target: Target = { pieces: [], head: NO_HEAD, forms: [] };
    for (const id of this.bank.targets.path(node)) {
      this.pieces[id] ??= this.piece(id);
      const { piece, head, form } = this.pieces[id];
      if (head) target.head = target.pieces.length;
      if (typeof piece === "number") target.forms[piece] = form;
      target.pieces.push(piece);
    }
    return target;
  }

  /** The promise of a node's best translation. Most matches get no further than this, so it is kept apart from the rules. */
  promise(node: number): number {
    this.promises[node] ||= this.make(this.index.firstRow(node)).promise;
    return this.promises[node];
  }

  /** A node's translation of a given rank. */
  at(node: number, rank: number): PhraseRule | undefined {
    if (rank >= this.index.translations(node)) return undefined;
    const row = this.index.firstRow(node) + rank;
    const known = this.cache.get(row);
    if (known) return known;
    if (this.cache.size >= CACHE_LIMIT) this.cache.clear();
    const made = this.make(row);
    this.cache.set(row, made);
    return made;
  }

  private make(row: number): PhraseRule {
    const { bank, table, composer } = this;
    const { source, target, count, forward, backward, forwardWords, backwardWords, dropped, inserted } = bank.phrases;
    const { pieces, head, forms } = this.target(target[row] as number);
    const evidence = evidenceOf({
      count: count[row] as number,
      forward: forward[row] as number,
      backward: backward[row] as number,
      forwardWords: forwardWords[row] as number,
      backwardWords: backwardWords[row] as number,
      dropped: dropped[row] as number,
      inserted: inserted[row] as number,
    });
    const path = forms.length > 1 ? bank.sources.path(source[row] as number) : [];
    const endsSentence = this.sourceStops.has(bank.symbols.text(bank.sources.labels.get(source[row] as number)));
    evidence.strayStop = Number(
      !endsSentence && pieces.some((piece) => typeof piece === "object" && this.targetStops.has(piece.text)),
    );
    evidence.variables = forms.length;
    evidence.adjacent = Number(path.some((symbol, at) => this.variables[symbol] && this.variables[path[at + 1] ?? 0]));
    const rule = composer.rule(pieces, evidence, head, () => describePhrase(bank, table, row));
    return { rule, forms, promise: composer.promiseOf(rule) };
  }
}
