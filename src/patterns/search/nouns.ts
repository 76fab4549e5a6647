// What a written pattern leaves open about a noun: its article (section 6.4), and the pronoun for it.

import { tokens } from "../../collections.ts";
import { setOf } from "../table.ts";
import type { Unit } from "../units.ts";
import type { Tools } from "./tools.ts";
import { byScore, type Word, type Wording } from "./wording.ts";

/** The articles that a noun could take, the likeliest first; none for a name, a pronoun or what has a determiner. */
export function articlesFor(
  tools: Tools,
  unit: Unit | undefined,
  noun: Wording | undefined,
  before: Word | number | undefined,
  forms: string[],
): Wording[] {
  const { composer, kit } = tools;
  const { articles, determiners, copulas } = kit.table.target;
  const texts = noun ? tools.inflection.withoutArticle(noun).words.map(({ text }) => text) : [];
  const [first = "", last = ""] = [texts[0], texts.at(-1)];
  const bare = setOf(kit.table.bare).has(unit?.kind ?? "") || !/^\p{Ll}/u.test(first);
  if (bare || kit.forms.pronoun(first) || setOf(determiners).has(first)) return [];
  const [definite = "", indefinite = ""] = tokens(articles);
  const countable = !forms.includes("pl") && kit.forms.articlesOf(last).includes(indefinite);
  const unspecific = countable ? indefinite : "";
  const predicate = typeof before === "object" && setOf(copulas).has(before.text);
  // A word such as "green" is an adjective first.
  const quality = kit.forms.frequency(last, "adjective") > kit.forms.frequency(last, "noun");
  const [usual, other] = predicate ? [unspecific, definite] : [definite, unspecific];
  const order = quality ? [""] : [usual, other];
  return order
    .map((text, rank) => composer.compose(composer.rule(text ? [composer.word(text)] : [], { rank })))
    .sort(byScore);
}

/** The pronoun that stands for a noun. */
export function standIn(tools: Tools, lemma: string): Wording[] {
  const { composer, kit, semantics, dictionary } = tools;
  const said = dictionary
    .words(lemma, "noun")
    .find(({ pieces: [word] }) => typeof word === "object" && kit.forms.pronoun(word.text));
  const [, pronoun = ""] =
    kit.table.target.standIns.find(([kind]) => !kind || semantics.distance([lemma], kind) === 0) ?? [];
  return [composer.compose(said ?? composer.rule([composer.word(pronoun)], {}))];
}
