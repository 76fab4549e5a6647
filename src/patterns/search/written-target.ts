// The target side of a written pattern, as pieces and gaps, with a gap for each article that it leaves open.

import { tokens } from "../../collections.ts";
import { BARE } from "../bank/bank.ts";
import type { Atom } from "../notation/parse.ts";
import type { PatternRecord } from "../notation/pattern.ts";
import type { Unit } from "../units.ts";
import { type Application, distinct } from "./cube.ts";
import { articlesFor } from "./nouns.ts";
import type { Tools } from "./tools.ts";
import { NO_HEAD, type Word, type Wording } from "./wording.ts";

/** For each variable. */
export const KEPT_WORDINGS = 8;

/** An atom with the functions that follow it. */
interface Term {
  atom: Atom;
  forms: string[];
}

export function termsOf(atoms: readonly Atom[]): Term[] {
  const terms: Term[] = [];
  for (const atom of atoms) {
    if (atom.type === "function") terms.at(-1)?.forms.push(atom.text.slice(1));
    else terms.push({ atom, forms: [] });
  }
  return terms;
}

/** Takes the terms from left to right. */
export class TargetBuilder {
  private readonly tools: Tools;
  private readonly determiners: string[];
  private readonly pieces: (Word | number)[] = [];
  private readonly gaps: Wording[][] = [];
  private head = NO_HEAD;
  /** Where an article would go for the next noun, unless a determiner has been said. */
  private opening: number | undefined = 0;
  /** The last term was a noun variable with no function. */
  private afterNoun = false;

  constructor(tools: Tools) {
    this.tools = tools;
    this.determiners = tokens(tools.kit.table.target.determiners);
  }

  /** A literal, or the lemma of a verb. */
  addText(text: string, isLemma: boolean, forms: string[]): void {
    if (isLemma && forms.length === 0) this.claimHead();
    const words = isLemma ? [this.verb(text, forms[0])] : this.literal(text);
    this.pieces.push(...words);
    this.afterNoun = false;
    const last = words.at(-1)?.text ?? "";
    if (this.determiners.includes(last)) this.opening = undefined;
    else if (this.opening !== undefined || !this.tools.kit.forms.read(last, "adjective"))
      this.opening = this.pieces.length;
  }

  /** `last` is the last unit that the variable matched. */
  addVariable(name: string, forms: string[], given: Wording[], last: Unit | undefined): void {
    const { kit, inflection } = this.tools;
    const category = kit.table.target.variables[name];
    let wordings = forms.reduce((each, form) => inflection.apply(each, form), given);
    if (category === "verb" && forms.length === 0) this.claimHead();
    if (category === "noun" && !forms.includes("pron") && !forms.includes(BARE))
      wordings = this.addArticle(wordings, forms, last);
    this.pieces.push(this.gap(wordings));
    this.afterNoun = category === "noun" && forms.length === 0;
    const isDeterminer =
      category === "adjective" && wordings[0]?.words.some(({ text }) => this.determiners.includes(text));
    if (isDeterminer || forms.includes("poss")) this.opening = undefined;
    else if (category !== "adjective") this.opening = this.pieces.length;
  }

  application(record: PatternRecord): Application {
    const { pieces, head, gaps } = this;
    return { rule: this.tools.composer.rule(pieces, {}, head, () => record), promise: 0, gaps: () => gaps };
  }

  /** The first verb with no form of its own takes that of the whole. */
  private claimHead(): void {
    if (this.head === NO_HEAD) this.head = this.pieces.length;
  }

  private gap(wordings: Wording[]): number {
    return this.gaps.push(wordings) - 1;
  }

  /** Puts a choice of articles at the opening, if the noun takes one, and gives its wordings without any of their own. */
  private addArticle(wordings: Wording[], forms: string[], last: Unit | undefined): Wording[] {
    const { tools, opening, pieces } = this;
    if (opening !== undefined) {
      const articles = articlesFor(tools, last, wordings[0], pieces[opening - 1], forms);
      if (articles.length === 0) return wordings;
      pieces.splice(opening, 0, this.gap(articles));
      if (this.head >= opening) this.head++;
    }
    const bare = wordings.map((wording) => tools.inflection.withoutArticle(wording));
    return distinct(bare, KEPT_WORDINGS);
  }

  private verb(lemma: string, form = "base"): Word {
    const { composer, kit } = this.tools;
    return composer.word(kit.forms.verb(lemma, form), form === "base" || form === "present");
  }

  /** A verb that is written straight after a noun variable agrees with it, as in "after N1 turn N2". */
  private literal(text: string): Word[] {
    const { composer, kit } = this.tools;
    return kit.spelling.split(text).map((word, at) => {
      if (at > 0) return composer.word(word);
      const agrees = this.afterNoun && kit.forms.read(word, "verb") !== undefined;
      return composer.word(this.pieces.length === 0 ? kit.forms.usualCase(word) : word, agrees);
    });
  }
}
