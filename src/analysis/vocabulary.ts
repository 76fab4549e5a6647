import { append, asList, Cache, tokens } from "../collections.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { type Features, parseFeatures, parseSpelling } from "../lexicon/word-records.ts";
import { regExpOf } from "../text-patterns.ts";
import { expectSense } from "./effects.ts";
import { type Grammar, inTable, spellingsOf } from "./grammar.ts";
import { lemmaReading, toHiragana, toKatakana } from "./kana.ts";
import type { Candidate } from "./phrase.ts";
import { POS } from "./tags.ts";
import type { Token } from "./tokens.ts";

/** A word of the analysis tables weighs as much as a very frequent sense. */
const LISTED_WEIGHT = 8;
/** A sense that generation says with this word only in a collocation is seldom what the word means. */
const MOST_COLLOCATE_WEIGHT = 3;
/** A longer run of text is a phrase, which has no partner to be looked for. */
const LONGEST_PAIRED_VERB = 5;
/** In kana. Words that only sound alike are different words, and those no longer than this sound alike most often. */
const SHORT_READING = 3;
const PARTNERS = ["intransitive", "transitive"];

/** Finds what a Japanese word may mean: in the analysis tables, and in the dictionary that generation uses. */
export class Vocabulary {
  private readonly lexicon: Lexicon;
  private readonly listed = new Map<string, string[]>();
  private readonly standard = new Map<string, string[]>();
  private readonly respellings: { pos?: string; from: RegExp; to: string; cost?: number; features: Features }[];
  private readonly alternations: [ending: string, partner: string][];
  /** Only spellings that are words, so the dictionary bounds it and the many that are not cannot crowd them out. */
  private readonly spelled = new Map<string, Candidate[]>();
  private readonly found = new Cache<Candidate[]>();

  constructor(lexicon: Lexicon, { table }: Grammar) {
    this.lexicon = lexicon;
    for (const [key, lines] of Object.entries(table.words ?? {}))
      for (const lemma of spellingsOf(key)) for (const line of asList(lines)) append(this.listed, lemma, line);
    for (const [line, lemmas] of Object.entries(table.meanings ?? {}))
      for (const lemma of spellingsOf(lemmas)) append(this.listed, lemma, line);
    for (const [lemma, others] of Object.entries(table.spellings ?? {}))
      for (const other of spellingsOf(others)) append(this.standard, other, lemma);
    this.respellings = (table.respellings ?? []).map((rule) => ({
      ...rule,
      from: inTable("respellings", rule.from, () => regExpOf(rule.from)),
      features: parseFeatures(tokens(rule.set)),
    }));
    this.alternations = Object.entries(table["verb-endings"] ?? {}).flatMap(([ending, others]) =>
      tokens(others).flatMap((other): [string, string][] => [
        [ending, other],
        [other, ending],
      ]),
    );
  }

  /** The meanings of a spelling, and of the words to which regular respellings lead from that part of speech. */
  meanings(text: string, pos: string): Candidate[] {
    return this.found.get(`${text} ${pos}`, () => {
      const direct = pos === POS.verb ? this.verb(text) : this.spelledAs(text);
      const respelled = this.respellings
        .filter((rule) => (rule.pos ?? pos) === pos && rule.from.test(text))
        .flatMap(({ from, to, cost = 0, features }) =>
          this.spelledAs(text.replace(from, to)).map((each) => altered(each, { respelled: true, ...features }, cost)),
        );
      return [...direct, ...respelled].sort((a, b) => b.weight - a.weight);
    });
  }

  /** Whether the analysis tables spell it, which costs no look-up in the dictionary. */
  lists(text: string): boolean {
    return this.listed.has(text) || this.standard.has(text);
  }

  /** The meanings of a token that the dictionary has only in another script. */
  byReading(token: Token): Candidate[] {
    const reading = lemmaReading(token);
    const kanji = token.lemma.match(/\p{sc=Han}/gu) ?? [];
    const inKana = kanji.length === 0 || reading.length > SHORT_READING || toHiragana(token.lemma) !== kanji.join("");
    const sameKanji = (lemma: string): boolean => kanji.every((each) => lemma.includes(each));
    const others = new Set([
      ...(inKana ? [reading, toKatakana(reading)] : []),
      ...this.lexicon.spellings(reading).filter(sameKanji),
    ]);
    others.delete(token.lemma);
    return reading.length < 2 ? [] : [...others].flatMap((lemma) => this.meanings(lemma, token.pos[0] ?? ""));
  }

  /** Whether a word of several parts has the very headword that its verb has alone, as 手紙を書く has "write". */
  repeats({ sense, features }: Candidate, verb: string): boolean {
    return (
      !features.listed &&
      sense.concept.category === "verb" &&
      this.spelledAs(verb).some((each) => each.sense.lemma === sense.lemma && !each.features.collocate)
    );
  }

  /** A meaning as a table writes it: `SENSE flag key=value +effect`. */
  fromLine(lemma: string, line: string): Candidate {
    const [headword = "", ...items] = tokens(line);
    const sense = inTable("words", `${lemma}: ${line}`, () => expectSense(this.lexicon.concepts, headword));
    const known = this.lexicon
      .uses(lemma)
      .find((use) => use.sense.lemma === sense.lemma && use.sense.concept.category === sense.concept.category)
      ?.entry?.features;
    const features: Features = { ...known, listed: true, ...parseFeatures(items) };
    delete features.collocate;
    return this.candidate(lemma, sense, features, Number(features.weight ?? LISTED_WEIGHT));
  }

  private spelledAs(text: string): Candidate[] {
    const found =
      this.spelled.get(text) ?? [text, ...(this.standard.get(text) ?? [])].flatMap((lemma) => this.exactly(lemma));
    if (found.length > 0) this.spelled.set(text, found);
    return found;
  }

  private exactly(lemma: string): Candidate[] {
    const listed = (this.listed.get(lemma) ?? []).map((line) => this.fromLine(lemma, line));
    const known = this.lexicon.uses(lemma).map(({ sense, entry, origin }) => {
      const features: Features = { ...entry?.features, origin };
      const weight = Math.log1p(sense.count);
      return this.candidate(
        lemma,
        sense,
        features,
        features.collocate ? Math.min(weight, MOST_COLLOCATE_WEIGHT) : weight,
      );
    });
    return [...listed, ...known];
  }

  private candidate(lemma: string, sense: Sense, given: Features, weight: number): Candidate {
    const { category } = sense.concept;
    const { features } = this.lexicon.make(
      { lemma, features: { ...(category && { category }), ...given } },
      "dictionary",
    );
    return { sense, lemma, features, weight };
  }

  /** A verb's own meanings, and those that the dictionary lists under its transitive or intransitive partner. */
  private verb(text: string): Candidate[] {
    const found = [...this.spelledAs(text)];
    if (text.length > LONGEST_PAIRED_VERB) return found;
    for (const lemma of [text, ...(this.standard.get(text) ?? [])]) {
      for (const [ending, other] of this.alternations.filter(([each]) => lemma.endsWith(each))) {
        for (const partner of this.spelledAs(lemma.slice(0, -ending.length) + other)) {
          const kind = PARTNERS.find((each) => partnerLemma(partner.features[each]) === lemma);
          if (kind) found.push(altered(partner, { "said-as": kind }, 0));
        }
      }
    }
    return found;
  }
}

function altered(candidate: Candidate, features: Features, cost: number): Candidate {
  return { ...candidate, features: { ...candidate.features, ...features }, weight: candidate.weight - cost };
}

/** A partner is written `LEMMA/READING+flag`. */
function partnerLemma(feature: string | true | undefined): string | undefined {
  return typeof feature === "string" ? parseSpelling(feature.replace(/\+.*/, "")).lemma : undefined;
}
