// UNL chains the members of a coordination by `and` or `or`; the interlingua hangs them on a coordinator.

import type { Link, UnlNode } from "./graph.ts";
import type { Mapping } from "./mapping.ts";

/** The members in the order in which they are said: "A and B" is and(A, B) in 2010, and and(B, A) before. */
function chainFrom(head: UnlNode, links: Link[], { dialect }: Mapping): UnlNode[] {
  const chain = new Set<UnlNode>();
  const visit = (node: UnlNode): void => {
    if (chain.has(node)) return;
    chain.add(node);
    for (const { from, to } of links) if (from === node) visit(to);
  };
  visit(head);
  return dialect === "classic" ? [...chain].reverse() : [...chain];
}

function coordinate(mapping: Mapping, head: UnlNode, links: Link[], concept: string, scope: string): void {
  const { graph } = mapping;
  const members = chainFrom(head, links, mapping);
  const inside = new Set(members.flatMap((member) => [...graph.below(member)]));
  const join = (name: string, parts: UnlNode[]): UnlNode => {
    const coordinator = graph.add({ concept: name }, "coordinator");
    for (const part of parts) graph.connect(coordinator, "member", part, scope);
    return coordinator;
  };
  const all = (parts: UnlNode[]): UnlNode => (parts.length > 1 ? join(concept, parts) : (parts[0] ?? head));
  const outer = graph.links.filter(
    ({ from, to, scope: home }) => members.includes(to) && home === scope && !inside.has(from),
  );
  const turn = members.findIndex((member, index) => index > 0 && mapping.holds("contrasted", member));
  const whole = turn < 0 ? all(members) : join("but", [all(members.slice(0, turn)), all(members.slice(turn))]);
  // Arcs to the whole are written to the chain's head, or else to just one other member.
  const bearer = outer.some(({ to }) => to === head) ? head : outer[0]?.to;
  for (const link of outer) if (link.to === bearer) link.to = whole;
  if (members.some((member) => graph.entries.get(scope) === member)) graph.entries.set(scope, whole);
}

export function buildCoordinations(mapping: Mapping): void {
  const { graph } = mapping;
  const kinds = new Map(graph.links.map((link) => [link, mapping.relationRow(link)?.coordinator]));
  for (const [first, concept] of kinds) {
    if (concept === undefined || !graph.links.includes(first)) continue;
    const alike = graph.links.filter((link) => kinds.get(link) === concept && link.scope === first.scope);
    const above = new Set([first.from]);
    for (const node of above) above.add(alike.find(({ to }) => to === node)?.from ?? node);
    const head = [...above].at(-1) ?? first.from;
    const chained = graph.below(head, alike);
    const links = alike.filter(({ from }) => chained.has(from));
    for (const link of links) graph.unlink(link);
    coordinate(mapping, head, links, concept, first.scope);
    // A chain of the other kind that starts at the same word goes on from the whole: "A and B, or C".
    const whole = graph.in(head).findLast(({ relation }) => relation === "member")?.from;
    for (const link of graph.out(head)) if (whole && kinds.get(link) && link.scope === first.scope) link.from = whole;
  }
}

/** "A and (B and C)" is one list, unless something is said of the inner part. */
export function flattenCoordinations({ graph }: Mapping): void {
  for (const inner of graph.nodes) {
    const [link, ...others] = graph.in(inner);
    if (inner.category !== "coordinator" || link?.relation !== "member" || others.length > 0) continue;
    const parts = graph.out(inner);
    const plain = inner.marks.size === 0 && parts.every(({ relation }) => relation === "member");
    if (!plain || link.from === inner || link.from.content.concept !== inner.content.concept) continue;
    const lifted = parts.map((part) => ({ ...part, from: link.from }));
    graph.links = graph.links.flatMap((each) => (each === link ? lifted : each.from === inner ? [] : [each]));
    graph.merge(inner, link.from);
  }
}
