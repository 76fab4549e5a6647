// Patterns for phrases and clauses, and for sentences at those two levels (section 7.2.1): any run of units that
// has a counterpart is a pattern, and so is what is left when one or two such runs inside it become variables.
// Those with no variable are the word dictionary.

import { BARE, type Bank, HEAD, headWord, phraseVariable, targetVariable } from "../bank/bank.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import type { PatternCounts, Sighting } from "./counts.ts";
import { type AlignedPair, type Counterparts, counterpart, isModified, type Verb } from "./pair.ts";

/** In units. */
const LONGEST_PHRASE = 14;
/** In symbols, by the number of variables. */
const LONGEST_PATTERN = [8, 6, 5];
/** How many unaligned words a phrase may take in, before it and after it. */
const MARGIN = { before: 2, after: 1 };

interface Block extends Counterparts {
  verb?: Verb;
  /** It has taken in unaligned words. */
  loose: boolean;
}

interface Hole extends Block {
  symbol: number;
  /** Its target word as the first variable and as the second: with its own form, and with that of the whole phrase. */
  formed: number[];
  inheriting: number[];
  /** The same when the word before it is in the pattern too. */
  following: number[];
}

export class PhraseExtractor {
  private readonly kit: Kit;
  private readonly bank: Bank;
  private readonly counts: PatternCounts;
  private readonly modifiers: Set<string>;
  private readonly articles: Set<string>;

  constructor(kit: Kit, bank: Bank, counts: PatternCounts) {
    this.kit = kit;
    this.bank = bank;
    this.counts = counts;
    this.modifiers = setOf(kit.table.modifiers);
    this.articles = setOf(kit.table.target.articles);
  }

  private blocksOf(pair: AlignedPair): { blocks: Block[]; holes: Hole[] } {
    const { units, words, wordsOf, unitsOf, verbs } = pair;
    const free = (word: number): boolean => unitsOf[word]?.length === 0;
    const variables = (form?: string): number[] =>
      [0, 1].map((index) => this.bank.words.ensure(targetVariable(index, form)));
    const inheriting = variables(HEAD);
    const [blocks, holes]: [Block[], Hole[]] = [[], []];
    for (let from = 0; from < units.length; from++) {
      const classes = this.kit.shapes.phrases.firstFits(units, from, LONGEST_PHRASE);
      for (let to = from + 1; to <= units.length; to++) {
        const whole = from === 0 && to === units.length;
        const found = (whole || to - from <= LONGEST_PHRASE) && counterpart(pair, from, to);
        if (!found) continue;
        const [first, last] = found;
        const [verb, name] = [verbs[to - 1], classes[to]];
        if (name && wordsOf[from]?.length && (wordsOf[to - 1]?.length || !units[to - 1]?.content)) {
          const symbol = this.bank.symbols.ensure(phraseVariable(name));
          const start = free(first - 1) && this.articles.has(words[first - 1] as string) ? first - 1 : first;
          const formed = variables(verb?.form);
          const following = !verb && isModified(pair, from, start, this.modifiers) ? variables(BARE) : formed;
          holes.push({ from, to, first: start, last, verb, loose: false, symbol, formed, inheriting, following });
        }
        if (whole) blocks.push({ from, to, first: 0, last: words.length, verb: undefined, loose: false });
        else blocks.push(...this.widenings(pair, { from, to, first, last }, verb));
      }
    }
    return { blocks, holes };
  }

  /** A block as it is linked, and with each choice of the unaligned words around it. An article after it is another's. */
  private widenings({ words, unitsOf }: AlignedPair, linked: Counterparts, verb: Verb | undefined): Block[] {
    const { from, to, first, last } = linked;
    const free = (word: number): boolean => unitsOf[word]?.length === 0;
    let [earliest, latest] = [first, last];
    while (first - earliest < MARGIN.before && free(earliest - 1)) earliest--;
    while (latest - last < MARGIN.after && free(latest) && !this.articles.has(words[last] as string)) latest++;
    const blocks: Block[] = [];
    for (let start = first; start >= earliest; start--) {
      for (let end = last; end <= latest; end++) {
        const loose = end > last || words.slice(start, first).some((word) => !this.articles.has(word));
        blocks.push({ from, to, first: start, last: end, verb, loose });
      }
    }
    return blocks;
  }

  add(pair: AlignedPair): void {
    const { blocks, holes } = this.blocksOf(pair);
    const symbols = pair.units.map(({ symbol }) => this.bank.symbols.ensure(symbol));
    const words = pair.words.map((word) => this.bank.words.ensure(word));
    for (const block of blocks) {
      const size = block.to - block.from;
      const said = block.verb ? words.with(block.verb.at, this.bank.words.ensure(headWord(block.verb.lemma))) : words;
      const inside = holes.filter(
        ({ from, to, first, last }) =>
          from >= block.from && to <= block.to && to - from < size && first >= block.first && last <= block.last,
      );
      const count = (one?: Hole, other?: Hole): void => {
        const length = size - (one ? one.to - one.from - 1 : 0) - (other ? other.to - other.from - 1 : 0);
        if (length > (LONGEST_PATTERN[other ? 2 : one ? 1 : 0] as number)) return;
        this.counts.add(sightingOf(pair, symbols, said, block, one, other));
      };
      count();
      for (const one of inside) {
        count(one);
        for (const other of inside) {
          if (other.from >= one.to && (other.first >= one.last || other.last <= one.first)) count(one, other);
        }
      }
    }
  }
}

function sightingOf(
  pair: AlignedPair,
  symbols: number[],
  words: number[],
  block: Block,
  one?: Hole,
  other?: Hole,
): Sighting {
  const doubtful = other !== undefined || (one !== undefined && block.loose);
  const sighting: Sighting = { source: [], target: [], forward: 0, backward: 0, dropped: 0, inserted: 0, doubtful };
  for (let at = block.from; at < block.to; ) {
    const hole = one?.from === at ? one : other?.from === at ? other : undefined;
    sighting.source.push(hole ? hole.symbol : (symbols[at] as number));
    if (!hole) {
      sighting.backward += pair.unitScores[at] as number;
      if (pair.lost[at]) sighting.dropped++;
    }
    at = hole ? hole.to : at + 1;
  }
  for (let at = block.first; at < block.last; ) {
    const hole = one?.first === at ? one : other?.first === at ? other : undefined;
    const variables =
      hole?.verb && hole.verb === block.verb ? hole.inheriting : at > block.first ? hole?.following : hole?.formed;
    sighting.target.push((variables ? variables[hole === one ? 0 : 1] : words[at]) as number);
    if (!hole) {
      sighting.forward += pair.wordScores[at] as number;
      if (pair.invented[at]) sighting.inserted++;
    }
    at = hole ? hole.last : at + 1;
  }
  return sighting;
}
