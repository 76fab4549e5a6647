// A pair of written sides, checked against each other and made ready for the index.

import { normaliseCharacters } from "../../analysis/tokens.ts";
import { tokens } from "../../collections.ts";
import { MadoError } from "../../errors.ts";
import { type ClauseLink, clauseLinkOf } from "../connectives.ts";
import { LEVELS, type Level, type PatternTable } from "../table.ts";
import { everyElement, expand, resolveTarget } from "./expand.ts";
import { type Atom, type Element, notationError, parseSide, type Variable } from "./parse.ts";

/** A pattern as people write it and as `mado patterns` shows it. */
export interface PatternText extends Partial<ClauseLink> {
  id?: string;
  ja: string;
  en: string;
}

export interface PatternRecord extends PatternText {
  level: Level;
}

export interface PlainPattern {
  record: PatternRecord;
  /** The source side, as the index spells it. */
  symbols: string[];
  variables: Variable[];
  targets: Atom[][];
}

export const literalSymbol = (text: string): string => `=${text}`;
export const lemmaSymbol = (lemma: string): string => `@${lemma}`;
export const functionSymbol = (name: string): string => `<${name}>`;
export const variableSymbol = (name: string): string => `<${name}>`;
export const BOUNDARY_SYMBOL = "</>";

const variablesIn = (elements: readonly Element[]): Variable[] =>
  everyElement(elements).filter((element) => element.type === "variable");

/** Says which side a fault is on, and turns its column into words, since a file's columns are not the pattern's. */
function onSide<T>(side: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MadoError)) throw error;
    throw new MadoError(error.code, `${side}, character ${error.place.column}: ${error.reason}`, {
      pointer: `/${side}`,
    });
  }
}

function checkPartners(own: Element[], other: Element[]): void {
  const numbers = new Set(variablesIn(other).map(({ number }) => number));
  const lone = variablesIn(own).find(({ number }) => !numbers.has(number));
  if (lone)
    throw notationError(`${lone.name}${lone.number} has no variable of its number on the other side`, lone.column);
}

function checkChoices(target: Element[], source: Element[]): void {
  for (const choice of everyElement(target)) {
    if (choice.type !== "choice" || choice.mark === undefined) continue;
    const fits = (each: Element): boolean =>
      each.type === "choice" && each.mark === choice.mark && each.options.length === choice.options.length;
    if (!everyElement(source).some(fits)) {
      throw notationError(
        `#${choice.mark} needs a choice of that number, with as many options, on the other side`,
        choice.column,
      );
    }
  }
}

function checkFunctions(atoms: Atom[]): void {
  atoms.forEach((atom, index) => {
    if (atom.type === "function" && (atoms[index - 1]?.type ?? "literal") === "literal") {
      throw notationError(`${atom.text} must follow a variable or a @word`, atom.column);
    }
  });
}

function symbolsOf(atoms: Atom[], stop: string): string[] {
  return atoms.flatMap((atom) => {
    if (atom.type === "variable") return [variableSymbol(atom.name)];
    if (atom.type === "function") return [functionSymbol(atom.text)];
    if (atom.type === "boundary") return [BOUNDARY_SYMBOL];
    const text = normaliseCharacters(atom.text);
    if (atom.type === "lemma") return [lemmaSymbol(text)];
    // The final stop is no part of a pattern, so that it may be written or left out.
    const bare = atom === atoms.at(-1) && text.endsWith(stop) ? text.slice(0, -stop.length) : text;
    return bare ? [literalSymbol(bare)] : [];
  });
}

/** A pattern with its level, and the clause link that it states or that the atoms of its first variant show. */
function recordOf(text: PatternText, source: Element[], atoms: Atom[], table: PatternTable): PatternRecord {
  const depths = variablesIn(source).map(({ name }) => LEVELS.indexOf(table.variables[name]?.level ?? "word"));
  const takesNoText = (atom: Atom): boolean =>
    atom.type === "boundary" || (atom.type === "function" && atom.text.startsWith("^"));
  const elements = atoms
    .filter((atom) => !takesNoText(atom))
    .map((atom) =>
      atom.type === "variable"
        ? { predicate: tokens(table.predicates).includes(atom.name) }
        : { text: atom.text, predicate: atom.type !== "literal" },
    );
  return { level: LEVELS[Math.max(0, ...depths)] as Level, ...clauseLinkOf(elements, table, text.connective), ...text };
}

export function compilePattern(text: PatternText, table: PatternTable): PlainPattern[] {
  const sides = {
    ja: { source: true, variables: Object.keys(table.variables), functions: Object.keys(table.functions) },
    en: {
      source: false,
      variables: Object.keys(table.target.variables),
      functions: Object.keys(table.target.forms).map((name) => `^${name}`),
    },
  };
  const source = onSide("ja", () => parseSide(text.ja.normalize("NFKC"), sides.ja));
  const target = onSide("en", () => parseSide(text.en, sides.en));
  onSide("en", () => checkPartners(target, source));
  onSide("en", () => checkChoices(target, source));
  onSide("ja", () => checkPartners(source, target));
  const variants = onSide("ja", () => expand(source));
  const record = recordOf(text, source, variants[0]?.atoms ?? [], table);
  return variants.flatMap((variant) => {
    const variables = variablesIn(variant.atoms);
    const again = variables.find(({ number }, index) => variables.findIndex((each) => each.number === number) < index);
    onSide("ja", () => {
      if (again) throw notationError(`the number of ${again.name}${again.number} is used twice`, again.column);
    });
    const targets = onSide("en", () => resolveTarget(target, variant));
    onSide("en", () => targets.forEach(checkFunctions));
    const symbols = symbolsOf(variant.atoms, table.stop);
    return symbols.some((symbol) => symbol !== BOUNDARY_SYMBOL) ? [{ record, symbols, variables, targets }] : [];
  });
}
