// Which mentions are one node.

import { append } from "../../collections.ts";
import { MadoError } from "../../errors.ts";
import { Graph, type UnlNode } from "./graph.ts";
import type { Mention, Statement } from "./parse.ts";

/** The stages search the links freely, which is quick for any real sentence. */
const MAX_STATEMENTS = 1000;

const marksOf = ({ marks }: Mention): string[] => marks.filter((mark) => mark !== "entry");
const nameOf = ({ headword, id }: Mention): string => `${headword}:${id}`;

/** A later mention may leave out constraints and attributes, but a pronoun is nothing except its attributes. */
function fits(node: UnlNode, mention: Mention): boolean {
  if (node.constraints && mention.constraints && node.constraints !== mention.constraints) return false;
  if (mention.id) return true;
  const marks = new Set(marksOf(mention));
  const shared = [...marks].filter((mark) => node.marks.has(mark)).length;
  const choose = node.headword ? Math.min : Math.max;
  return shared === choose(marks.size, node.marks.size);
}

export function buildGraph(statements: Statement[]): Graph {
  const excess = statements[MAX_STATEMENTS];
  if (excess) throw new MadoError("too-large", `a sentence may have ${MAX_STATEMENTS} relations`, excess.head.place);
  const graph = new Graph();
  const scopes = new Set(statements.map(({ scope }) => scope));
  const known = new Map<string, UnlNode[]>();
  const headIn = new Map<string, string[]>();
  for (const { head, scope } of statements) append(headIn, nameOf(head), scope);

  function nodeOf(mention: Mention, scope: string, taken: UnlNode[] = []): UnlNode {
    const { id, quoted, constraints, place } = mention;
    const headword = !quoted && mention.headword === "00" ? "" : mention.headword;
    const bare = !mention.headword && id !== "";
    const isScope = bare && scopes.has(id) && !mention.marks.some((mark) => /^[123]$/.test(mark));
    if (bare && !isScope && marksOf(mention).length === 0 && !known.has(nameOf(mention))) {
      throw new MadoError("dangling-reference", `no relation belongs to the scope :${id}`, place);
    }
    // A word with no id that has dependents in two scopes is two words.
    const homes = new Set(id ? [] : headIn.get(nameOf(mention)));
    const key = isScope ? id : nameOf(mention) + (homes.size > 1 && homes.has(scope) ? ` ${scope}` : "");
    let node = known.get(key)?.find((each) => (id !== "" || !taken.includes(each)) && fits(each, mention));
    if (!node) {
      node = Object.assign(graph.add(), { headword, quoted, scopeId: isScope ? id : undefined });
      append(known, key, node);
    }
    node.constraints ||= constraints;
    for (const mark of marksOf(mention)) node.marks.add(mark);
    if (mention.marks.includes("entry") && !graph.entries.has(scope)) graph.entries.set(scope, node);
    return node;
  }

  for (const { label, scope, head, tail } of statements) {
    const from = nodeOf(head, scope);
    // "He saw him" has two people in it, since a reflexive has its attribute.
    const sisters = tail?.marks.includes("3") ? graph.out(from).filter((link) => link.label !== label) : [];
    const to = tail && nodeOf(tail, scope, [from, ...sisters.map((link) => link.to)]);
    if (from === to) throw new MadoError("syntax", `${label} leads from a word to itself`, head.place);
    const repeated = graph.out(from).some((link) => link.label === label && link.to === to);
    if (to && !repeated) graph.links.push({ label, scope, from, to });
  }
  return graph;
}
