// What neither a pattern nor a dictionary translates is analysed and generated (section 5.5.1).

import type { Analyser } from "../../analysis/analyser.ts";
import { Cache, tokens } from "../../collections.ts";
import type { Generator } from "../../engine/generator.ts";
import { MadoError, type Warning } from "../../errors.ts";
import type { NetworkDocument } from "../../network/document.ts";
import type { Kit } from "../kit.ts";
import { type Composer, NO_HEAD, type Rule } from "./wording.ts";

/** What a piece of text is to become: a verb with no subject, a clause with its own, or anything that has no open verb. */
export type Role = "verb" | "clause" | "other";

const ASCII = /^[ -~]+$/;

interface Generated {
  text: string;
  warnings: Warning[];
  /** The words of the main node, of which the first verb carries the tense. */
  said?: string[];
}

/** A command has no subject, and starts with its verb in the base form. */
function makeCommand({ main, nodes }: NetworkDocument): void {
  const node = nodes.find(({ id }) => id === main);
  if (node) node.attributes = [...(node.attributes ?? []), "imperative"];
}

export class Fallback {
  private readonly kit: Kit;
  private readonly composer: Composer;
  private readonly analyser: Analyser;
  private readonly generator: Generator;
  private readonly cache = new Cache<Rule>();

  constructor(kit: Kit, composer: Composer, analyser: Analyser, generator: Generator) {
    this.kit = kit;
    this.composer = composer;
    this.analyser = analyser;
    this.generator = generator;
  }

  /** The text of a sentence by analysis and generation. If those fail, it is the source itself, with a warning. */
  sentence(text: string, adjust?: (document: NetworkDocument) => void): Generated {
    let cause = "it could not be analysed";
    try {
      const { document, warnings } = this.analyser.analyse(text);
      if (document) adjust?.(document);
      const result = document && this.generator.generate(document);
      if (result?.text) {
        const said = result.words.filter(({ node }) => node === document?.main).map((word) => word.text);
        return { text: result.text, warnings: [...warnings, ...result.warnings], said };
      }
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      cause = error.message;
    }
    const warning: Warning = { code: "untranslated", message: `"${text}" is left as it stands: ${cause}` };
    return { text, warnings: /\p{L}/u.test(text) ? [warning] : [] };
  }

  /** The words of a generated sentence, without the capital and the stop that it had as one. */
  private inside(sentence: string): string[] {
    const { forms, spelling, table } = this.kit;
    const words = spelling.split(sentence);
    if (tokens(table.target.stops).includes(words.at(-1) ?? "")) words.pop();
    return words.map((word, at) => (at === 0 ? forms.usualCase(word) : word));
  }

  /** A word, phrase or clause as a part of a sentence, with the form of its verb left open. */
  rule(source: string, role: Role): Rule {
    return this.cache.get(`${source} ${role}`, () => {
      const { composer } = this;
      const { forms, spelling } = this.kit;
      const generated: Generated = ASCII.test(source)
        ? { text: source, warnings: [] }
        : this.sentence(source, role === "verb" ? makeCommand : undefined);
      const { text, warnings, said = [] } = generated;
      const words = text === source ? spelling.split(text) : this.inside(text);
      const isMainVerb = (word: string, at: number): boolean =>
        (role === "verb" ? at === 0 : at > 0 && said.includes(word)) && forms.read(word, "verb") !== undefined;
      const head = role === "other" ? NO_HEAD : words.findIndex(isMainVerb);
      const pieces = words.map((word, at) =>
        at === head ? composer.word(forms.read(word, "verb")?.lemma ?? word, true) : composer.word(word),
      );
      return composer.rule(pieces, { dictionary: 1 }, head, undefined, warnings);
    });
  }
}
