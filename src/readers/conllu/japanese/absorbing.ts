// Words that a tree makes the head of a phrase, and that are only a part of the tail of the phrase before them.

import { hasFact, type Mapping } from "../mapping.ts";
import type { Token } from "../tree.ts";
import { type Phrase, startOf } from "./phrases.ts";
import { type Ending, inflects, readTail } from "./tails.ts";

/** こと, とき, 上. */
function isFormalNoun(noun: Token, before: Phrase, merged: Phrase, mapping: Mapping): boolean {
  if (!mapping.lists("formal-noun", noun.form)) return false;
  const { known, endings } = readTail(merged, mapping);
  // An ending after the noun makes it a predicate in its own right, and one after a noun has nothing to inflect.
  const spoils = ({ units }: Ending): boolean =>
    units.includes(noun)
      ? readTail(before, mapping).endings.length === 0 && !inflects(before)
      : (units[0]?.position ?? 0) > noun.position;
  return known && !endings.some(spoils);
}

/** The ある of たことがある, the なる of なければならない. */
function completesEnding(word: Token, merged: Phrase, mapping: Mapping): boolean {
  const { known, endings } = readTail(merged, mapping);
  const ending = endings.find(({ units }) => units.indexOf(word) > 0);
  const row = ending && mapping.find("ending", ending.word);
  return known && row?.attributes !== undefined && !row.concept && !hasFact(row, "may-be-verb");
}

/** The phrase as it would be if its word were a part of the tail of the dependent directly before it. */
function mergedWith(phrase: Phrase, before: Phrase): Phrase {
  const others = phrase.children.filter((each) => each !== before);
  const children = [...others, ...before.children].sort((a, b) => startOf(a) - startOf(b));
  return { ...phrase, units: before.units, tail: [...before.tail, ...phrase.units, ...phrase.tail], children };
}

function adjoining(phrase: Phrase): Phrase | undefined {
  const before = phrase.children.findLast((each) => startOf(each) < startOf(phrase));
  const touches = [...(before?.units ?? []), ...(before?.tail ?? [])].some(
    ({ position }) => position === startOf(phrase) - 1,
  );
  return before && touches && phrase.units.length === 1 && !before.marks.has("comma") ? before : undefined;
}

export function absorbFunctionWords(phrase: Phrase, mapping: Mapping): Phrase {
  phrase.children = phrase.children.map((each) => absorbFunctionWords(each, mapping));
  const [[word], before] = [phrase.units, adjoining(phrase)];
  if (!word || !before) return phrase;
  const merged = mergedWith(phrase, before);
  if (isFormalNoun(word, before, merged, mapping) || completesEnding(word, merged, mapping)) return merged;
  // In 寝たほうがいい, the noun is a function word only together with the predicate after it.
  const earlier = mapping.lists("formal-noun", before.units[0]?.form ?? "") ? adjoining(merged) : undefined;
  const whole = earlier && mergedWith(merged, earlier);
  return whole && completesEnding(word, whole, mapping) ? whole : phrase;
}
