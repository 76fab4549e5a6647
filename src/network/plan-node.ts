import type { Sense } from "../lexicon/concepts.ts";
import type { Word } from "../lexicon/word.ts";
import type { NodeContent } from "./document.ts";
import { featureBitsOf, type Marks } from "./marks.ts";
import { Messages } from "./messages.ts";
import type { RelationKind } from "./relations.ts";
import type { Category } from "./vocabulary.ts";

export interface Arc {
  from: PlanNode;
  relation: string;
  kind: RelationKind;
  to: PlanNode;
  /** The source is said as a dependent of the target, as a relative clause is. */
  hangs: boolean;
  /** Walked or omitted. */
  done: boolean;
  /** How many walks along it are under way. */
  walks: number;
  /** The source text left this mention unsaid. */
  unsaid: boolean | undefined;
  /** The visit beyond the arc, if it returned early. */
  paused: Stay | undefined;
}

/** A node as a rule refers to it, with the arc that leads to it if there is one. */
export interface Link {
  node: PlanNode;
  arc?: Arc;
}

/** The window's stay on a node. */
export interface Stay {
  basket: Messages;
  /** The arc by which the window came, and the node at its other end. */
  entry?: Link;
}

const NO_REWRITES: readonly string[] = [];
const NO_MESSAGES = new Messages();

const ALL_BITS = -1;

export class PlanNode implements Marks {
  bits0 = 0;
  bits1 = 0;
  bits2 = 0;
  bits3 = 0;
  bits4 = 0;
  bits5 = 0;
  bits6 = 0;
  bits7 = 0;
  /** The bits of the features of each word that it has had; all bits while it has none. */
  featureBits = ALL_BITS;
  readonly id: string;
  content: NodeContent;
  /** Attributes in their order, what the node is (`name`, `year` …), and what rules remember about it. */
  readonly facts = new Messages(this);
  out: Arc[] = [];
  in: Arc[] = [];
  /** The relations' bits for the arcs out, the arcs in, those in that hang, and the entry arc. An arc that is gone may leave its bit. */
  outBits = 0;
  inBits = 0;
  hangingBits = 0;
  viaBit = 0;
  readonly self: Link = { arc: undefined, node: this };
  category: Category | undefined = undefined;
  sense: Sense | undefined = undefined;
  /** The candidate words, best first, and the one in use. */
  words: Word[] | undefined = undefined;
  word: Word | undefined = undefined;
  stay: Stay | undefined = undefined;
  /** The basket of that stay. */
  basket = NO_MESSAGES;
  /** When the search from the main nodes reached it; below zero until then. */
  reached = -1;
  /** The rewrites that have been applied to it, and whether no more will be. */
  rewrites: readonly string[] = NO_REWRITES;
  restructured = false;
  /** Spoken, or omitted by a rule. */
  accounted = false;
  /** The sentence in which the window last came here. */
  lastSentence: number | undefined = undefined;

  constructor(id: string, content: NodeContent) {
    this.id = id;
    this.content = content;
  }

  has(fact: string): boolean {
    return Boolean(this.facts.get(fact));
  }

  useWord(word: Word | undefined): void {
    if (word) this.featureBits = featureBitsOf(word) | (this.word ? this.featureBits : 0);
    else this.featureBits = ALL_BITS;
    this.word = word;
  }

  setStay(stay: Stay | undefined): void {
    this.stay = stay;
    this.basket = stay?.basket ?? NO_MESSAGES;
    this.viaBit = stay?.entry?.arc?.kind.bit ?? 0;
  }

  /** The input named one sense, and did not leave the choice open. */
  hasStatedSense(): boolean {
    return /\.\d+\s*$/.test(this.content.concept ?? "");
  }

  hasOpenArcs(): boolean {
    return (
      this.out.some((arc) => !arc.done) || (this.hangingBits !== 0 && this.in.some((arc) => arc.hangs && !arc.done))
    );
  }

  target(relation: string): PlanNode | undefined {
    const { out } = this;
    for (let at = 0; at < out.length; at++) if (out[at]?.relation === relation) return out[at]?.to;
    return undefined;
  }

  targets(relation: string): PlanNode[] {
    const nodes: PlanNode[] = [];
    for (const arc of this.out) if (arc.relation === relation) nodes.push(arc.to);
    return nodes;
  }

  /** The nodes that are said under this one. */
  dependents(): Link[] {
    const links: Link[] = this.out.filter((arc) => !arc.hangs).map((arc) => ({ arc, node: arc.to }));
    for (const arc of this.in) if (arc.hangs) links.push({ arc, node: arc.from });
    return links;
  }

  /** Puts the dependents on a stack, so that they come off it in their order. */
  stackDependents(stack: PlanNode[]): void {
    const { out, in: into } = this;
    for (let at = into.length - 1; at >= 0; at--) if (into[at]?.hangs) stack.push((into[at] as Arc).from);
    for (let at = out.length - 1; at >= 0; at--) if (!out[at]?.hangs) stack.push((out[at] as Arc).to);
  }

  countDependents(): number {
    let count = 0;
    for (const arc of this.out) if (!arc.hangs) count += 1;
    if (this.hangingBits !== 0) for (const arc of this.in) if (arc.hangs) count += 1;
    return count;
  }

  /** How a message names the node. */
  describe(): string {
    const { concept, name, word, value, date, literal, empty } = this.content;
    const first = (given: unknown): unknown =>
      typeof given === "object" && given ? first(Object.values(given)[0]) : given;
    return String(first(name ?? concept ?? word) ?? value ?? date ?? literal ?? (empty ? "(empty)" : this.id));
  }
}
