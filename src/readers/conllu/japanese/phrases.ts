// Groups a Japanese tree's short units into phrases (bunsetsu): a word, and the particles and endings after it.

import { tokens } from "../../../collections.ts";
import { hasFact, type Mapping } from "../mapping.ts";
import { ancestors, child, labelled, type Sentence, type Token } from "../tree.ts";
import { completeUnits, fusedEnding, isInflected, isVerbal } from "./units.ts";

export interface Phrase {
  /** The units that make the word. */
  units: Token[];
  /** Its particles, auxiliaries and formal nouns. */
  tail: Token[];
  label: string;
  children: Phrase[];
  /** The flags of the punctuation after it: `comma`, `closing`, `question` and so on. */
  marks: Set<string>;
}

export const startOf = (phrase: Phrase): number => phrase.units[0]?.position ?? 0;

function isFunctionWord(unit: Token, before: Token | undefined, mapping: Mapping): boolean {
  // 読み続ける, 読みやすい: parsers differ over which of the two is the head.
  const stem = before && (isVerbal(before) || before.upos === "ADJ") && isInflected(before);
  if (stem && hasFact(mapping.find("ending", unit.lemma), "after-stem")) return true;
  const { head } = unit;
  if (!head?.head || head.position > unit.position || unit.features.has("suffix")) return false;
  if (labelled(unit, "fixed")) return !labelled(head, "cc", "advmod");
  return labelled(unit, "case", "mark", "aux", "cop") || child(unit, "fixed") !== undefined;
}

function continuesWord(unit: Token, before: Token): boolean {
  if (unit.features.has("suffix") || before.features.has("prefix") || labelled(unit, "fixed")) return true;
  if (unit.upos === "NUM" && before.upos === "NUM") return true;
  const leads = (before.head?.position ?? 0) > before.position;
  if (leads && labelled(before, "compound", "nummod", "flat")) return true;
  if (labelled(unit, "compound", "flat") && (unit.head?.position ?? 0) < unit.position) return true;
  const nouns = [before, unit].every(({ features }) => features.has("uninflected"));
  if (nouns) return leads && labelled(before, "nmod", "amod");
  // A verb's stem makes a compound with the verb after it.
  const stem = before.upos === "VERB" && isInflected(before);
  return stem && unit.upos === "VERB" && (before.head === unit || unit.head === before);
}

/** Whether the phrase, with what depends on it, stands between quotation marks. */
export function isEnclosed(phrase: Phrase): boolean {
  let first: Phrase | undefined = phrase;
  while (first && !first.marks.has("opening")) first = first.children[0];
  return first !== undefined && phrase.marks.has("closing");
}

/** The last conjunct carries the particle, so it becomes the head. */
function headFinal(phrase: Phrase): Phrase {
  phrase.children = phrase.children.map(headFinal);
  const later = phrase.children.filter((each) => each.label === "conj" && startOf(each) > startOf(phrase));
  const last = later.pop();
  if (!last) return phrase;
  phrase.children = phrase.children.filter((each) => each !== last && !later.includes(each));
  last.children.unshift(phrase, ...later);
  [last.label, phrase.label] = [phrase.label, "conj"];
  return last;
}

/** The phrases in their order, and the one that each unit belongs to. Punctuation belongs to none. */
function segment(words: Token[], mapping: Mapping): { phrases: Phrase[]; owners: Map<Token, Phrase> } {
  const owners = new Map<Token, Phrase>();
  const phrases: Phrase[] = [];
  let open: Phrase | undefined;
  let opening = false;
  for (const [index, unit] of words.entries()) {
    const before = open?.units.at(-1);
    const mark = unit.upos === "NUM" ? undefined : mapping.find("punctuation", unit.form);
    const symbol = unit.upos === "PUNCT" && !mark && words[index + 1]?.upos !== "PUNCT";
    const insideWord = symbol && before !== undefined && labelled(before, "compound", "nummod");
    let phrase = phrases.at(-1);
    if ((mark || unit.upos === "PUNCT" || unit.upos === "SPACE") && !insideWord) {
      if (hasFact(mark, "opening")) opening = true;
      else for (const flag of tokens(mark?.facts)) phrase?.marks.add(flag);
      open = undefined;
      continue;
    }
    if (phrase && isFunctionWord(unit, words[index - 1], mapping)) {
      phrase.tail.push(unit);
      // A comma inside the phrase is not the one after it.
      phrase.marks.delete("comma");
      open = undefined;
    } else {
      if (!phrase || !before || !(insideWord || continuesWord(unit, before))) {
        phrase = { units: [], tail: [], label: "", children: [], marks: new Set(opening ? ["opening"] : []) };
        opening = false;
        phrases.push(phrase);
      }
      phrase.units.push(unit);
      open = phrase;
    }
    owners.set(unit, phrase);
    phrase.tail.push(...fusedEnding(unit, mapping));
  }
  return { phrases, owners };
}

/** The phrases at the roots of the sentence. Each phrase depends as its highest unit does. */
export function groupPhrases({ words }: Sentence, mapping: Mapping): Phrase[] {
  completeUnits(words, mapping);
  const { phrases, owners } = segment(words, mapping);
  const roots: Phrase[] = [];
  for (const phrase of phrases) {
    const members = [...phrase.tail.filter((unit) => owners.has(unit)), ...phrase.units];
    const highest = members.reduce((a, b) => (ancestors(b).length <= ancestors(a).length ? b : a));
    phrase.label = highest.label;
    const [governor] = ancestors(highest).flatMap((each) => owners.get(each) ?? []);
    (governor?.children ?? roots).push(phrase);
  }
  return roots.map(headFinal);
}
