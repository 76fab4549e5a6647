import { tokens as items } from "../collections.ts";
import type { AnalysisTable } from "./table.ts";
import { PERSON, POS, SUBPOS, UNUSED } from "./tags.ts";
import { surfaceOf, type Token } from "./tokens.ts";

/** A token, or a bracketed stretch of text that stands as one. */
export interface Piece extends Token {
  inner?: Piece[];
}

/** By its opening mark: the mark that closes a pair of brackets, and the part of speech of the whole. */
export type Brackets = Map<string, { close: string; pos: string }>;

/** Brackets inside more brackets than this are passed over, which bounds the recursion. */
const DEEPEST_BRACKET = 6;
const STOP = /^[。?!]$/;
const SYMBOLS = /^[^\p{L}\p{N}%$]+$/u;
const KATAKANA = /^[ァ-ヶー・]+$/;
const LATIN = /^[\p{sc=Latin}][\p{sc=Latin}\d ._'&/-]*$/u;

export const isStop = ({ surface }: Token): boolean => STOP.test(surface);

/** The tokenizer takes a run of narrow marks for one noun. */
function separateMarks(token: Token): Token[] {
  if (!SYMBOLS.test(token.surface)) return [token];
  return [...token.surface].map((surface) => ({ surface, lemma: surface, pos: [POS.mark, UNUSED, UNUSED, UNUSED] }));
}

/** Joins a run of Latin words, with the digits and marks inside it, into one token. */
function joinLatin(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    const surface = (last?.surface ?? "") + token.surface;
    if (last && LATIN.test(surface)) joined[joined.length - 1] = { ...last, surface, lemma: surface.trim() };
    else joined.push(token);
  }
  return joined;
}

/** Joins the parts of a foreign name, between which ・ is no "and". */
function joinNames(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const [first, dot] = joined.slice(-2);
    const surface = `${first?.surface}${dot?.surface}${token.surface}`;
    const named = [first, token].some((each) => each?.pos[1] === SUBPOS.proper || !each?.reading);
    if (dot?.surface === "・" && named && KATAKANA.test(surface))
      joined.splice(-2, 2, { surface, lemma: surface, pos: [POS.noun, SUBPOS.proper, PERSON, UNUSED] });
    else joined.push(token);
  }
  return joined;
}

export function bracketsOf({ quotations, asides }: AnalysisTable): Brackets {
  const entries = (pairs: string | undefined, pos: string) =>
    items(pairs).map(([open = "", close = ""]) => [open, { close, pos }] as const);
  return new Map([...entries(quotations, POS.quotation), ...entries(asides, POS.aside)]);
}

/** Folds each pair of brackets, with what it holds, into one piece. A bracket with no partner stays a mark. */
export function toPieces(tokens: Token[], brackets: Brackets): Piece[] {
  const pieces: Piece[] = [];
  const open: { at: number; close: string; pos: string }[] = [];
  for (const token of joinNames(joinLatin(tokens.flatMap(separateMarks)))) {
    const bracket = open.at(-1);
    const opening = token.pos[0] === POS.mark ? brackets.get(token.surface) : undefined;
    if (bracket?.close === token.surface) {
      open.pop();
      const held = pieces.splice(bracket.at);
      const surface = surfaceOf([...held, token]);
      pieces.push({ surface, lemma: surface, pos: [bracket.pos, UNUSED, UNUSED, UNUSED], inner: held.slice(1) });
      continue;
    }
    if (opening && open.length < DEEPEST_BRACKET) open.push({ at: pieces.length, ...opening });
    pieces.push(token);
  }
  return pieces;
}

/** Splits after each run of stops, and between two quotations that make a dialogue. */
export function toSentences(pieces: Piece[]): Piece[][] {
  const sentences: Piece[][] = [[]];
  pieces.forEach((piece, index) => {
    const next = pieces[index + 1];
    const sentence = sentences.at(-1) ?? [];
    sentence.push(piece);
    const turn = sentence.length === 1 && piece.inner && next?.inner;
    if (next && (turn || (isStop(piece) && !isStop(next)))) sentences.push([]);
  });
  return sentences;
}
