// The network of one sentence, while it is being built.

import type { Sense } from "../../lexicon/concepts.ts";
import type { Features } from "../../lexicon/word-records.ts";
import type { NetworkDocument, NodeContent } from "../../network/document.ts";
import type { Attribute, Relation } from "../../network/vocabulary.ts";
import { addAttributes, DocumentBuilder, idsOf } from "../draft.ts";

/** What is known of a word before it has a place in the network. */
export interface Meaning {
  content: NodeContent;
  /** What the table's conditions may test: the category, `=lemma`, `clause` and so on. */
  facts?: string[];
  sense?: Sense;
  /** The word's entry in the dictionary, which holds its case frame. */
  frame?: Features;
}

export class Draft {
  content: NodeContent;
  readonly facts: Set<string>;
  sense: Sense | undefined;
  frame: Features;
  /** How the phrase stands in its sentence. Unlike its facts, this does not hold of a coordination that it is in. */
  standing = new Set<string>();
  attributes: Attribute[] = [];
  arcs: { relation: Relation; to: Draft }[] = [];

  constructor({ content, facts = [], sense, frame = {} }: Meaning) {
    this.content = content;
    this.facts = new Set([...facts, ...Object.keys(content)]);
    this.sense = sense;
    this.frame = frame;
  }

  /** Of two attributes that exclude each other, the first stays. */
  mark(...attributes: Attribute[]): this {
    addAttributes(this.attributes, attributes);
    return this;
  }

  link(relation: Relation, to: Draft): this {
    if (to !== this) this.arcs.push({ relation, to });
    return this;
  }

  target(...relations: Relation[]): Draft | undefined {
    return relations.flatMap((relation) => this.arcs.find((arc) => arc.relation === relation) ?? [])[0]?.to;
  }

  is(fact: string): boolean {
    return this.facts.has(fact) || this.attributes.some((each) => each === fact);
  }

  /** The node itself, or for a coordination all that it joins. */
  members(): Draft[] {
    const members = this.arcs.filter(({ relation }) => relation === "member");
    return this.is("coordinator") && members.length > 0 ? members.flatMap(({ to }) => to.members()) : [this];
  }
}

export class Graph {
  private drafts: Draft[] = [];

  add(meaning: Meaning): Draft {
    const draft = new Draft(meaning);
    this.drafts.push(draft);
    return draft;
  }

  /** Takes back a node, unless an arc leads to it. */
  remove(draft: Draft): void {
    const needed = this.drafts.some(({ arcs }) => arcs.some(({ to }) => to === draft));
    if (!needed) this.drafts = this.drafts.filter((each) => each !== draft);
  }

  all(): Draft[] {
    return [...this.drafts];
  }

  concept(concept: string, ...facts: string[]): Draft {
    return this.add({ content: { concept }, facts });
  }

  coordinate(concept: string, members: Draft[]): Draft {
    const whole = this.concept(concept, "coordinator");
    for (const member of members) whole.link("member", member);
    return whole;
  }

  toDocument(mains: Draft[]): NetworkDocument {
    const id = idsOf(this.drafts);
    const builder = new DocumentBuilder();
    for (const draft of this.drafts) {
      builder.addNode(draft.content, draft.attributes);
      for (const { relation, to } of draft.arcs) builder.addArc(id(draft), relation, id(to));
    }
    return builder.finish(mains.map(id));
  }
}
