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

/** A scope in a noun's role may be a noun with its relative clause: "the day that was set". */
function nounOf(mapping: Mapping, scope: UnlNode, main: UnlNode): UnlNode {
  if (!mapping.holds("nominal-scope", scope)) return main;
  return mapping.graph.out(main).find(({ to }) => mapping.holds("antecedent", to))?.to ?? main;
}

/** Settles each main node. A scope then gives way to its main node, unless it is denied as a whole. */
export function resolveScopes(mapping: Mapping): void {
  const { graph } = mapping;
  const scopes = [...graph.nodes].filter(({ scopeId }) => scopeId !== undefined);
  for (const scope of scopes) {
    const id = scope.scopeId ?? "";
    const stated = graph.entries.get(id);
    const inferred = stated && stated !== scope ? undefined : inferMain(mapping, id);
    scope.inner = inferred ? nounOf(mapping, scope, inferred) : stated;
  }
  const outermost = [...new Set(graph.links.map(({ scope }) => scope))].find(
    (id) => !scopes.some(({ scopeId }) => scopeId === id),
  );
  const main = graph.main ?? inferMain(mapping, "") ?? graph.entries.get(outermost ?? "");
  const fallback = main ?? inferMain(mapping, outermost ?? "") ?? [...graph.nodes][0];
  graph.entries.clear();
  if (fallback) graph.entries.set("", fallback);
  for (const scope of scopes) {
    const { inner } = scope;
    if (!inner || inner === scope)
      throw new MadoError("circular-scope", `the scope :${scope.scopeId} holds only itself`);
    if (mapping.holds("kept-scope", scope)) continue;
    for (const mark of scope.marks) inner.marks.add(mark);
    graph.merge(scope, inner);
  }
}
