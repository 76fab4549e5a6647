// The main node of the sentence and of each scope.

import { MadoError } from "../../errors.ts";
import type { UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";

/** With no `@entry`, it is the node that nothing leads to, that is most like a sentence, and that leads to most. */
function inferMain(mapping: Mapping, scope: string): UnlNode | undefined {
  const { graph } = mapping;
  const links = graph.links.filter((link) => link.scope === scope);
  const heads = [...new Set(links.map(({ from }) => from))].filter(({ scopeId }) => scopeId !== scope);
  const ranked = heads.map((node) => ({
    node,
    root: Number(!links.some(({ to }) => to === node)),
    asserted: Number(mapping.holds("asserted", node)),
    reach: graph.below(node, links).size,
  }));
  ranked.sort((a, b) => b.root - a.root || b.asserted - a.asserted || b.reach - a.reach);
  return ranked[0]?.node;
}

/** A scope may be a noun with its relative clause: "the day that was set". */
function nounOf(mapping: Mapping, scope: UnlNode, main: UnlNode): UnlNode {
  const { graph } = mapping;
  const inside = graph.links.filter((link) => link.scope === scope.scopeId).map(({ to }) => to);
  const marked = inside.find((node) => mapping.holds("antecedent", node));
  if (marked) return marked;
  const topic = graph.out(main).find(({ to }) => mapping.holds("topical-noun", to))?.to;
  if (!topic || !mapping.holds("nominal-scope", scope)) return main;
  // The attribute has only pointed to the noun, and asks for no passive.
  if (mapping.holds("with-subject", main)) topic.marks.delete("topic");
  return topic;
}

function innerOf(mapping: Mapping, scope: UnlNode, id: string): UnlNode | undefined {
  const stated = mapping.graph.entries.get(id);
  const inferred = stated && stated !== scope ? undefined : inferMain(mapping, id);
  return inferred ? nounOf(mapping, scope, inferred) : stated;
}

/** A sentence may stand wholly in a scope that nothing names. */
function mainOf(mapping: Mapping, scopes: UnlNode[]): UnlNode | undefined {
  const { graph } = mapping;
  const outermost = graph.links.find(({ scope }) => !scopes.some(({ scopeId }) => scopeId === scope))?.scope ?? "";
  const stated = graph.main ?? inferMain(mapping, "") ?? graph.entries.get(outermost);
  return stated ?? inferMain(mapping, outermost) ?? [...graph.nodes][0];
}

/** Settles each main node. A scope then gives way to its main node, unless it is denied as a whole. */
export function resolveScopes(mapping: Mapping): void {
  const { graph } = mapping;
  const scopes = [...graph.nodes].filter(({ scopeId }) => scopeId !== undefined);
  for (const scope of scopes) scope.inner = innerOf(mapping, scope, scope.scopeId ?? "");
  const main = mainOf(mapping, scopes);
  graph.entries.clear();
  if (main) graph.entries.set("", main);
  for (const scope of scopes) {
    const { inner } = scope;
    if (!inner || inner === scope) {
      throw new MadoError("circular-scope", `the scope :${scope.scopeId} holds only itself`);
    }
    if (mapping.holds("kept-scope", scope)) continue;
    for (const mark of scope.marks) inner.marks.add(mark);
    graph.merge(scope, inner);
  }
}
