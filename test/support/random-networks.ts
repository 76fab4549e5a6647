import fc from "fast-check";
import { append } from "../../src/collections.ts";
import type { NetworkArc, NetworkDocument, NetworkNode } from "../../src/network/document.ts";
import { ATTRIBUTES, isExcluded, RELATIONS } from "../../src/network/vocabulary.ts";

const CONCEPTS = [
  ..."read give think want open die know run have exist make say rain weigh enable try become".split(" "),
  ..."dog teacher water city idea hour hair person thing place time reason amount".split(" "),
  ..."red happy large quickly very never already here I you he it they this nothing someone".split(" "),
  ..."and or but all many no without ago hello blorft".split(" "),
];

const content = fc.oneof(
  { weight: 14, arbitrary: fc.record({ concept: fc.constantFrom(...CONCEPTS) }) },
  {
    weight: 1,
    arbitrary: fc.record({ name: fc.constantFrom("Ada", "Kyoto"), concept: fc.constantFrom("woman", "city") }),
  },
  { weight: 1, arbitrary: fc.record({ value: fc.constantFrom(0, 1, 2, 15, 2.5, -3) }) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      { date: "2031-04" },
      { literal: "a.txt" },
      { empty: true },
      { temporary: true },
      { word: { ja: "帰る" } },
      { scope: "" },
    ),
  },
);

const attributes = fc
  .uniqueArray(fc.constantFrom(...ATTRIBUTES), { maxLength: 3 })
  .map((list) => list.filter((each, index) => !isExcluded(each, (rival) => list.slice(0, index).includes(rival))));

const relation = fc.oneof(
  fc.constantFrom("agent", "object", "theme", "modifier", "member"),
  fc.constantFrom(...RELATIONS),
);

/** Valid networks of any shape: a random tree with arcs either way, more arcs for sharing and cycles, and scopes. */
export const networks = fc
  .record({
    parts: fc.array(
      fc.record({ content, attributes, relation, parent: fc.nat(), inverse: fc.nat(5), loose: fc.nat(25) }),
      { minLength: 1, maxLength: 9 },
    ),
    extra: fc.array(fc.record({ from: fc.nat(), relation, to: fc.nat() }), { maxLength: 3 }),
    second: fc.option(fc.nat(), { freq: 2 }),
  })
  .map(({ parts, extra, second }): NetworkDocument => {
    const id = (number: number) => `n${number % parts.length}`;
    const nodes = parts.map((part, index): NetworkNode => {
      // A scope holds a later node, so that no scope holds only scopes.
      const scope = index + 1 < parts.length ? { scope: id(index + 1) } : { concept: "dog" };
      const own = "scope" in part.content ? scope : part.content;
      return { id: id(index), ...own, attributes: part.attributes };
    });
    const tree = parts.flatMap(({ relation, parent, inverse, loose }, index) => {
      if (index === 0 || loose === 25) return [];
      const [above, here] = [id(parent % index), id(index)];
      return [inverse === 5 ? { from: here, relation, to: above } : { from: above, relation, to: here }];
    });
    const arcs = [...tree, ...extra.map((arc) => ({ from: id(arc.from), relation: arc.relation, to: id(arc.to) }))];
    return { main: second === null || second % 3 > 0 ? "n0" : ["n0", id(second)], nodes, arcs };
  });

/** The same network with other ids, and its nodes and kinds of arc in reverse order. */
export function reordered({ main, nodes, arcs = [] }: NetworkDocument): NetworkDocument {
  const rename = (id: string) => `m${99 - Number(id.slice(1))}`;
  const siblings = new Map<string, NetworkArc[]>();
  for (const arc of arcs)
    append(siblings, `${arc.from} ${arc.relation}`, { ...arc, from: rename(arc.from), to: rename(arc.to) });
  return {
    main: Array.isArray(main) ? main.map(rename) : rename(main),
    nodes: nodes
      .map((node) => ({ ...node, id: rename(node.id), ...(node.scope && { scope: rename(node.scope) }) }))
      .reverse(),
    arcs: [...siblings.values()].reverse().flat(),
  };
}
