// What is done with a sentence that will not parse (Kikuchi and Kojima).

import { attach, parse, reachable } from "./dependencies.ts";
import { type Grammar, totalScore } from "./grammar.ts";
import { Phrase } from "./phrase.ts";
import { chain } from "./phrases.ts";

/** A sentence is split after each phrase whose boundary scores at least this. */
const SPLITTING_SCORE = 5;

/** Returns a function that undoes all that parsing does to the phrases. */
function checkpoint(phrases: Phrase[]): () => void {
  const saved = phrases.map((phrase) => ({ phrase, features: [...phrase.features] }));
  return () => {
    for (const { phrase, features } of saved) {
      phrase.leave();
      phrase.features = new Map(features);
    }
  };
}

/** Section 3: the predicate left out after a phrase whose case a later predicate has already given away. */
function temporaryAfter(stuck: Phrase, { rules }: Grammar): Phrase | undefined {
  for (const sister of reachable(stuck)) {
    stuck.head = sister;
    const rule = rules.ellipses.find(({ test }) => test(stuck));
    stuck.head = undefined;
    if (!rule) continue;
    const temporary = new Phrase();
    temporary.text = sister.text;
    temporary.content = { temporary: true };
    temporary.features = new Map(sister.features);
    temporary.candidates = sister.candidates;
    temporary.choice = sister.choice;
    rule.apply(temporary);
    return temporary;
  }
  return undefined;
}

function leaveUndefined(phrase: Phrase, head: Phrase, relation: string): void {
  head.govern(phrase);
  phrase.relation = relation;
  phrase.features.set("undefined", true);
  phrase.warnings.push({ code: "undefined-arc", message: `"${phrase.text}" depends on nothing that the rules allow` });
}

/** Section 4: a phrase now looks for its head inside its own segment, and only a segment's last phrase beyond it. */
function parseInSegments(phrases: Phrase[], grammar: Grammar): void {
  const main = phrases.at(-1) as Phrase;
  let segment = [main];
  for (const phrase of phrases.slice(0, -1).reverse()) {
    const closes = totalScore(grammar.rules.boundaries, phrase) >= SPLITTING_SCORE;
    const heads = reachable(phrase).filter((head) => closes || segment.includes(head));
    if (!attach(phrase, heads, grammar)) {
      if (closes) leaveUndefined(phrase, main, "undefined-far");
      else leaveUndefined(phrase, heads[0] ?? main, "undefined-near");
    }
    segment = closes ? [phrase] : [phrase, ...segment];
  }
}

/** Parses a sentence whatever it takes: as it stands, else with temporary nodes, else in segments. */
export function parseWithRecovery(given: Phrase[], grammar: Grammar): void {
  const phrases = [...given];
  for (;;) {
    const undo = checkpoint(phrases);
    const stuck = parse(phrases, grammar);
    if (!stuck) return;
    const supplied = stuck.content?.temporary || stuck.next?.content?.temporary;
    const temporary = supplied ? undefined : temporaryAfter(stuck, grammar);
    undo();
    if (!temporary) break;
    phrases.splice(phrases.indexOf(stuck) + 1, 0, temporary);
    chain(phrases);
  }
  parseInSegments(phrases, grammar);
}
