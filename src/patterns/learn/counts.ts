// Counts the patterns that are seen, and turns the counts into the two probabilities of formula 5.4.

import { type Bank, COLUMNS, type PhraseRow, SCALE, type Tables } from "../bank/bank.ts";
import { Column, SCATTER, Trie } from "../bank/trie.ts";

const MOST_TRANSLATIONS = 10;
/** Added to each total, so that one sighting does not make a certainty. */
const DOUBT = 1;
const SEEN_BITS = 28;

export interface Sighting {
  source: number[];
  target: number[];
  /** The logarithm of the probability of the target's words given the source's, and the reverse. */
  forward: number;
  backward: number;
  /** The content words on each side that have no counterpart. */
  dropped: number;
  inserted: number;
  /** It is of a kind that is mostly chance when it is seen only once. */
  doubtful: boolean;
}

export class PatternCounts {
  private readonly sources = new Trie();
  private readonly targets = new Trie();
  /** Pairs of a source and a target. */
  private readonly patterns = new Trie();
  private readonly counts = new Column();
  private readonly forward = new Column();
  private readonly backward = new Column();
  private readonly dropped = new Column();
  private readonly inserted = new Column();
  private readonly sourceCounts = new Column();
  private readonly targetCounts = new Column();
  /** A bit for each doubtful pattern that has been seen once. They are most of all sightings, and would fill the memory. */
  private readonly seen?: Uint8Array;

  /** A `wary` count keeps a doubtful pattern only when it comes again. */
  constructor(wary: boolean) {
    if (wary) this.seen = new Uint8Array(2 ** SEEN_BITS / 8);
  }

  private isNew({ source, target }: Sighting, seen: Uint8Array): boolean {
    let hash = source.length;
    for (const side of [source, target]) {
      for (const label of side) hash = Math.imul(hash ^ (hash >>> 15) ^ label, SCATTER);
    }
    const bit = hash >>> (32 - SEEN_BITS);
    const byte = seen[bit >>> 3] as number;
    seen[bit >>> 3] = byte | (1 << (bit & 7));
    return seen[bit >>> 3] !== byte;
  }

  add(sighting: Sighting): void {
    const held = sighting.doubtful ? this.seen : undefined;
    if (held && this.isNew(sighting, held)) return;
    const [source, target] = [this.sources.insert(sighting.source), this.targets.insert(sighting.target)];
    const pattern = this.patterns.ensure(source, target);
    const [forward, backward] = [Math.round(sighting.forward * SCALE), Math.round(sighting.backward * SCALE)];
    const first = this.counts.get(pattern) === 0;
    if (first || forward + backward > this.forward.get(pattern) + this.backward.get(pattern)) {
      this.forward.set(pattern, forward);
      this.backward.set(pattern, backward);
      this.dropped.set(pattern, sighting.dropped);
      this.inserted.set(pattern, sighting.inserted);
    }
    // A held pattern is now seen for the second time.
    const amount = first && held ? 2 : 1;
    this.counts.add(pattern, amount);
    this.sourceCounts.add(source, amount);
    this.targetCounts.add(target, amount);
  }

  private row(pattern: number): PhraseRow {
    const count = this.counts.get(pattern);
    const share = (total: number): number => Math.round(Math.log(count / (total + DOUBT)) * SCALE);
    const [source, target] = [this.patterns.parents.get(pattern), this.patterns.labels.get(pattern)];
    return {
      source,
      target,
      count,
      forward: share(this.sourceCounts.get(source)),
      backward: share(this.targetCounts.get(target)),
      forwardWords: this.forward.get(pattern),
      backwardWords: this.backward.get(pattern),
      dropped: this.dropped.get(pattern),
      inserted: this.inserted.get(pattern),
    };
  }

  /** Puts the translations of each source into the bank's empty index, best first by `merit`, and gives their table. */
  finish(bank: Bank, merit: (row: PhraseRow, words: number[]) => number): Tables["phrases"] {
    const { patterns, sources } = this;
    patterns.release();
    // The patterns of one source, as a linked list.
    const [latest, earlier] = [new Int32Array(sources.size), new Int32Array(patterns.size)];
    for (let pattern = 1; pattern < patterns.size; pattern++) {
      const source = patterns.parents.get(pattern);
      earlier[pattern] = latest[source] as number;
      latest[source] = pattern;
    }
    const columns = COLUMNS.phrases.map((name) => ({ name, values: new Int32Array(patterns.size) }));
    let size = 0;
    for (let source = 1; source < sources.size; source++) {
      const rows: PhraseRow[] = [];
      for (let pattern = latest[source]; pattern; pattern = earlier[pattern]) rows.push(this.row(pattern));
      const ranked = rows.map((row) => ({
        row,
        merit: rows.length > 1 ? merit(row, this.targets.path(row.target)) : 0,
      }));
      for (const { row } of ranked.sort((a, b) => b.merit - a.merit).slice(0, MOST_TRANSLATIONS)) {
        for (const { name, values } of columns) values[size] = row[name];
        size++;
      }
    }
    bank.sources = sources;
    bank.targets = this.targets;
    return Object.fromEntries(columns.map(({ name, values }) => [name, values.subarray(0, size)])) as Tables["phrases"];
  }
}
