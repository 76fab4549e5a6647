// Groups a Japanese tree's short units into phrases (bunsetsu): a word, and the particles and endings after it.

import { own, tokens } from "../../../collections.ts";
import type { Mapping } from "../mapping.ts";
import { ancestors, child, labelled, type Sentence, type Token } from "../tree.ts";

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

/** The flags that the table gives the parts of the word's tag, such as `suffix` and `proper`. */
function completeUnit(unit: Token, { table }: Mapping): void {
  const tag = `${unit.xpos}-${unit.misc.get("Inflection") ?? ""}`;
  for (const part of tag.split(/[-,;]/)) for (const flag of tokens(own(table.tags, part))) unit.features.add(flag);
  // The treebanks' lemma is UniDic's standard spelling. The one that the writer used is in the last column.
  const [reading, , , written] = unit.misc.get("UnidicInfo")?.split(",") ?? [];
  const lemma = unit.lemma || unit.form;
  unit.lemma = own(table.spellings, lemma) ?? lemma;
  if (written) unit.misc.set("Written", written);
  if (reading) unit.misc.set("Reading", reading);
  unit.label = own(table.labels, unit.label) ?? unit.label;
}

function isFunctionWord(unit: Token): boolean {
  const { head } = unit;
  if (!head?.head || head.position > unit.position || unit.features.has("suffix")) return false;
  if (labelled(unit, "fixed")) return isFunctionWord(head) || !labelled(head, "cc", "advmod");
  return labelled(unit, "case", "mark", "aux", "cop") || child(unit, "fixed") !== undefined;
}

function continuesWord(unit: Token, before: Token): boolean {
  if (unit.features.has("suffix") || before.features.has("prefix") || labelled(unit, "fixed")) return true;
  if (labelled(before, "compound", "nummod", "flat") && (before.head?.position ?? 0) > before.position) return true;
  if (labelled(unit, "compound", "flat") && (unit.head?.position ?? 0) < unit.position) return true;
  // The stem of a verb or adjective, and a verb that makes a compound with it.
  const stem = before.upos === "VERB" || (before.upos === "ADJ" && before.lemma.startsWith(before.form));
  return (
    stem &&
    before.head === unit &&
    unit.upos === "VERB" &&
    unit.features.has("dependent") &&
    before.form !== before.lemma
  );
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

/** The phrases at the roots of the sentence. */
export function groupPhrases({ words }: Sentence, mapping: Mapping): Phrase[] {
  for (const unit of words) completeUnit(unit, mapping);
  const owners = new Map<Token, Phrase>();
  const phrases: Phrase[] = [];
  const ownerAbove = (unit: Token): Phrase | undefined => ancestors(unit).flatMap((each) => owners.get(each) ?? [])[0];
  let open: Phrase | undefined;
  for (const [index, unit] of words.entries()) {
    const before = open?.units.at(-1);
    const mark = mapping.find("punctuation", unit.form);
    const symbol = unit.upos === "PUNCT" && !mark && words[index + 1]?.upos !== "PUNCT";
    const insideWord = symbol && before !== undefined && labelled(before, "compound", "nummod");
    const governor = isFunctionWord(unit) ? ownerAbove(unit) : undefined;
    if ((mark || unit.upos === "PUNCT" || unit.upos === "SPACE") && !insideWord) {
      for (const flag of tokens(mark?.facts)) phrases.at(-1)?.marks.add(flag);
      open = undefined;
    } else if (governor) {
      governor.tail.push(unit);
      owners.set(unit, governor);
      open = undefined;
    } else {
      if (!open || !before || !(insideWord || continuesWord(unit, before))) {
        open = { units: [], tail: [], label: "", children: [], marks: new Set() };
        phrases.push(open);
      }
      open.units.push(unit);
      owners.set(unit, open);
    }
  }
  const roots: Phrase[] = [];
  for (const phrase of phrases) {
    const highest = phrase.units.reduce((a, b) => (ancestors(b).length <= ancestors(a).length ? b : a));
    phrase.label = highest.label;
    (ownerAbove(highest)?.children ?? roots).push(phrase);
  }
  return roots.map(headFinal);
}
