// Patterns for phrases and clauses, and for sentences at those two levels (section 7.2.1): any run of units that
// has a counterpart is a pattern, and so is what is left when one or two such runs inside it become variables.
// Those with no variable are the word dictionary.

import {
  type Bank,
  COLUMNS,
  HEAD,
  headWord,
  phraseVariable,
  SCALE,
  type Tables,
  targetVariable,
} from "../bank/bank.ts";
import { Column, ROOT, Trie } from "../bank/trie.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import { type AlignedPair, counterpart, type Verb } from "./corpus.ts";

/** In units. */
const LONGEST_PHRASE = 14;
/** In symbols, by the number of variables. */
const LONGEST_PATTERN = [8, 6, 5];
/** How many unaligned words a phrase may take in, before it and after it. */
const MARGIN = { before: 2, after: 1 };
const MOST_TRANSLATIONS = 12;
/** Added to each total, so that one sighting does not make a certainty. */
const DOUBT = 1;

interface Block {
  from: number;
  to: number;
  first: number;
  last: number;
  verb?: Verb;
}

interface Hole extends Block {
  symbol: number;
}

export class PhraseCounts {
  private readonly kit: Kit;
  private readonly bank: Bank;
  private readonly isContentWord: (word: string) => boolean;
  private readonly articles: Set<string>;
  private readonly sources = new Trie();
  private readonly targets = new Trie();
  /** Pairs of a source and a target. */
  private readonly patterns = new Trie();
  private readonly counts = new Column();
  private readonly forwardWords = new Column();
  private readonly backwardWords = new Column();
  private readonly dropped = new Column();
  private readonly inserted = new Column();
  private readonly sourceCounts = new Column();
  private readonly targetCounts = new Column();

  constructor(kit: Kit, bank: Bank, isContentWord: (word: string) => boolean) {
    this.kit = kit;
    this.bank = bank;
    this.isContentWord = isContentWord;
    this.articles = setOf(kit.table.target.articles);
  }

  add(pair: AlignedPair): void {
    const { units, words, wordsOf, unitsOf, verbs } = pair;
    const free = (word: number): boolean => unitsOf[word]?.length === 0;
    const blocks: Block[] = [];
    const holes: Hole[] = [];
    for (let from = 0; from < units.length; from++) {
      const classes = this.kit.shapes.phrases.firstFits(units, from, LONGEST_PHRASE);
      for (let to = from + 1; to <= units.length; to++) {
        const whole = from === 0 && to === units.length;
        const found = (whole || to - from <= LONGEST_PHRASE) && counterpart(pair, from, to);
        if (!found) continue;
        const [first, last] = found;
        const verb = verbs[to - 1];
        const name = classes[to];
        if (name && wordsOf[from]?.length && (wordsOf[to - 1]?.length || !units[to - 1]?.content)) {
          const symbol = this.bank.symbols.ensure(phraseVariable(name));
          const article = free(first - 1) && this.articles.has(words[first - 1] as string);
          holes.push({ from, to, first: article ? first - 1 : first, last, verb, symbol });
        }
        if (whole) blocks.push({ from, to, first: 0, last: words.length });
        else {
          for (let start = first; start === first || (first - start <= MARGIN.before && free(start)); start--) {
            for (let end = last; end === last || (end - last <= MARGIN.after && free(end - 1)); end++) {
              blocks.push({ from, to, first: start, last: end, verb });
            }
          }
        }
      }
    }
    const ids = {
      symbols: units.map(({ symbol }) => this.bank.symbols.ensure(symbol)),
      words: words.map((word) => this.bank.words.ensure(word)),
    };
    for (const block of blocks) {
      const size = block.to - block.from;
      const inside = holes.filter(
        ({ from, to, first, last }) =>
          from >= block.from && to <= block.to && to - from < size && first >= block.first && last <= block.last,
      );
      const count = (chosen: Hole[]): void => {
        const length = chosen.reduce((left, { from, to }) => left - (to - from - 1), size);
        if (length <= (LONGEST_PATTERN[chosen.length] as number)) this.count(pair, ids, block, chosen);
      };
      count([]);
      for (const one of inside) {
        count([one]);
        for (const other of inside) {
          if (other.from >= one.to && (other.first >= one.last || other.last <= one.first)) count([one, other]);
        }
      }
    }
  }

  private count(pair: AlignedPair, ids: Record<"symbols" | "words", number[]>, block: Block, holes: Hole[]): void {
    let [source, target, forward, backward, dropped, inserted] = [ROOT, ROOT, 0, 0, 0, 0];
    for (let at = block.from; at < block.to; ) {
      const hole = holes.find(({ from }) => from === at);
      source = this.sources.ensure(source, hole ? hole.symbol : (ids.symbols[at] as number));
      if (!hole) {
        backward += pair.unitScores[at] as number;
        if (pair.units[at]?.content && pair.wordsOf[at]?.length === 0) dropped++;
      }
      at = hole ? hole.to : at + 1;
    }
    for (let at = block.first; at < block.last; ) {
      const index = holes.findIndex(({ first }) => first === at);
      const hole = holes[index];
      let word = ids.words[at] as number;
      if (hole)
        word = this.bank.words.ensure(
          targetVariable(index, hole.verb && hole.verb === block.verb ? HEAD : hole.verb?.form),
        );
      else {
        if (at === block.verb?.at) word = this.bank.words.ensure(headWord(block.verb.lemma));
        forward += pair.wordScores[at] as number;
        if (pair.unitsOf[at]?.length === 0 && this.isContentWord(pair.words[at] as string)) inserted++;
      }
      target = this.targets.ensure(target, word);
      at = hole ? hole.last : at + 1;
    }
    const pattern = this.patterns.ensure(source, target);
    const score = Math.round(forward * SCALE) + Math.round(backward * SCALE);
    if (this.counts.get(pattern) === 0 || score > this.forwardWords.get(pattern) + this.backwardWords.get(pattern)) {
      this.forwardWords.set(pattern, Math.round(forward * SCALE));
      this.backwardWords.set(pattern, Math.round(backward * SCALE));
      this.dropped.set(pattern, dropped);
      this.inserted.set(pattern, inserted);
    }
    this.counts.add(pattern, 1);
    this.sourceCounts.add(source, 1);
    this.targetCounts.add(target, 1);
  }

  /** Puts the likeliest translations of each source into the bank's index, and gives their table. */
  finish(): Tables["phrases"] {
    const { patterns, counts, bank } = this;
    // The patterns of one source, as a linked list.
    const [latest, earlier] = [new Int32Array(this.sources.size), new Int32Array(patterns.size)];
    for (let pattern = 1; pattern < patterns.size; pattern++) {
      const source = patterns.parents.get(pattern);
      earlier[pattern] = latest[source] as number;
      latest[source] = pattern;
    }
    const merit = (pattern: number): number =>
      Math.log(counts.get(pattern)) +
      (0.2 * (this.forwardWords.get(pattern) + this.backwardWords.get(pattern))) / SCALE;
    const share = (count: number, total: number): number => Math.round(Math.log(count / (total + DOUBT)) * SCALE);
    const columns = COLUMNS.phrases.map(() => new Column());
    // Sources are copied in their own order, and a parent before its children, so that the rows come out sorted.
    const copies = new Int32Array(this.sources.size);
    let rows = 0;
    for (let source = 1; source < this.sources.size; source++) {
      const copy = bank.sources.ensure(
        copies[this.sources.parents.get(source)] as number,
        this.sources.labels.get(source),
      );
      copies[source] = copy;
      const found: number[] = [];
      for (let pattern = latest[source]; pattern; pattern = earlier[pattern]) found.push(pattern);
      for (const pattern of found.sort((a, b) => merit(b) - merit(a)).slice(0, MOST_TRANSLATIONS)) {
        const [target, count] = [patterns.labels.get(pattern), counts.get(pattern)];
        const row = [
          copy,
          bank.targets.insert(this.targets.path(target)),
          count,
          share(count, this.sourceCounts.get(source)),
          share(count, this.targetCounts.get(target)),
          ...[this.forwardWords, this.backwardWords, this.dropped, this.inserted].map((column) => column.get(pattern)),
        ];
        for (const [index, value] of row.entries()) columns[index]?.set(rows, value);
        rows++;
      }
    }
    return Object.fromEntries(
      COLUMNS.phrases.map((name, index) => [name, columns[index]?.head(rows)]),
    ) as Tables["phrases"];
  }
}
