// Evens out what Japanese parsers write of a single unit: tags, lemmas and spacing.

import { own, tokens } from "../../../collections.ts";
import type { Mapping } from "../mapping.ts";
import { newToken, type Token } from "../tree.ts";

const LATIN_EDGE = /^[\p{sc=Latin}\d]{2}$/u;

export const has = (unit: Token | undefined, flag: string): boolean => unit?.features.has(flag) === true;

/** The dictionary form in the writer's own spelling. */
export const writtenLemma = (unit: Token): string => unit.misc.get("Written") ?? unit.lemma;

export const isInflected = (unit: Token): boolean => unit.form !== writtenLemma(unit);

/** The table's flags for the parts of a tag. The conjugation stands in XPOS, in GiNZA's MISC, or in spaCy's FEATS. */
function readTag(unit: Token, { table }: Mapping): void {
  const tag = [unit.xpos, unit.misc.get("Inf"), unit.misc.get("Inflection"), ...unit.features].join();
  for (const part of tag.split(/[-,;=]/)) for (const flag of tokens(own(table.tags, part))) unit.features.add(flag);
}

function readLemma(unit: Token, mapping: Mapping): void {
  // The treebanks' lemma is UniDic's standard spelling. The one that the writer used is in the last column.
  const [reading, , , written] = unit.misc.get("UnidicInfo")?.split(",") ?? [];
  const standard = unit.lemma || unit.form;
  const usual = own(mapping.table.spellings, standard) ?? standard;
  unit.misc.set("Standard", standard);
  unit.misc.set("Written", written || (standard[0] === unit.form[0] ? standard : usual));
  if (reading) unit.misc.set("Reading", reading);
  const contraction = [...unit.features].flatMap((flag) => mapping.find(`contracted-${flag}`, unit.form) ?? [])[0];
  unit.lemma = contraction?.lemma ?? usual;
}

/** A point or comma between digits belongs to the number. */
function mendNumber(unit: Token, [before, after]: (Token | undefined)[], mapping: Mapping): void {
  const digits = [before, after].every((each) => /^\p{Nd}+$/u.test(each?.form ?? ""));
  if (digits && mapping.lists("inside-number", unit.form)) unit.upos = "NUM";
}

export function completeUnits(words: Token[], mapping: Mapping): void {
  const spacingGiven = words.some(({ spaceAfter }) => !spaceAfter);
  for (const [index, unit] of words.entries()) {
    const after = words[index + 1];
    unit.label = own(mapping.table.labels, unit.label) ?? unit.label;
    readTag(unit, mapping);
    readLemma(unit, mapping);
    mendNumber(unit, [words[index - 1], after], mapping);
    if (!spacingGiven) unit.spaceAfter = LATIN_EDGE.test(`${unit.form.at(-1)}${after?.form[0] ?? ""}`);
  }
}

export const isVerbal = ({ upos }: Token): boolean => upos === "VERB" || upos === "AUX";

/** UniDic has 行こう and だろう as one unit each. The ending becomes a unit of its own. */
export function fusedEnding(unit: Token, mapping: Mapping): Token[] {
  const form = unit.form.at(-1) ?? "";
  const fused = isVerbal(unit) && unit.form.length > 1 && isInflected(unit) && !writtenLemma(unit).endsWith(form);
  return fused && mapping.lists("fused-ending", form) ? [newToken(unit.position, { form, lemma: form })] : [];
}
