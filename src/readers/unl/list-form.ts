// The list form declares each word once under [W], and the relations under [R] name the words by their ids.

import { MadoError } from "../../errors.ts";
import type { Mention, Statement } from "./parse.ts";

/** `02agt01`, or in a scope `02agt:0301`. */
const PACKED_RELATION = /^([0-9A-Z]{2})([a-z]{2,3})([0-9A-Z]{2})?$/;

/** The parser has taken a packed relation for a word, and what follows its colon for an id. */
function unpacked(statement: Statement): Statement {
  const { head, tail } = statement;
  const [, from, label, to = head.id.slice(2)] = (!tail && PACKED_RELATION.exec(head.headword)) || [];
  if (!from || !label) return statement;
  return { label, scope: head.id.slice(0, 2), head: { ...head, headword: from }, tail: { ...head, headword: to } };
}

/** The same sentence with each word written where it is used. */
export function toTableForm(statements: Statement[]): Statement[] {
  const all = statements.map(unpacked);
  const declarations = all.filter(({ tail }) => !tail);
  const words = new Map(declarations.map(({ head }) => [head.listId ?? head.id, head]));
  const used = new Set<Mention>();
  function declared({ headword, id, place }: Mention): Mention {
    const word = words.get(headword || id);
    if (!word) throw new MadoError("dangling-reference", `no word under [W] has the id ${headword || id}`, place);
    used.add(word);
    return word;
  }
  const relations = all.flatMap(({ head, tail, ...rest }) =>
    tail ? [{ ...rest, head: declared(head), tail: declared(tail) }] : [],
  );
  return [...relations, ...declarations.filter(({ head }) => !used.has(head))];
}
