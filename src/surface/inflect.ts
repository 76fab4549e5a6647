import { Cache, own } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import type { Word } from "../lexicon/word.ts";
import { type Paradigm, parseSpelling } from "../lexicon/word-records.ts";
import { EDGES, type Morph } from "./morph.ts";

interface Spelling {
  lemma: string;
  reading?: string;
}

type Change = [pattern: RegExp, replacement: string];

function change(text: string, changes: Change[]): string | undefined {
  const found = changes.find(([pattern]) => pattern.test(text));
  return found && text.replace(...found);
}

/** Gives every form of a word, by the paradigm that its `class` names. The decoder picks among them. */
export class Inflector {
  private readonly paradigms: Record<string, Paradigm>;
  private readonly compiled = new Cache<Map<string, Change[]>>();
  private readonly cache = new WeakMap<Word, Morph[]>();

  constructor(paradigms: Record<string, Paradigm>) {
    this.paradigms = paradigms;
  }

  morphs(word: Word): Morph[] {
    let morphs = this.cache.get(word);
    if (!morphs) {
      const { left, right, attach, capitalize, verbatim } = word.features;
      morphs = [...this.forms(word)].map(([form, { lemma, reading }]) => ({
        text: lemma,
        reading,
        left: String(left ?? EDGES.left),
        right: form === EDGES.right ? String(right ?? form) : form,
        attachLeft: attach === "left" || attach === "both",
        attachRight: attach === "right" || attach === "both",
        capitalizes: capitalize === true,
        verbatim: verbatim === true,
        joint: undefined,
      }));
      this.cache.set(word, morphs);
    }
    return morphs;
  }

  /** A feature with a form's name overrides that form; else a compound follows its base; else the paradigm decides. */
  private forms(word: Word): Map<string, Spelling> {
    const { class: name, "before-base": before = "", "after-base": after = "" } = word.features;
    const inherited = word.base && this.forms(word.base);
    const forms = new Map<string, Spelling>([
      [EDGES.right, word.base ? { lemma: `${before}${word.base.lemma}${after}` } : word],
    ]);
    for (const [form, changes] of typeof name === "string" ? this.paradigm(name) : []) {
      const given = word.features[form];
      const base = inherited?.get(form);
      if (typeof given === "string") forms.set(form, parseSpelling(given));
      else if (base) forms.set(form, { lemma: `${before}${base.lemma}${after}` });
      else {
        const lemma = change(word.lemma, changes);
        const reading = word.reading && change(word.reading, changes);
        // A form may change the reading alone, as a numeral's does before a counter.
        if (lemma !== undefined || reading !== undefined) {
          forms.set(form, { lemma: lemma ?? word.lemma, reading: reading ?? word.reading });
        }
      }
    }
    return forms;
  }

  private paradigm(name: string, heirs: string[] = []): Map<string, Change[]> {
    return this.compiled.get(name, () => {
      const paradigm = own(this.paradigms, name);
      if (!paradigm || heirs.includes(name)) {
        const cause = paradigm ? "is like itself" : `is unknown${suggest(name, Object.keys(this.paradigms))}`;
        throw new MadoError("invalid-data", `the paradigm "${name}" ${cause}`);
      }
      const forms = new Map(paradigm.like ? this.paradigm(paradigm.like, [...heirs, name]) : []);
      for (const [form, rule] of Object.entries(paradigm.forms)) {
        const changes = typeof rule === "string" ? { [`${paradigm.ending ?? ""}$`]: rule } : rule;
        forms.set(
          form,
          Object.entries(changes).map(([pattern, replacement]) => [new RegExp(pattern, "u"), replacement]),
        );
      }
      return forms;
    });
  }
}
