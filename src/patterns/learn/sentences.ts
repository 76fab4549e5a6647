// Word-level patterns (section 4.1): one for each pair, with a variable for each word that has a counterpart. The
// word that stood there is kept, since it is the variable's semantic attribute and its surest translation.

import { BARE, type Bank, SCALE, SENTENCE, type Tables, targetVariable, wordVariable } from "../bank/bank.ts";
import type { Kit } from "../kit.ts";
import { LONGEST_WORD, setOf } from "../table.ts";
import { type AlignedPair, type Counterparts, counterpart, isModified } from "./pair.ts";

interface Variable extends Counterparts {
  name: string;
  form?: string;
}

/** Takes in an article, and an unaligned content word that is most likely part of it: "reading" in "reading room". */
function widen(variable: Variable, pair: AlignedPair, earlier: Variable[], { forms, table: { target } }: Kit): void {
  const { words, unitsOf, invented } = pair;
  const wordAt = (at: number): string => words[at] as string;
  const free = (at: number): boolean =>
    invented[at] === true && !earlier.some(({ first, last }) => first <= at && at < last);
  const isVerb = (at: number): boolean =>
    forms.read(wordAt(at), "verb")?.forms.some((form) => form !== target.forms.ing) === true;
  const { name, first, last } = variable;
  if (name === "N" && !forms.pronoun(wordAt(first)) && free(first - 1) && !isVerb(first - 1)) variable.first--;
  if (name === "V" && free(last)) variable.last++;
  const before = variable.first - 1;
  if (unitsOf[before]?.length === 0 && setOf(target.articles).has(wordAt(before))) variable.first--;
}

/** Notes the case of a pronoun, a possessive ending, which it takes in, or that a noun can have no article. */
function settleForm(variable: Variable, pair: AlignedPair, { forms, table: { target, modifiers } }: Kit): void {
  const { units, words, unitsOf } = pair;
  const { name, from, to, first, last } = variable;
  const genitive = units[to]?.kind === "genitive";
  const cases = last - first === 1 ? forms.pronoun(words[first] as string) : undefined;
  if (cases) {
    const order = genitive ? ["poss", "base", "obj"] : ["base", "obj", "poss"];
    variable.form = order.find((each) => cases.get(target.forms[each] ?? "") === words[first]);
  } else if (genitive && words[last] === target.possessive && unitsOf[last]?.every((unit) => unit === to)) {
    variable.form = "poss";
    variable.last++;
  }
  if (name === "N" && isModified(pair, from, first, setOf(modifiers))) variable.form ??= BARE;
}

/** The longest word that starts at a unit and has a counterpart. */
function variableAt(from: number, pair: AlignedPair, { shapes }: Kit): Variable | undefined {
  const { units, wordsOf, verbs } = pair;
  const names = shapes.words.firstFits(units, from, LONGEST_WORD);
  for (let to = names.length - 1; to > from; to--) {
    const name = names[to];
    const found = name && counterpart(pair, from, to);
    const linked = units.slice(from, to).every(({ content }, index) => !content || wordsOf[from + index]?.length);
    if (!found || !linked || (units[from]?.kind === "verb" && !verbs[to - 1])) continue;
    return { name, from, to, first: found[0], last: found[1], form: verbs[to - 1]?.form };
  }
  return undefined;
}

function variablesOf(pair: AlignedPair, kit: Kit): Variable[] {
  const variables: Variable[] = [];
  for (let from = 0; from < pair.units.length; ) {
    const variable = variableAt(from, pair, kit);
    from = variable?.to ?? from + 1;
    if (!variable) continue;
    widen(variable, pair, variables, kit);
    settleForm(variable, pair, kit);
    variables.push(variable);
  }
  return variables;
}

export function learnSentences(
  pairs: readonly AlignedPair[],
  kit: Kit,
  bank: Bank,
): Pick<Tables, "sentences" | "fillers"> {
  const sourceOf = (symbols: string[]): number => bank.sources.insert(symbols.map((each) => bank.symbols.ensure(each)));
  const targetOf = (words: string[]): number => bank.targets.insert(words.map((each) => bank.words.ensure(each)));
  const fillers: [number, number][] = [];
  const rows = pairs.map((pair) => {
    const { units, words, lost, invented } = pair;
    const variables = variablesOf(pair, kit);
    const row = { fillers: fillers.length, words: 0, dropped: 0, inserted: 0 };
    const symbols = units.flatMap(({ symbol }, at) => {
      const variable = variables.find(({ from, to }) => from <= at && at < to);
      if (variable) return at === variable.from ? [wordVariable(variable.name)] : [];
      if (lost[at]) row.dropped++;
      return [symbol];
    });
    const pieces = words.flatMap((word, at) => {
      const index = variables.findIndex(({ first, last }) => first <= at && at < last);
      if (index >= 0) return at === variables[index]?.first ? [targetVariable(index, variables[index]?.form)] : [];
      if (invented[at]) row.inserted++;
      row.words += Math.round((pair.wordScores[at] as number) * SCALE);
      return [word];
    });
    for (const { from, to, first, last } of variables) {
      fillers.push([sourceOf(units.slice(from, to).map(({ symbol }) => symbol)), targetOf(words.slice(first, last))]);
    }
    return { ...row, source: sourceOf([SENTENCE, ...symbols]), target: targetOf(pieces) };
  });
  rows.sort((a, b) => a.source - b.source);
  const column = (name: keyof (typeof rows)[number]): Int32Array => Int32Array.from(rows, (row) => row[name]);
  return {
    sentences: {
      source: column("source"),
      target: column("target"),
      fillers: column("fillers"),
      words: column("words"),
      dropped: column("dropped"),
      inserted: column("inserted"),
    },
    fillers: {
      source: Int32Array.from(fillers, ([source]) => source),
      target: Int32Array.from(fillers, ([, target]) => target),
    },
  };
}
