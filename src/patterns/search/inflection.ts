// The functions of the target side (sections 5.5.2 and 7.6.2), applied to the wording of a variable.

import { own, tokens } from "../../collections.ts";
import { BARE, HEAD } from "../bank/bank.ts";
import type { Kit } from "../kit.ts";
import { byScore, type Composer, NO_HEAD, type Word, type Wording } from "./wording.ts";

const AGREEING = ["base", "present"];

export class Inflection {
  private readonly kit: Kit;
  private readonly composer: Composer;
  private readonly articles: string[];
  private readonly verbs = new WeakMap<Word, Map<string, Word>>();
  private readonly verbForms: string[];

  constructor(kit: Kit, composer: Composer) {
    this.kit = kit;
    this.composer = composer;
    this.articles = tokens(kit.table.target.articles);
    this.verbForms = tokens(kit.table.target.verbForms);
  }

  private verb(wording: Wording, form: string, wrongForm = 0): Wording {
    const { words, head } = wording;
    const lemma = words[head] as Word;
    const known = this.verbs.get(lemma) ?? new Map<string, Word>();
    const word = known.get(form) ?? this.composer.word(this.kit.forms.verb(lemma.text, form), AGREEING.includes(form));
    this.verbs.set(lemma, known.set(form, word));
    if (word === lemma && !wrongForm) return { ...wording, head: NO_HEAD };
    return this.composer.reword(wording, words.with(head, word), { wrongForm });
  }

  /** Puts other words in place of the last. */
  private ending(wording: Wording, ...texts: string[]): Wording {
    return this.composer.reword(wording, [
      ...wording.words.slice(0, -1),
      ...texts.map((text) => this.composer.word(text)),
    ]);
  }

  withoutArticle(wording: Wording): Wording {
    const [first, ...rest] = wording.words;
    return rest.length > 0 && this.articles.includes(first?.text ?? "") ? this.composer.reword(wording, rest) : wording;
  }

  private nominal(wording: Wording, form: string): Wording {
    const { forms, table } = this.kit;
    const { possessive, degrees } = table.target;
    if (form === BARE) return this.withoutArticle(wording);
    const last = wording.words.at(-1)?.text ?? "";
    const name = own(table.target.forms, form) ?? "";
    const cases = wording.words.length === 1 ? forms.pronoun(last) : undefined;
    if (cases) return this.ending(wording, cases.get(name) ?? last);
    if (form === "poss") return last === possessive ? wording : this.ending(wording, last, possessive);
    if (form === "pl")
      return this.ending(wording, forms.paradigm(forms.read(last, "noun")?.lemma ?? last, "noun").get(name) ?? last);
    const degree = own(degrees, form);
    if (!degree) return wording;
    const graded = forms.word(last, "adjective").features.graded && forms.paradigm(last, "adjective").get(name);
    return graded ? this.ending(wording, graded) : this.ending(wording, degree, last);
  }

  private one(wording: Wording, form: string | undefined): Wording[] {
    if (wording.head >= 0) {
      if (form === HEAD) return [wording];
      if (form && this.verbForms.includes(form)) return [this.verb(wording, form)];
      return this.verbForms.slice(0, 2).map((each) => this.verb(wording, each, 1));
    }
    if (form === undefined) return [wording];
    const pronoun = wording.words.length === 1 && this.kit.forms.pronoun(wording.words[0]?.text ?? "");
    const verbal = form === HEAD || this.verbForms.includes(form);
    if (verbal && !pronoun) return [this.composer.reword(wording, wording.words, { wrongForm: 1 })];
    return [this.nominal(wording, form)];
  }

  /** The wordings in a form, best first. With none named, a verb may take either of the plain ones. */
  apply(wordings: readonly Wording[], form: string | undefined): Wording[] {
    const inflected: Wording[] = [];
    for (const wording of wordings) inflected.push(...this.one(wording, form));
    return inflected.sort(byScore);
  }
}
