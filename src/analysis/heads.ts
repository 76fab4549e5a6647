import { applyAll, type Grammar } from "./grammar.ts";
import { lemmaReading } from "./kana.ts";
import { Names } from "./names.ts";
import { type Candidate, Phrase } from "./phrase.ts";
import type { Quantities } from "./quantities.ts";
import { chooseAlone } from "./senses.ts";
import type { Piece } from "./sentences.ts";
import { isFunctionWord, POS, SUBPOS } from "./tags.ts";
import { describeHead } from "./token-features.ts";
import { countJapanese, surfaceOf } from "./tokens.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** In tokens. */
const LONGEST_WORD = 7;
/** Names, suffixes and formal nouns are not the words that they sound like. */
const UNRESPELLED: string[] = [SUBPOS.proper, SUBPOS.suffix, SUBPOS.dependent];
const PINNED_POS: Record<string, string> = { [POS.verb]: "verb", [POS.adjective]: "adjective", [POS.adverb]: "adverb" };
/** What makes a verb of a verbal noun. */
const LIGHT_VERB = "する";

export interface Head {
  phrase: Phrase;
  /** In pieces. */
  length: number;
}

/** A long run with this much grammar in it is no word of the dictionary, and asking for each such run would take most of the time. */
function isClauseLike(run: Piece[]): boolean {
  if (run.length < 3) return false;
  const hasTopic = run.slice(0, -1).some(({ pos }) => pos[1] === SUBPOS.topicParticle);
  if (hasTopic && run[0]?.pos[1] === SUBPOS.pronoun) return true;
  const functionWords = run.filter(isFunctionWord).length;
  return functionWords > 2 || (run.length > 3 && functionWords > 1 && run.at(-1)?.pos[0] !== POS.verb);
}

/** Finds the content word with which a phrase starts: the longest run of tokens that spells a word or a quantity. */
export class HeadFinder {
  private readonly grammar: Grammar;
  private readonly vocabulary: Vocabulary;
  private readonly quantities: Quantities;
  private readonly names: Names;

  constructor(grammar: Grammar, vocabulary: Vocabulary, quantities: Quantities) {
    this.grammar = grammar;
    this.vocabulary = vocabulary;
    this.quantities = quantities;
    this.names = new Names(grammar.table);
  }

  find(pieces: Piece[], start: number, previous: Phrase | undefined): Head {
    const word = this.longestWord(pieces, start, previous);
    const quantity = this.quantities.read(pieces, start);
    // Of two that are as long, a quantity beats a word of the dictionary, and loses to one of the analysis tables.
    const toBeat = (word?.length ?? 0) + (word?.phrase.get("word.listed") ? 1 : 0);
    const head = quantity && quantity.length >= toBeat ? quantity : (word ?? this.unknown(pieces, start));
    if (head !== word) describeHead(pieces, start, head.length, head.phrase);
    head.phrase.previous = previous;
    applyAll(this.grammar.rules.heads, head.phrase);
    return head;
  }

  private longestWord(pieces: Piece[], start: number, previous: Phrase | undefined): Head | undefined {
    const window = pieces.slice(start, start + LONGEST_WORD);
    const stop = window.findIndex(({ pos, inner }) => pos[0] === POS.mark || inner);
    for (let length = stop < 0 ? window.length : stop; length > 0; length--) {
      const phrase = this.word(window.slice(0, length), () =>
        Object.assign(describeHead(pieces, start, length), { previous }),
      );
      if (phrase) return { phrase, length };
    }
    return undefined;
  }

  /** The word that a run spells as it stands, else in its dictionary form, else by its sound. `begin` gives its phrase. */
  private word(run: Piece[], begin: () => Phrase): Phrase | undefined {
    const { vocabulary, names } = this;
    const last = run.at(-1) as Piece;
    const stem = surfaceOf(run.slice(0, -1));
    const [surface, lemma] = [stem + last.surface, stem + last.lemma];
    if (isClauseLike(run) && !vocabulary.lists(surface) && !vocabulary.lists(lemma)) return undefined;
    if (names.lists(surface)) return names.apply(begin(), last);
    const meaning = (candidates: Candidate[], frozen = false): Phrase | undefined => {
      if (candidates.length === 0) return undefined;
      const phrase = begin();
      if (frozen) phrase.features.set("frozen", true).set("lemma", surface);
      return this.choose(phrase, candidates, run);
    };
    const bySound = run.length === 1 && !UNRESPELLED.includes(last.pos[1] ?? "");
    return (
      (surface === lemma ? undefined : meaning(vocabulary.meanings(surface, ""), true)) ??
      meaning(vocabulary.meanings(lemma, last.pos[0] ?? "")) ??
      (bySound ? meaning(vocabulary.byReading(last)) : undefined)
    );
  }

  /** The phrase with those of the meanings that no `false-words` rule refuses, if any is left. */
  private choose(phrase: Phrase, candidates: Candidate[], run: Piece[]): Phrase | undefined {
    const verb = run.length > 2 ? run.at(-1)?.lemma : undefined;
    phrase.candidates = candidates.filter((choice) => {
      phrase.choice = choice;
      phrase.flag("repeats-verb", verb !== undefined && this.vocabulary.repeats(choice, verb));
      return !this.grammar.rules["false-words"].some((rule) => rule.test(phrase));
    });
    chooseAlone(phrase, this.grammar);
    return phrase.choice && phrase;
  }

  /** A word that nothing lists is kept as a literal, a name or a pinned word. */
  private unknown(pieces: Piece[], start: number): Head {
    const token = pieces[start] as Piece;
    const { surface, lemma, reading, inner } = token;
    const [major = "", minor] = token.pos;
    const phrase = new Phrase();
    phrase.text = surface;
    if (inner) return { phrase, length: 1 };
    if (minor === SUBPOS.verbalNoun && pieces[start + 1]?.lemma === LIGHT_VERB) {
      phrase.content = { word: { ja: { lemma: lemma + LIGHT_VERB, pos: "verb" } } };
      return { phrase, length: 2 };
    }
    if (countJapanese(lemma) === 0) {
      phrase.content = { literal: lemma };
      phrase.features.set("name", true);
    } else if (minor === SUBPOS.proper || (!reading && /^[ァ-ー・]+$/.test(surface))) {
      this.names.apply(phrase, token);
    } else {
      const pos = PINNED_POS[major] ?? (minor === SUBPOS.adjectivalNoun ? "adjective" : "noun");
      phrase.content = { word: { ja: { lemma, pos, ...(reading && { reading: lemmaReading(token) }) } } };
    }
    return { phrase, length: 1 };
  }
}
