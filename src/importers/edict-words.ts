// Turns the senses of an EDICT entry into word entries, one for each category in which the word can stand.

import { type Entry, parseEntry } from "../lexicon/word-records.ts";
import type { Category } from "../network/vocabulary.ts";
import { type EdictEntry, type EdictSense, type Gloss, readingsOf, type Spelling } from "./edict-lines.ts";

/** A Japanese word in one of its senses and one category. */
export interface GlossedWord {
  entry: Entry;
  category: Category;
  glosses: Gloss[];
  /** The glosses are nouns that name the act, as those of a する-verb usually are. */
  glossedAsNoun: boolean;
  /** How well the word suits neutral text in this sense; 0 is middling. */
  merit: number;
}

/** Spellings that are old or irregular, and senses that would be out of place in neutral text. */
const ODD_SPELLINGS = new Set("iK ik io oK ok rK sK sk gikun".split(" "));
const ODD_SENSES = new Set(
  "arch obs obsc rare dated sl net-sl m-sl vulg derog sens X hon hum pol fam col chn joc poet fem male id proverb litf".split(
    " ",
  ),
);
const NARROW_SENSES = new Set("abbr yoji on-mim Buddh sumo shogi mahj hanaf hist".split(" "));

/** What adds to a word's merit, on the scale of a link's strength. A sense loses by its place, down to the fourth. */
const MERIT = { common: 3, perPlace: -1.5, narrow: -1.5, loan: -0.5 };
const LAST_PLACE = 3;

const VERB_CLASS = /^(v1(-s)?|v5.*|vk|vz|vs-[is])$/;
const isKana = (text: string): boolean => /^[ぁ-ゖァ-ヺー]+$/.test(text);
const isUsual = ({ tags }: Spelling): boolean => !tags.some((tag) => ODD_SPELLINGS.has(tag));

/** Only a verb in る can be of two classes; the dictionary's shape rules tell the irregular ones. */
function verbFlags(lemma: string, parts: string[]): string {
  const regular = lemma.endsWith("る") && (parts.includes("v1") ? "ichidan" : parts.includes("v5r") && "godan");
  const [vi, vt] = [parts.includes("vi"), parts.includes("vt")];
  const objectless = (vi && !vt) || /[をが]./.test(lemma.replace(/がる$/, ""));
  return [regular, objectless ? "vi" : vi && "ergative"].filter(Boolean).join(" ");
}

/** Each use of a sense: its category, the text that is added to the word, and its flags. */
function usesOf(lemma: string, parts: string[]): [Category, string, string][] {
  const has = (...names: string[]): boolean => names.some((name) => parts.includes(name));
  if (parts.some((part) => VERB_CLASS.test(part))) return [["verb", "", verbFlags(lemma, parts)]];
  const uses: [Category, string, string][] = [];
  if (has("n")) uses.push(["noun", "", has("n-t", "n-adv") ? "adverbial" : ""]);
  if (has("vs")) uses.push(["verb", "する", verbFlags("", parts)]);
  const adjective = parts.find((part) => /^adj-(i|ix|na|no|pn|t)$/.test(part));
  if (adjective === "adj-t") uses.push(["adjective", "とする", "verb"]);
  else if (adjective)
    uses.push(["adjective", "", { "adj-na": "na", "adj-no": "no", "adj-pn": "fixed" }[adjective] ?? ""]);
  if (has("adv", "adv-to")) uses.push(["adverb", has("adv") ? "" : "と", ""]);
  return uses;
}

function meritOf(entry: EdictEntry, sense: EdictSense, rank: number, lemma: string): number {
  const narrow = sense.tags.some((tag) => NARROW_SENSES.has(tag)) || sense.parts.includes("exp");
  // A loan word is glossed by the word that it was borrowed from, even where Japanese uses a word of its own.
  const loan = /^[ァ-ヺー]+$/.test(lemma);
  const { common, perPlace } = MERIT;
  const blemishes = (narrow ? MERIT.narrow : 0) + (loan ? MERIT.loan : 0);
  return (entry.common ? common : 0) + perPlace * Math.min(rank, LAST_PLACE) + blemishes;
}

export function glossedWords(entry: EdictEntry): GlossedWord[] {
  const spelling = entry.spellings.find(isUsual)?.text;
  const reading = spelling && (readingsOf(entry, spelling).find(isUsual)?.text ?? spelling);
  // EDICT gives each spelling a line, and puts its tags before the first sense.
  const odd = entry.senses[0]?.tags.some((tag) => ODD_SPELLINGS.has(tag));
  if (!spelling || !reading || !isKana(reading) || odd || /[・=＝]/.test(spelling)) return [];
  return entry.senses.flatMap((sense, rank) => {
    // The tag of a dialect ends in "b:", as `ksb:` does.
    if (sense.tags.some((tag) => ODD_SENSES.has(tag) || tag.endsWith("b:"))) return [];
    const lemma = sense.tags.includes("uk") ? reading : spelling;
    return usesOf(lemma, sense.parts).map(([category, ending, flags]) => ({
      entry: parseEntry(`${lemma}${ending}${isKana(lemma) ? "" : `/${reading}${ending}`} ${flags}`),
      category,
      glosses: sense.glosses,
      glossedAsNoun: ending === "する" && !sense.glosses[0]?.text.startsWith("to "),
      merit: meritOf(entry, sense, rank, lemma),
    }));
  });
}
