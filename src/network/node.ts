import { MadoError } from "../errors.ts";
import { parseDate } from "./dates.ts";
import type { NetworkNode, NodeContent } from "./document.ts";
import { NODE_KINDS, RIVAL_ATTRIBUTES } from "./vocabulary.ts";

/** A copy with every key in one order. The stages after this run faster for seeing a single shape of object. */
export function nodeOf(id: string, given: NodeContent, scope: string | undefined): NetworkNode {
  const { concept, name, word, value, date, literal, empty, temporary, attributes } = given;
  return { id, concept, name, word, value, date, literal, scope, empty, temporary, attributes };
}

/** The checks on one node that a schema cannot explain well. */
export function checkNode(node: NetworkNode, pointer: string): void {
  const kinds = [
    node.concept ?? node.name ?? node.word,
    node.value,
    node.date,
    node.literal,
    node.scope,
    node.empty,
    node.temporary,
  ];
  let count = 0;
  for (const kind of kinds) if (kind !== undefined) count += 1;
  if (count === 0) throw new MadoError("missing-key", `a node needs one of ${NODE_KINDS.join(", ")}`, { pointer });
  if (count > 1) {
    const given = NODE_KINDS.filter((kind) => node[kind] !== undefined);
    throw new MadoError("conflicting-keys", `the keys ${given.join(" and ")} exclude each other`, { pointer });
  }
  if (node.date !== undefined && !parseDate(node.date)) {
    const cause = `"${node.date}" is not a date; write "2031", "2031-04", "2031-04-09" or "14:30"`;
    throw new MadoError("invalid-date", cause, { pointer: `${pointer}/date` });
  }
  const { attributes } = node;
  if (!attributes || attributes.length < 2) return;
  for (const first of attributes) {
    const rivals = RIVAL_ATTRIBUTES.get(first);
    const second = rivals && attributes.find((attribute) => rivals.includes(attribute));
    if (second) {
      const cause = `the attributes ${first} and ${second} exclude each other`;
      throw new MadoError("conflicting-attributes", cause, { pointer: `${pointer}/attributes` });
    }
  }
}
