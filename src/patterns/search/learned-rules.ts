// The rows of a bank as rules, made when they are first matched.

import { type Bank, HEAD, rowsOf, SCALE, SOURCE_VARIABLE, TARGET_VARIABLE } from "../bank/bank.ts";
import { NO_WORD } from "../bank/trigram.ts";
import { describePhrase } from "../notation/describe.ts";
import type { PatternTable } from "../table.ts";
import { byScore, type Composer, type Rule, type Word } from "./wording.ts";

const CACHE_LIMIT = 100_000;
const NONE: PhraseRule[] = [];

export interface Target {
  pieces: (Word | number)[];
  head: number;
  /** The form that each gap asks for. */
  forms: (string | undefined)[];
}

export interface PhraseRule {
  rule: Rule;
  forms: Target["forms"];
  /** The rule's score with a guess at that of its words. */
  score: number;
}

export class LearnedRules {
  private readonly bank: Bank;
  private readonly table: PatternTable;
  private readonly composer: Composer;
  private readonly cache = new Map<number, PhraseRule[]>();
  private readonly pieces: { piece: Word | number; head: boolean; form?: string }[] = [];
  private readonly variables: Uint8Array;

  constructor(bank: Bank, table: PatternTable, composer: Composer) {
    this.bank = bank;
    this.table = table;
    this.composer = composer;
    this.variables = Uint8Array.from(bank.symbols.texts, (text) => Number(SOURCE_VARIABLE.test(text)));
  }

  private piece(id: number): (typeof this.pieces)[number] {
    const text = this.bank.words.text(id);
    const [, number, form] = TARGET_VARIABLE.exec(text) ?? [];
    if (number) return { piece: Number(number) - 1, head: form === HEAD, form };
    const head = /^@./.test(text);
    return { piece: this.composer.word(head ? text.slice(1) : text, head), head };
  }

  target(node: number): Target {
    const target: Target = { pieces: [], head: -1, forms: [] };
    for (const id of this.bank.targets.path(node)) {
      this.pieces[id] ??= this.piece(id);
      const { piece, head, form } = this.pieces[id];
      if (head) target.head = target.pieces.length;
      if (typeof piece === "number") target.forms[piece] = form;
      target.pieces.push(piece);
    }
    return target;
  }

  /** What the words of a rule will probably score, wherever they end up. */
  promiseOf(pieces: Target["pieces"]): number {
    const { model, weights } = this.composer;
    let [first, second, score] = [NO_WORD, NO_WORD, 0];
    for (const piece of pieces) {
      const word = typeof piece === "number" ? NO_WORD : piece.id;
      if (word !== NO_WORD) score += (weights.trigram ?? 0) * model.score(first, second, word) + (weights.length ?? 0);
      first = second;
      second = word;
    }
    return score;
  }

  /** The translations of the source side that ends at a node, likeliest first. */
  at(node: number): PhraseRule[] {
    const known = this.cache.get(node);
    if (known) return known;
    const { bank, table, composer } = this;
    const { phrases } = bank;
    const [first, end] = rowsOf(phrases.source, node);
    if (first === end) return NONE;
    const path = bank.sources.path(node);
    const adjacent = Number(path.some((symbol, at) => this.variables[symbol] && this.variables[path[at + 1] ?? 0]));
    const rules: PhraseRule[] = [];
    for (let row = first; row < end; row++) {
      const { pieces, head, forms } = this.target(phrases.target[row] as number);
      const evidence = {
        pattern: 1,
        variables: forms.length,
        adjacent,
        rare: 1 / (phrases.count[row] as number),
        forward: (phrases.forward[row] as number) / SCALE,
        backward: (phrases.backward[row] as number) / SCALE,
        forwardWords: (phrases.forwardWords[row] as number) / SCALE,
        backwardWords: (phrases.backwardWords[row] as number) / SCALE,
        dropped: phrases.dropped[row] as number,
        inserted: phrases.inserted[row] as number,
      };
      const rule = composer.rule(pieces, evidence, head, () => describePhrase(bank, table, row));
      rules.push({ rule, forms, score: rule.score + this.promiseOf(pieces) });
    }
    if (this.cache.size >= CACHE_LIMIT) this.cache.clear();
    this.cache.set(node, rules.sort(byScore));
    return rules;
  }
}
