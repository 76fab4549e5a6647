// A sentence as all the symbols that could be read at each place. One walk of this lattice through the index
// matches every pattern at once, which is the job of the thesis's SPM (section 5.3).

import { tokens } from "../../collections.ts";
import { phraseVariable, SENTENCE, wordVariable } from "../bank/bank.ts";
import { ROOT } from "../bank/trie.ts";
import type { Kit } from "../kit.ts";
import { BOUNDARY_SYMBOL, functionSymbol, lemmaSymbol, literalSymbol, variableSymbol } from "../notation/pattern.ts";
import type { PatternIndex } from "../pattern-index.ts";
import { LONGEST_WORD } from "../table.ts";
import { lemmaOf, SILENT, type Span, type Unit } from "../units.ts";

/** In units. */
const LONGEST = { term: 8, phrase: 16, written: 60 };
/** In characters. A function's text may be longer than any literal. */
const LONGEST_FUNCTION = 16;
/** A pattern of many phrase variables can match in more ways than there is time for. */
const MOST_STEPS = 50_000;

/** A symbol that starts at `from`, with each place at which it may end. */
interface Edge {
  symbol: number;
  from: number;
  ends: number[];
  variable: boolean;
}

/** The node of the index at which a walk ended, with what the variables on its way matched. */
export interface Match {
  node: number;
  spans: readonly Span[];
}

export class Lattice {
  readonly units: readonly Unit[];
  /** For each start and end, the class of learned phrase that stands there. */
  readonly phrases: (string | undefined)[][];
  /** The user's glossary terms, which no learned literal may translate in its own way. */
  readonly terms: Span[] = [];
  private readonly index: PatternIndex;
  private readonly kit: Kit;
  private readonly edges: Edge[][] = [];
  private readonly found: Match[][][] = [];

  constructor(units: readonly Unit[], index: PatternIndex, kit: Kit, hasGlossary: boolean) {
    this.units = units;
    this.index = index;
    this.kit = kit;
    this.phrases = units.map((_, from) => kit.shapes.phrases.firstFits(units, from, LONGEST.phrase));
    if (hasGlossary) this.findTerms();
    for (let from = units.length; from >= 0; from--) {
      const past = units[from]?.kind === SILENT ? (this.edges[from + 1] ?? []) : [];
      this.edges[from] = [...this.edgesAt(from), ...past];
    }
  }

  private findTerms(): void {
    for (let from = 0; from < this.units.length; from++) {
      for (let to = Math.min(this.units.length, from + LONGEST.term); to > from; to--) {
        if (!this.kit.glosses(lemmaOf(this.units, { from, to }))[0]?.term) continue;
        this.terms.push({ from, to });
        from = to - 1;
        break;
      }
    }
  }

  /** Whether a run is one word, simple or compound, that a dictionary might list. */
  isWord({ from, to }: Span): boolean {
    if (to - from === 1) return this.phrases[from]?.[to] !== undefined;
    return (
      to - from <= LONGEST_WORD && this.kit.shapes.words.firstFits(this.units, from, LONGEST_WORD)[to] !== undefined
    );
  }

  inTerm(at: number): boolean {
    return this.terms.some(({ from, to }) => from <= at && at < to);
  }

  private edgesAt(from: number): Edge[] {
    const { units, index, kit } = this;
    const edges: Edge[] = [];
    const add = (text: string, to: number, variable = false): void => {
      const symbol = index.bank.symbols.id(text);
      if (!symbol || this.terms.some((term) => variable && term.from < to && to < term.to)) return;
      const edge = edges.find((each) => each.symbol === symbol);
      if (!edge) edges.push({ symbol, from, ends: [to], variable });
      else if (!edge.ends.includes(to)) edge.ends.push(to);
    };
    const unit = units[from];
    if (unit && index.bank.pairs > 0) {
      if (unit.kind !== SILENT && !this.inTerm(from)) add(unit.symbol, from + 1);
      this.phrases[from]?.forEach((name, to) => {
        if (name) add(phraseVariable(name), to, true);
      });
      kit.shapes.words.each(units, from, LONGEST_WORD, (name, to) => add(wordVariable(name), to, true));
    }
    if (index.written.size > 0) this.addWritten(from, add);
    return edges;
  }

  private addWritten(from: number, add: (text: string, to: number, variable?: boolean) => void): void {
    const { units, index, kit } = this;
    kit.shapes.written.each(units, from, LONGEST.written, (name, to) => add(variableSymbol(name), to, true));
    if (kit.startsPhrase(units, from)) add(BOUNDARY_SYMBOL, from);
    const longest = Math.max(index.longestLiteral, LONGEST_FUNCTION);
    const ends = new Map<string, number[]>();
    let text = "";
    for (let to = from + 1; to <= units.length && text.length <= longest; to++) {
      add(lemmaSymbol(text + units[to - 1]?.lemma), to);
      text += units[to - 1]?.surface;
      add(literalSymbol(text), to);
      ends.set(text, [...(ends.get(text) ?? []), to]);
    }
    for (const [name, { symbols, texts, forms }] of Object.entries(kit.table.functions)) {
      const symbol = functionSymbol(name);
      if (tokens(symbols).includes(units[from]?.symbol ?? "")) add(symbol, from + 1);
      if (tokens(forms).includes(units[from - 1]?.form ?? "")) add(symbol, from);
      for (const to of tokens(texts).flatMap((each) => ends.get(each) ?? [])) add(symbol, to);
    }
  }

  /** The patterns below `root` that match from `start`, by where they end. */
  private walk(root: number, start: number): Match[][] {
    const { index, edges } = this;
    const { sources } = index.bank;
    const matches: Match[][] = edges.map(() => []);
    /** What the variables on the way here matched. */
    const spans: Span[] = [];
    let steps = 0;
    const visit = (node: number, at: number): void => {
      if (++steps > MOST_STEPS) return;
      for (const { symbol, from, ends, variable } of edges[at] as Edge[]) {
        const child = sources.child(node, symbol);
        if (!child) continue;
        const complete = root !== ROOT || index.endsPhrase(child);
        for (const to of ends) {
          if (variable) spans.push({ from, to });
          if (complete) matches[to]?.push({ node: child, spans: spans.slice() });
          visit(child, to);
          if (variable) spans.pop();
        }
      }
    };
    visit(root, start);
    return matches;
  }

  matches({ from, to }: Span): Match[] {
    this.found[from] ??= this.walk(ROOT, from);
    return this.found[from][to] ?? [];
  }

  /** The matches of patterns for whole sentences: the learned ones hold the final stop, and the written ones need not. */
  sentenceMatches(): { learned: Match[]; written: Match[] } {
    const { sources, symbols } = this.index.bank;
    const root = sources.child(ROOT, symbols.id(SENTENCE));
    const matches = root ? this.walk(root, 0) : [];
    const last = this.units.findLastIndex(({ kind, symbol }) => kind !== SILENT && symbol !== this.kit.table.stop);
    return { learned: matches[this.units.length] ?? [], written: matches.slice(last + 1).flat() };
  }
}
