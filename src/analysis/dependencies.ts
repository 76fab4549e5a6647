import { type Grammar, type Rule, totalScore } from "./grammar.ts";
import type { Phrase } from "./phrase.ts";

/** What a head loses for each nearer one that is also possible. */
const DISTANCE_COST = 1;

/** The phrases on which one may depend with no two dependencies crossing: the next, its head, and so on. */
export function reachable(phrase: Phrase): Phrase[] {
  const heads: Phrase[] = [];
  for (let head = phrase.next; head; head = head.head) heads.push(head);
  return heads;
}

/** Attaches a phrase to the best of some heads, if the rules allow any. */
export function attach(phrase: Phrase, heads: Phrase[], { rules }: Grammar): boolean {
  let best: { head: Phrase; rule: Rule; score: number } | undefined;
  let passed = 0;
  for (const head of heads) {
    phrase.head = head;
    phrase.flag("adjacent", head === phrase.next);
    const rule = rules.dependencies.find(({ test }) => test(phrase));
    if (!rule) continue;
    const score = (rule.score ?? 0) + totalScore(rules.preferences, phrase) - DISTANCE_COST * passed++;
    if (!best || score > best.score) best = { head, rule, score };
  }
  phrase.head = undefined;
  if (!best) return false;
  best.head.govern(phrase);
  if (best.head === phrase.next) phrase.features.set("adjacent", true);
  best.rule.apply(phrase);
  return true;
}

/** Gives each phrase its head, from the end of the sentence backwards. Returns the phrase that finds none, if any. */
export function parse(phrases: Phrase[], grammar: Grammar): Phrase | undefined {
  return phrases.slice(0, -1).findLast((phrase) => !attach(phrase, reachable(phrase), grammar));
}
