import type { Warning } from "../errors.ts";
import { applyAll, type Grammar, type Rule } from "./grammar.ts";
import type { HeadFinder } from "./heads.ts";
import { type Candidate, Phrase } from "./phrase.ts";
import { chooseAlone } from "./senses.ts";
import type { Piece } from "./sentences.ts";
import type { EndingData } from "./table.ts";
import { isFunctionWord, POS } from "./tags.ts";
import { lookAt } from "./token-features.ts";
import { surfaceOf } from "./tokens.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** In tokens. */
const LONGEST_ENDING = 8;

export interface PhraseResources {
  grammar: Grammar;
  vocabulary: Vocabulary;
  heads: HeadFinder;
  /** Analyses what a pair of brackets holds. */
  analyseInner(pieces: Piece[]): Phrase | undefined;
  warnings: Warning[];
}

function longestEnding(
  phrase: Phrase,
  pieces: Piece[],
  at: number,
  grammar: Grammar,
): [Rule<EndingData>, number] | undefined {
  const matches: [Rule<EndingData>[], number][] = [];
  let text = "";
  for (const [index, { surface, lemma }] of pieces.slice(at, at + LONGEST_ENDING).entries()) {
    for (const spelling of surface === lemma ? [surface] : [lemma, surface]) {
      const rules = grammar.endings.get(text + spelling);
      if (rules) matches.unshift([rules, index + 1]);
    }
    text += surface;
  }
  const { pos = [], surface = "" } = pieces[at] ?? {};
  phrase.features.set("ending", surface);
  phrase.features.set("ending-pos", pos[0] ?? "").set("ending-subpos", pos[1] ?? "");
  for (const [rules, length] of matches) {
    lookAt(phrase, pieces[at - 1], pieces[at + length]);
    const rule = rules.find(({ test }) => test(phrase));
    if (rule) return [rule, length];
  }
  return undefined;
}

/** Groups a sentence's tokens into phrases (文節): a content word, then the endings that the rules accept. */
export function toPhrases(pieces: Piece[], resources: PhraseResources): Phrase[] {
  const { grammar, vocabulary, heads, analyseInner, warnings } = resources;
  const phrases: Phrase[] = [];
  /** The place of the latest piece that is no mark. */
  let lastWord = 0;

  // Each of these three reads the pieces from `at` if it can, and tells how many it took.
  function takeEnding(at: number, open: Phrase): number | undefined {
    const [rule, length = 0] = longestEnding(open, pieces, at, grammar) ?? [];
    if (!rule) return undefined;
    const end = at + length;
    rule.apply(open);
    if (rule.word) phrases.push(governor(open, vocabulary.fromLine(rule.word, rule.word), rule, grammar));
    open.text += surfaceOf(pieces.slice(at, end));
    if (pieces[at]?.pos[0] !== POS.mark) {
      lastWord = end - 1;
      lookAt(phrases.at(-1) ?? open, pieces[lastWord], pieces[end]);
    }
    return length;
  }

  /** A mark, brackets with no word in them, or an aside, which is in apposition to the phrase before it. */
  function takeMark(piece: Piece, inner: Phrase | undefined, open: Phrase | undefined): number | undefined {
    if (open && inner && piece.pos[0] === POS.aside) open.imply("apposition").same = inner;
    else if (piece.inner ? inner : piece.pos[0] !== POS.mark) return undefined;
    if (/\p{So}/u.test(piece.surface)) warnings.push(unread(piece));
    return 1;
  }

  function takeWord(at: number, inner: Phrase | undefined, open: Phrase | undefined): number {
    const piece = pieces[at] as Piece;
    if (open) lookAt(open, pieces[lastWord], piece);
    const { phrase, length } = heads.find(pieces, at, open);
    if (isFunctionWord(piece) && !phrase.get("word.listed") && length === 1) {
      warnings.push(unread(piece));
      return length;
    }
    if (inner) quote(phrase, inner);
    lastWord = at + length - 1;
    const absorbed = phrase.get("absorbed");
    if (open && typeof absorbed === "string") open.imply(absorbed, phrase);
    else phrases.push(phrase);
    return length;
  }

  for (let at = 0; at < pieces.length; ) {
    const [piece, open] = [pieces[at] as Piece, phrases.at(-1)];
    const ending = open && takeEnding(at, open);
    const inner = !ending && piece.inner ? analyseInner(piece.inner) : undefined;
    at += ending ?? takeMark(piece, inner, open) ?? takeWord(at, inner, open);
  }
  const last = phrases.at(-1);
  if (last) lookAt(last, pieces[lastWord], undefined);
  last?.features.set("final", true);
  chain(phrases);
  for (const phrase of phrases) {
    applyAll(grammar.rules.phrases, phrase);
    chooseAlone(phrase, grammar);
  }
  return phrases;
}

export function chain(phrases: Phrase[]): void {
  phrases.forEach((phrase, index) => {
    phrase.previous = phrases[index - 1];
    phrase.next = phrases[index + 1];
  });
}

function unread({ surface }: Piece): Warning {
  return { code: "unread-word", message: `no rule reads "${surface}" here, and it is left out` };
}

function quote(phrase: Phrase, inner: Phrase): void {
  const pinned = inner.content?.word && inner.get("noun") && inner.dependents.length === 0;
  // A lone word in brackets that no dictionary has is a title.
  if (pinned) inner.content = { name: inner.text };
  phrase.same = inner;
  phrase.choice = inner.choice;
  phrase.features.set("quotation", inner.get("predicate") || inner.get("interjection") ? "clause" : "noun");
}

/** The predicate that an ending stands for, as "try" for ようとする. The endings that follow are its own. */
function governor(governed: Phrase, choice: Candidate, rule: EndingData, grammar: Grammar): Phrase {
  const phrase = new Phrase();
  phrase.text = governed.text;
  phrase.candidates = [choice];
  phrase.choice = choice;
  phrase.features.set("auxiliary", true);
  governed.features.set("governed", true);
  applyAll(grammar.rules.heads, phrase);
  grammar.effects.of(rule.opens)(phrase);
  return phrase;
}
