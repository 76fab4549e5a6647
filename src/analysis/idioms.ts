import { tokens } from "../collections.ts";
import { unescapeText } from "../lexicon/word-records.ts";
import type { Grammar } from "./grammar.ts";
import type { Phrase } from "./phrase.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** Joins a predicate with a noun that makes one word with it, though other phrases stand between: 背がとても高い. */
export function joinIdioms(phrase: Phrase, grammar: Grammar, vocabulary: Vocabulary): void {
  for (const noun of phrase.dependents.toReversed()) {
    const rule = grammar.rules.idioms.find(({ test }) => test(noun));
    for (const joint of tokens(rule?.joints)) {
      const particle = joint === "$case" ? String(noun.get("case")) : unescapeText(joint);
      const lemma = `${noun.get("lemma")}${particle}${phrase.get("lemma")}`;
      const candidates = vocabulary
        .meanings(lemma, String(phrase.get("pos")))
        .filter((each) => !vocabulary.repeats(each, String(phrase.get("lemma"))));
      if (candidates.length === 0) continue;
      noun.leave();
      for (const dependent of noun.dependents.toReversed()) {
        phrase.govern(dependent);
        rule?.apply(dependent);
      }
      phrase.candidates = candidates;
      phrase.choice = candidates[0];
      phrase.content = undefined;
      phrase.features.set("lemma", lemma);
      break;
    }
  }
  for (const dependent of phrase.dependents) joinIdioms(dependent, grammar, vocabulary);
}
