import { MadoError } from "../errors.ts";
import { parseDate } from "./dates.ts";
import type { NetworkNode } from "./document.ts";
import { EXCLUSIVE_ATTRIBUTES, NODE_KINDS } from "./vocabulary.ts";

const COMBINABLE: readonly string[] = NODE_KINDS.slice(0, 3);

/** The checks on one node that a schema cannot explain well. */
export function checkNode(node: NetworkNode, pointer: string): void {
  const kinds = NODE_KINDS.filter((kind) => node[kind] !== undefined);
  if (kinds.length === 0) {
    throw new MadoError("missing-key", `a node needs one of ${NODE_KINDS.join(", ")}`, { pointer });
  }
  if (kinds.length > 1 && !kinds.every((kind) => COMBINABLE.includes(kind))) {
    throw new MadoError("conflicting-keys", `the keys ${kinds.join(" and ")} exclude each other`, { pointer });
  }
  if (node.date !== undefined && !parseDate(node.date)) {
    const cause = `"${node.date}" is not a date; write "2031", "2031-04", "2031-04-09" or "14:30"`;
    throw new MadoError("invalid-date", cause, { pointer: `${pointer}/date` });
  }
  const { attributes } = node;
  if (!attributes || attributes.length < 2) return;
  for (const set of EXCLUSIVE_ATTRIBUTES) {
    const given = set.filter((attribute) => attributes.includes(attribute));
    if (given.length > 1) {
      const cause = `the attributes ${given.join(" and ")} exclude each other`;
      throw new MadoError("conflicting-attributes", cause, { pointer: `${pointer}/attributes` });
    }
  }
}
