import type { Warning } from "../errors.ts";
import type { Sense } from "../lexicon/concepts.ts";
import type { Features } from "../lexicon/word-records.ts";
import type { NodeContent } from "../network/document.ts";
import type { Attribute } from "../network/vocabulary.ts";
import { addAttributes } from "../readers/draft.ts";

/** One thing that a word may mean. */
export interface Candidate {
  sense: Sense;
  /** The word as the dictionary spells it. */
  lemma: string;
  /** The word's grammar. A key that starts with `+` is an effect on the phrase that takes this meaning. */
  features: Features;
  /** How likely the meaning is before the sentence is looked at. */
  weight: number;
}

/** A content word with its particles and auxiliaries (文節), and its place in the tree of dependencies. */
export class Phrase {
  text = "";
  features = new Map<string, string | true>();
  attributes: Attribute[] = [];
  /** The aspect steps in the order of their endings, each with the steps that it may stand for. */
  steps: string[][] = [];
  /** Every sequence of steps that the sentence leaves possible, best first. */
  readings: string[][] = [];
  candidates: Candidate[] = [];
  choice: Candidate | undefined;
  /** What the node is, where it is not the chosen sense. */
  content: NodeContent | undefined;
  /** The phrase whose node this one stands for. */
  same: Phrase | undefined;
  previous: Phrase | undefined;
  next: Phrase | undefined;
  /** On a main predicate, that of the sentence before. */
  earlier: Phrase | undefined;
  head: Phrase | undefined;
  /** In the order of the text, then those that the text leaves unsaid. */
  dependents: Phrase[] = [];
  relation: string | undefined;
  warnings: Warning[] = [];

  /** A feature or attribute, or with `word.` before it a feature of the chosen word. */
  get(name: string): string | true | undefined {
    const word = this.choice?.features;
    if (name.startsWith("word.")) return word?.[name.slice("word.".length)];
    return this.features.get(name) ?? (this.attributes.includes(name as Attribute) || word?.[`+${name}`]);
  }

  /** Sets a feature that has no value, or takes it away. */
  flag(name: string, holds: boolean): void {
    if (holds) this.features.set(name, true);
    else this.features.delete(name);
  }

  /** Adds an attribute, unless one that excludes it came first. */
  mark(attribute: Attribute): void {
    addAttributes(this.attributes, [attribute]);
  }

  get subject(): Phrase | undefined {
    const subject = this.dependents.find((each) => each.features.has("subject"));
    return subject?.same && !subject.features.has("quotation") ? subject.same : subject;
  }

  /** Takes a phrase that stands before all its present dependents. */
  govern(dependent: Phrase): void {
    dependent.leave();
    dependent.head = this;
    this.dependents.unshift(dependent);
  }

  leave(): void {
    if (this.head) this.head.dependents = this.head.dependents.filter((each) => each !== this);
    this.head = undefined;
  }

  /** Adds a dependent that has no words of its own. */
  imply(relation: string, dependent = new Phrase()): Phrase {
    dependent.head = this;
    dependent.relation = relation;
    dependent.features.set("implied", true);
    this.dependents.push(dependent);
    return dependent;
  }
}
