// Word-level patterns (section 4.1): one for each pair, with a variable for each word that has a counterpart. The
// word that stood there is kept, since it is the variable's semantic attribute and its surest translation.

import { BARE, type Bank, SCALE, SENTENCE, type Tables, targetVariable, wordVariable } from "../bank/bank.ts";
import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import { type AlignedPair, counterpart, isModified } from "./pair.ts";

/** In units. */
const LONGEST_WORD = 4;

interface Variable {
  name: string;
  from: number;
  to: number;
  first: number;
  last: number;
  form?: string;
}

function variablesOf(pair: AlignedPair, { shapes, forms, table: { target, modifiers } }: Kit): Variable[] {
  const { units, words, unitsOf, wordsOf, verbs } = pair;
  const articles = setOf(target.articles);
  const variables: Variable[] = [];
  for (let from = 0; from < units.length; from++) {
    const names = shapes.words.firstFits(units, from, LONGEST_WORD);
    for (let to = names.length - 1; to > from; to--) {
      const name = names[to];
      const found = name && counterpart(pair, from, to);
      const sound = units.slice(from, to).every(({ content }, index) => !content || wordsOf[from + index]?.length);
      if (!found || !sound || (units[from]?.kind === "verb" && !verbs[to - 1])) continue;
      let [first, last] = found;
      let form = verbs[to - 1]?.form;
      // An unaligned content word next to a variable is most likely part of it: "reading" in "reading room".
      const free = (at: number): boolean =>
        pair.invented[at] === true && !variables.some((other) => other.first <= at && at < other.last);
      const pronoun = forms.pronoun(words[first] as string);
      if (
        name === "N" &&
        !pronoun &&
        free(first - 1) &&
        !forms.read(words[first - 1] as string, "verb")?.forms.some((each) => each !== target.forms.ing)
      )
        first--;
      if (name === "V" && free(last)) last++;
      if (unitsOf[first - 1]?.length === 0 && articles.has(words[first - 1] as string)) first--;
      const cases = last - first === 1 ? pronoun : undefined;
      if (cases) {
        const order = units[to]?.kind === "genitive" ? ["poss", "base", "obj"] : ["base", "obj", "poss"];
        form = order.find((each) => cases.get(target.forms[each] ?? "") === words[first]);
      } else if (
        words[last] === target.possessive &&
        unitsOf[last]?.every((unit) => unit === to) &&
        units[to]?.kind === "genitive"
      ) {
        form = "poss";
        last++;
      }
      if (name === "N" && isModified(pair, from, first, setOf(modifiers))) form ??= BARE;
      variables.push({ name, from, to, first, last, form });
      from = to - 1;
      break;
    }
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
