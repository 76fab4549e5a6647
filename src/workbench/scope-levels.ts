import { append, asList } from "../collections.ts";
import type { NetworkDocument } from "../network/document.ts";

/** For each node, the scope that holds it, or nothing at the top level. A node that is also reached from outside stays outside. */
export function scopeLevels({ main, nodes, arcs = [] }: NetworkDocument): Map<string, string | undefined> {
  const [targets, sources] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { from, to } of arcs) {
    append(targets, from, to);
    append(sources, to, from);
  }
  const innerOf = new Map(nodes.map(({ id, scope }) => [id, scope]));
  const levels = new Map<string, string | undefined>();

  function claim(starts: string[], scope: string | undefined): void {
    const reached = new Set(starts.filter((id) => !levels.has(id)));
    for (const id of reached) {
      levels.set(id, scope);
      for (const target of targets.get(id) ?? []) if (!levels.has(target)) reached.add(target);
    }
    for (const id of reached) claim(asList(innerOf.get(id)), id);
  }

  function claimHanging(): void {
    // A map's iteration takes in what is claimed on the way, as a relative clause inside another is.
    for (const [id, scope] of levels) claim(sources.get(id) ?? [], scope);
  }

  claim(asList(main), undefined);
  claimHanging();
  for (const { id, scope } of nodes) if (scope !== undefined) claim([id], undefined);
  for (const { id } of nodes) claim([id], undefined);
  return levels;
}
