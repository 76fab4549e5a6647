import type { Warning } from "../errors.ts";
import type { NetworkDocument, NetworkNode } from "../network/document.ts";
import { ATTRIBUTE_GROUPS, type Attribute, INVERSE, type Relation } from "../network/vocabulary.ts";
import { DocumentBuilder } from "../readers/draft.ts";
import type { Phrase } from "./phrase.ts";

const POSITIONS: readonly Attribute[] = ATTRIBUTE_GROUPS.position;

/** Writes interpreted phrases as a document in the network form. */
export class DocumentWriter {
  readonly warnings: Warning[] = [];
  /** By node, where the sentence leaves more than one sequence of aspect attributes possible. */
  readonly aspects: Record<string, string[][]> = {};
  private readonly builder = new DocumentBuilder();
  private readonly written = new Map<Phrase, NetworkNode>();

  document(sentences: Phrase[]): NetworkDocument {
    return this.builder.finish(sentences.map((sentence) => this.related(sentence).id));
  }

  private link(from: NetworkNode, relation: string, to: NetworkNode): void {
    if (relation.endsWith(INVERSE)) this.link(to, relation.slice(0, -INVERSE.length), from);
    else if (from !== to) this.builder.addArc(from.id, relation as Relation, to.id);
  }

  /** The node for a phrase with all that it governs: its own, or the coordinator of which it is the last member. */
  private write(phrase: Phrase): NetworkNode {
    const known = this.written.get(phrase);
    if (known) return known;
    const conjuncts = phrase.dependents.filter(({ relation }) => relation === "member");
    const isShared = (attribute: Attribute): boolean => conjuncts.length > 0 && POSITIONS.includes(attribute);
    const node = this.ownNode(
      phrase,
      phrase.attributes.filter((attribute) => !isShared(attribute)),
    );
    const runs = runsOf(conjuncts);
    const coordinators = runs.map(({ joint }, index) =>
      this.builder.addNode({ concept: joint }, index === 0 ? phrase.attributes.filter(isShared) : []),
    );
    const whole = coordinators[0] ?? node;
    this.written.set(phrase, whole);
    runs.forEach(({ members }, index) => {
      const coordinator = coordinators[index] as NetworkNode;
      for (const member of members) this.link(coordinator, "member", this.write(member));
      this.link(coordinator, "member", coordinators[index + 1] ?? node);
    });
    for (const dependent of phrase.dependents) {
      if (dependent.get("detached")) this.write(dependent);
      else if (dependent.relation !== "member")
        this.link(dependent.get("shared") ? whole : node, dependent.relation ?? "modifier", this.related(dependent));
    }
    for (const warning of phrase.warnings) this.warnings.push({ ...warning, node: node.id });
    if (phrase.readings.length > 1) this.aspects[node.id] = phrase.readings;
    return whole;
  }

  private ownNode(phrase: Phrase, attributes: Attribute[]): NetworkNode {
    if (!phrase.same) {
      const content =
        phrase.content ?? (phrase.choice ? { concept: phrase.choice.sense.name } : { literal: phrase.text });
      return this.builder.addNode(content, [...attributes, ...((phrase.readings[0] ?? []) as Attribute[])]);
    }
    const node = this.write(phrase.same);
    if (attributes.includes("quoted")) node.attributes = [...(node.attributes ?? []), "quoted"];
    return node;
  }

  /** A dependent's node, in the scope that denies it and under the relator that its particle stands for, if any. */
  private related(dependent: Phrase): NetworkNode {
    const inner = this.write(dependent);
    const node = dependent.get("denied") ? this.builder.addNode({ scope: inner.id }, ["negative"]) : inner;
    const concept = dependent.get("relator");
    if (typeof concept !== "string") return node;
    const relator = this.builder.addNode({ concept });
    this.link(relator, "object", node);
    return relator;
  }
}

/** Groups conjuncts by their coordinator, so that "A and B and C" is one list. An opening "but" has no member of its own. */
function runsOf(conjuncts: Phrase[]): { joint: string; members: Phrase[] }[] {
  const runs: { joint: string; members: Phrase[] }[] = [];
  const add = (conjunct: Phrase): void => {
    const joint = String(conjunct.get("joint") ?? "and");
    const earlier = conjunct.dependents.filter((each) => each.relation === "member");
    if (earlier.every((each) => each.get("joint") === joint)) {
      conjunct.dependents = conjunct.dependents.filter((each) => !earlier.includes(each));
      earlier.forEach(add);
    }
    if (runs.at(-1)?.joint !== joint) runs.push({ joint, members: [] });
    if (!conjunct.get("opener")) runs.at(-1)?.members.push(conjunct);
  };
  conjuncts.forEach(add);
  return runs;
}
