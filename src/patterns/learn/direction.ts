// The alignment models of one direction, and their training by expectation and maximisation.

/** The probability that a word comes from no word of the other side. */
const UNALIGNED = 0.2;
/** Jumps longer than this are counted together. */
const WIDEST_JUMP = 7;
/** Keeps a rare word from explaining everything around it. */
const SMOOTHING = 1;

/** Added to each probability or count, so that nothing becomes impossible. */
const FLOOR = { chance: 1e-9, free: 0.01, jump: 10 };

interface Moves {
  moves: Float64Array;
  jumps: Int32Array;
}

/** One direction: each word of one side comes from a word of the other, or from none. */
export class Direction {
  /** By the number of the pair of words. */
  chances: Float64Array;
  private moves: Moves[] = [];
  private readonly givenOf: Int32Array;
  private readonly free: Float64Array;
  private readonly freeCounts: Float64Array;
  private readonly jumps = new Float64Array(2 * WIDEST_JUMP + 1).fill(1);
  private readonly jumpCounts = new Float64Array(2 * WIDEST_JUMP + 1);

  constructor(givenOf: Int32Array, words: number) {
    this.givenOf = givenOf;
    this.chances = new Float64Array(givenOf.length).fill(1 / words);
    this.free = new Float64Array(words).fill(1 / words);
    this.freeCounts = new Float64Array(words);
  }

  /** For each two places, the probability of moving from one to the other, and the number of that jump. */
  private movesAmong(places: number): Moves {
    const known = this.moves[places];
    if (known) return known;
    const jumps = Int32Array.from({ length: places * places }, (_, at) => {
      const length = (at % places) - Math.floor(at / places);
      return Math.max(-WIDEST_JUMP, Math.min(WIDEST_JUMP, length)) + WIDEST_JUMP;
    });
    const moves = Float64Array.from(jumps, (jump) => this.jumps[jump] as number);
    for (let from = 0; from < places; from++) {
      const row = moves.subarray(from * places, (from + 1) * places);
      const total = row.reduce((sum, move) => sum + move, 0);
      row.set(row.map((move) => (move * (1 - UNALIGNED)) / total));
    }
    this.moves[places] = { moves, jumps };
    return { moves, jumps };
  }

  /** As `posteriors`, by model 1, in which order plays no part. */
  bagPosteriors(words: number[], places: number, pairs: Int32Array): Float64Array {
    const linked = new Float64Array(pairs.length);
    words.forEach((word, index) => {
      const [start, end] = [index * places, (index + 1) * places];
      let total = ((this.free[word] as number) * UNALIGNED * places) / (1 - UNALIGNED);
      for (let at = start; at < end; at++) total += linked[at] = this.chances[pairs[at] as number] as number;
      for (let at = start; at < end; at++) linked[at] = (linked[at] as number) / total;
    });
    return linked;
  }

  /** For each word and each place of the other side, the probability that the word comes from there. */
  posteriors(words: number[], places: number, pairs: Int32Array): Float64Array {
    const { chances, jumpCounts } = this;
    const { moves, jumps } = this.movesAmong(places);
    // `reached` is the forward probability of each last aligned place; `linked` the part of it in which this word is aligned.
    const reached = new Float64Array((words.length + 1) * places).fill(1 / places, 0, places);
    const linked = new Float64Array(words.length * places);
    const scales: number[] = [];
    words.forEach((word, index) => {
      const row = index * places;
      const free = UNALIGNED * (this.free[word] as number);
      let total = 0;
      for (let to = 0; to < places; to++) {
        let arriving = 0;
        for (let from = 0; from < places; from++)
          arriving += (reached[row + from] as number) * (moves[from * places + to] as number);
        linked[row + to] = arriving * (chances[pairs[row + to] as number] as number);
        total += reached[row + places + to] = (linked[row + to] as number) + (reached[row + to] as number) * free;
      }
      for (let at = row + places; at < row + 2 * places; at++) reached[at] = (reached[at] as number) / total;
      scales.push(total);
    });
    let ahead: number[] = new Array(places).fill(1);
    for (let index = words.length - 1; index >= 0; index--) {
      const [row, scale] = [index * places, scales[index] as number];
      const free = (UNALIGNED * (this.free[words[index] as number] as number)) / scale;
      const behind = ahead.map((value) => value * free);
      for (let to = 0; to < places; to++) {
        const onward = ((chances[pairs[row + to] as number] as number) * (ahead[to] as number)) / scale;
        linked[row + to] = ((linked[row + to] as number) * (ahead[to] as number)) / scale;
        for (let from = 0; from < places; from++) {
          const step = (moves[from * places + to] as number) * onward;
          behind[from] = (behind[from] as number) + step;
          const jump = jumps[from * places + to] as number;
          jumpCounts[jump] = (jumpCounts[jump] as number) + (reached[row + from] as number) * step;
        }
      }
      ahead = behind;
    }
    return linked;
  }

  countFree(word: number, amount: number): void {
    this.freeCounts[word] = (this.freeCounts[word] as number) + Math.max(0, amount);
  }

  update(counts: Float64Array, markov: boolean): void {
    const totals = new Float64Array(this.free.length).fill(SMOOTHING);
    this.givenOf.forEach((given, pair) => {
      totals[given] = (totals[given] as number) + (counts[pair] as number);
    });
    this.chances = counts.map((count, pair) => count / (totals[this.givenOf[pair] as number] as number) + FLOOR.chance);
    const free = this.freeCounts.reduce((total, count) => total + count, 1);
    this.free.set(this.freeCounts.map((count) => (count + FLOOR.free) / free));
    this.freeCounts.fill(0);
    if (!markov) return;
    this.moves = [];
    // The two outermost counts each hold several lengths of jump.
    this.jumps.set(
      this.jumpCounts.map((count, jump) => (count + FLOOR.jump) / (jump % (2 * WIDEST_JUMP) === 0 ? 2 : 1)),
    );
    this.jumpCounts.fill(0);
  }
}
