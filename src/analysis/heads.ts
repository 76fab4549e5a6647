import { tokens } from "../collections.ts";
import { applyAll, type Grammar } from "./grammar.ts";
import { lemmaReading, romanise } from "./kana.ts";
import { type Candidate, Phrase } from "./phrase.ts";
import type { Quantities } from "./quantities.ts";
import { chooseAlone } from "./senses.ts";
import { isStop, MARK, type Piece } from "./sentences.ts";
import type { Vocabulary } from "./vocabulary.ts";

const LONGEST_WORD = 7;
/** Names, suffixes and formal nouns are not the words that they sound like. */
const UNRESPELLED = ["固有名詞", "接尾", "非自立"];
export const FUNCTION_WORDS = ["助詞", "助動詞"];
const TOPIC_PARTICLE = "係助詞";
const PRONOUN = "代名詞";
const PINNED_POS: Record<string, string> = { 動詞: "verb", 形容詞: "adjective", 副詞: "adverb" };

export interface Head {
  phrase: Phrase;
  length: number;
}

/** Tells a phrase's rules about the last token that it has taken, and the one that follows. */
export function lookAt(phrase: Phrase, last: Piece | undefined, following: Piece | undefined): void {
  const { features } = phrase;
  features
    .set("last", last?.surface ?? "")
    .set("last-pos", last?.pos[0] ?? "")
    .set("form", last?.form ?? "");
  features.set("before", !following || isStop(following) ? "end" : following.lemma);
  features.set("before-pos", following?.pos[0] ?? "").set("before-subpos", following?.pos[1] ?? "");
}

/** A long run with this much grammar in it is no word of the dictionary, and asking for each such run would take most of the time. */
function isClauseLike(run: Piece[]): boolean {
  if (run.length < 3) return false;
  const grammatical = run.filter(({ pos }) => FUNCTION_WORDS.includes(pos[0] ?? ""));
  if (run.slice(0, -1).some(({ pos }) => pos[1] === TOPIC_PARTICLE) && run[0]?.pos[1] === PRONOUN) return true;
  return grammatical.length > 2 || (run.length > 3 && grammatical.length > 1 && run.at(-1)?.pos[0] !== "動詞");
}

function invert(table: Record<string, string> = {}): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([latin, spellings]) => tokens(spellings).map((each) => [each, latin])));
}

/** Finds the content word with which a phrase starts: the longest run of tokens that spells a word or a quantity. */
export class HeadFinder {
  private readonly grammar: Grammar;
  private readonly vocabulary: Vocabulary;
  private readonly quantities: Quantities;
  private readonly names = new Map<string, { latin: string; concept: string }>();
  private readonly syllables: Map<string, string>;

  constructor(grammar: Grammar, vocabulary: Vocabulary, quantities: Quantities) {
    this.grammar = grammar;
    this.vocabulary = vocabulary;
    this.quantities = quantities;
    for (const [concept, names] of Object.entries(grammar.table.names ?? {}))
      for (const [spelling, latin] of invert(names)) this.names.set(spelling, { latin, concept });
    this.syllables = invert(grammar.table.romanisation);
  }

  find(pieces: Piece[], start: number, previous: Phrase | undefined): Head {
    const word = this.word(pieces, start, previous);
    const quantity = this.quantities.read(pieces, start);
    const listed = word?.phrase.get("word.listed") ? 1 : 0;
    const head =
      quantity && quantity.length >= (word?.length ?? 0) + listed ? quantity : (word ?? this.unknown(pieces, start));
    if (head !== word) this.describe(head.phrase, pieces, start, head.length);
    head.phrase.previous = previous;
    applyAll(this.grammar.rules.heads, head.phrase);
    return head;
  }

  private describe(phrase: Phrase, pieces: Piece[], start: number, length: number): Phrase {
    const run = pieces.slice(start, start + length);
    const { pos = [], lemma = "", conjugation = "" } = run.at(-1) ?? {};
    phrase.text = run.map(({ surface }) => surface).join("");
    const stem = run
      .slice(0, -1)
      .map(({ surface }) => surface)
      .join("");
    phrase.features
      .set("lemma", stem + lemma)
      .set("tokens", String(length))
      .set("conjugation", conjugation);
    phrase.features
      .set("pos", pos[0] ?? "")
      .set("subpos", pos[1] ?? "")
      .set("kind", pos[2] ?? "");
    phrase.features
      .set("first-pos", run[0]?.pos[0] ?? "")
      .set("last-lemma", lemma)
      .set("spelled", phrase.text)
      .set("first-subpos", run[0]?.pos[1] ?? "");
    if (run.slice(0, -1).some((each) => each.pos[0] === "助詞")) phrase.features.set("holds-particle", true);
    lookAt(phrase, run.at(-1), pieces[start + length]);
    return phrase;
  }

  private word(pieces: Piece[], start: number, previous: Phrase | undefined): Head | undefined {
    const window = pieces.slice(start, start + LONGEST_WORD);
    const stop = window.findIndex(({ pos, inner }) => pos[0] === MARK || inner);
    const texts = window.map((_piece, index) =>
      window
        .slice(0, index + 1)
        .map(({ surface }) => surface)
        .join(""),
    );
    for (let length = stop < 0 ? window.length : stop; length > 0; length--) {
      const last = window[length - 1] as Piece;
      const surface = texts[length - 1] ?? "";
      const lemma = (texts[length - 2] ?? "") + last.lemma;
      if (isClauseLike(window.slice(0, length)) && ![surface, lemma].some((each) => this.vocabulary.lists(each)))
        continue;
      const take = (candidates: Candidate[], uninflected: boolean): Head | undefined => {
        if (candidates.length === 0) return undefined;
        const phrase = this.describe(new Phrase(), pieces, start, length);
        phrase.previous = previous;
        if (uninflected) phrase.features.set("frozen", true).set("lemma", surface);
        phrase.candidates = candidates.filter((choice) => {
          phrase.choice = choice;
          if (length > 2 && this.vocabulary.repeats(choice, last.lemma)) phrase.features.set("repeats-verb", true);
          else phrase.features.delete("repeats-verb");
          return !this.grammar.rules["false-words"].some((rule) => rule.test(phrase));
        });
        chooseAlone(phrase, this.grammar);
        return phrase.choice && { phrase, length };
      };
      if (this.names.has(surface))
        return { phrase: this.name(this.describe(new Phrase(), pieces, start, length), last), length };
      const found =
        (surface === lemma ? undefined : take(this.vocabulary.meanings(surface, ""), true)) ??
        take(this.vocabulary.meanings(lemma, last.pos[0] ?? ""), false) ??
        (length === 1 && !UNRESPELLED.includes(last.pos[1] ?? "")
          ? take(this.vocabulary.byReading(last), false)
          : undefined);
      if (found) return found;
    }
    return undefined;
  }

  private name(phrase: Phrase, token: Piece): Phrase {
    const known = this.names.get(phrase.text);
    const parts = (token.reading ?? token.surface).split("・").filter(Boolean);
    const spelled = parts.map((part) => this.names.get(part)?.latin ?? romanise(part, this.syllables));
    const en = known?.latin ?? (spelled.every(Boolean) ? spelled.join(" ") : undefined);
    phrase.content = { ...(known && { concept: known.concept }), name: en ? { ja: phrase.text, en } : phrase.text };
    phrase.features.set("name", true).set("pos", "名詞").set("subpos", "固有名詞");
    if (known) phrase.features.set("kind", "人名");
    return phrase;
  }

  private unknown(pieces: Piece[], start: number): Head {
    const token = pieces[start] as Piece;
    const phrase = new Phrase();
    phrase.text = token.surface;
    if (token.inner) return { phrase, length: 1 };
    if (token.pos[1] === "サ変接続" && pieces[start + 1]?.lemma === "する") {
      phrase.content = { word: { ja: { lemma: `${token.lemma}する`, pos: "verb" } } };
      return { phrase, length: 2 };
    }
    if (!/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(token.lemma)) {
      phrase.content = { literal: token.lemma };
      phrase.features.set("name", true);
    } else if (token.pos[1] === "固有名詞" || (!token.reading && /^[ァ-ー・]+$/.test(token.surface))) {
      this.name(phrase, token);
    } else {
      const pos = PINNED_POS[token.pos[0] ?? ""] ?? (token.pos[1] === "形容動詞語幹" ? "adjective" : "noun");
      phrase.content = {
        word: { ja: { lemma: token.lemma, pos, ...(token.reading && { reading: lemmaReading(token) }) } },
      };
    }
    return { phrase, length: 1 };
  }
}
