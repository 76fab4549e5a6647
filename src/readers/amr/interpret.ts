import { INVERSE } from "../../network/vocabulary.ts";
import { AmrGraph, type AmrNode } from "./graph.ts";
import type { Token } from "./lexer.ts";
import { faultAt, type Tree } from "./parser.ts";

/** The mapping takes time in the square of a graph's size. The longest real sentences have some 200 edges. */
export const MAX_EDGES = 2000;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const VARIABLE = /^[a-z]\d*$|^[a-z]{2}\d+$/;
/** Roles whose values some tools put in quotes. */
const QUOTED_IN_VAIN = /^(mode|polarity|polite|value|quant|li)$/;
/** Roles whose own names end in "-of". */
const NOT_INVERSE = /^(consist-of|prep-(on-behalf|out|instead|because|in-front|ahead|on-top)-of)$/;

/** A role's own name, and whether it was written as an inverse. */
export function readRole(written: string): { role: string; inverted: boolean } {
  const name = written.toLowerCase().replace(/^arg(?=\d)/, "ARG");
  const inverted = name.endsWith(INVERSE) && !NOT_INVERSE.test(name);
  const role = inverted ? name.slice(0, -INVERSE.length) : name;
  // Each of these two is the inverse of the other.
  if (inverted && (role === "mod" || role === "domain")) {
    return { role: role === "mod" ? "domain" : "mod", inverted: false };
  }
  return { role, inverted };
}

export function constantKind({ type, text }: Pick<Token, "type" | "text">): AmrNode["constant"] {
  if (type === "string") return "string";
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? "number" : "symbol";
}

/** The graph that a tree spells. A variable may be used before its declaration. */
export function interpret(tree: Tree): AmrGraph {
  const graph = new AmrGraph();
  const declared = new Map<string, { node: AmrNode; line: number }>();
  let edges = 0;

  function declare({ variable, concept, branches }: Tree): void {
    const earlier = declared.get(variable.text);
    if (earlier && concept !== undefined) {
      const cause = `the variable "${variable.text}" is declared twice; the first time is on line ${earlier.line}`;
      throw faultAt(variable, "duplicate-id", cause);
    }
    if (concept !== undefined)
      declared.set(variable.text, { node: graph.add(variable.text, concept), line: variable.line });
    for (const { role, target } of branches) {
      if (++edges > MAX_EDGES) throw faultAt(role, "too-large", `the graph has more than ${MAX_EDGES} edges`);
      if ("variable" in target) declare(target);
    }
  }

  function atom(token: Token, role: string): AmrNode {
    const known = token.type === "symbol" && declared.get(token.text);
    if (known) return known.node;
    if (token.type === "symbol" && VARIABLE.test(token.text) && !/^(li|value|op\d+)$/.test(role)) {
      throw faultAt(token, "dangling-reference", `the variable "${token.text}" is not declared`);
    }
    const kind = QUOTED_IN_VAIN.test(role) ? constantKind({ type: "symbol", text: token.text }) : constantKind(token);
    return graph.add("constant", token.text, role === "value" && /^(\+|0\d)/.test(token.text) ? "string" : kind);
  }

  function link({ variable, branches }: Tree): AmrNode {
    const node = declared.get(variable.text)?.node;
    if (!node) throw faultAt(variable, "syntax", `the variable "${variable.text}" has no concept`);
    for (const branch of branches) {
      const { role, inverted } = readRole(branch.role.text);
      const other = "variable" in branch.target ? link(branch.target) : atom(branch.target, role);
      if (inverted) graph.connect(other, role, node, true);
      else graph.connect(node, role, other);
    }
    return node;
  }

  declare(tree);
  graph.tops = [link(tree)];
  return graph;
}
