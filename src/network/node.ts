import { MadoError } from "../errors.ts";
import { parseDate } from "./dates.ts";
import type { NetworkNode, NodeContent } from "./document.ts";
import { type Attribute, NODE_KINDS, RIVAL_ATTRIBUTES } from "./vocabulary.ts";

/** A copy with every key in one order. The stages after this run faster for seeing a single shape of object. */
export function nodeOf(id: string, given: NodeContent, scope: string | undefined): NetworkNode {
  const { concept, name, word, value, date, literal, empty, temporary, attributes } = given;
  return { id, concept, name, word, value, date, literal, scope, empty, temporary, attributes };
}

const given = (value: unknown): number => (value === undefined ? 0 : 1);

/** The checks on one node that a schema cannot explain well. `key` is the key at fault. */
export function faultIn(node: NetworkNode): { error: MadoError; key?: string } | undefined {
  const { concept, name, word, value, date, literal, scope, empty, temporary, attributes } = node;
  const kinds =
    given(concept ?? name ?? word) +
    given(value) +
    given(date) +
    given(literal) +
    given(scope) +
    given(empty) +
    given(temporary);
  if (kinds === 0) return { error: new MadoError("missing-key", `a node needs one of ${NODE_KINDS.join(", ")}`) };
  if (kinds > 1) {
    const keys = NODE_KINDS.filter((kind) => node[kind] !== undefined);
    return { error: new MadoError("conflicting-keys", `the keys ${keys.join(" and ")} exclude each other`) };
  }
  if (date !== undefined && !parseDate(date)) {
    const cause = `"${date}" is not a date; write "2031", "2031-04", "2031-04-09" or "14:30"`;
    return { error: new MadoError("invalid-date", cause), key: "date" };
  }
  const rivals = attributes && attributes.length > 1 ? rivalsAmong(attributes) : undefined;
  if (!rivals) return undefined;
  const cause = `the attributes ${rivals.join(" and ")} exclude each other`;
  return { error: new MadoError("conflicting-attributes", cause), key: "attributes" };
}

function rivalsAmong(attributes: Attribute[]): [Attribute, Attribute] | undefined {
  for (const first of attributes) {
    const second = RIVAL_ATTRIBUTES.get(first)?.find((rival) => attributes.includes(rival));
    if (second) return [first, second];
  }
  return undefined;
}
