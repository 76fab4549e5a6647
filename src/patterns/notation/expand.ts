// A source pattern with marks stands for several plain ones. Each goes into the index, where they share their beginnings.

import { type Atom, type Element, notationError } from "./parse.ts";

const MOST_VARIANTS = 2000;

type Item = Atom | { type: "place"; mark: number; column: number } | { type: "moved"; mark: number; items: Item[] };

interface Draft {
  items: Item[];
  marks: [number, number][];
}

export interface Variant {
  atoms: Atom[];
  /** For each numbered choice, the option taken; for each numbered optional part, 1 if it is there. */
  marks: Map<number, number>;
}

const NOTHING: Draft = { items: [], marks: [] };

function limit(count: number): void {
  if (count > MOST_VARIANTS) throw notationError(`its marks make more than ${MOST_VARIANTS} variants; split it`, 1);
}

function orders<T>(items: T[]): T[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

function marked(drafts: Draft[], mark: number | undefined, value: number): Draft[] {
  return mark === undefined ? drafts : drafts.map(({ items, marks }) => ({ items, marks: [...marks, [mark, value]] }));
}

function gathered<T>(sources: T[], draftsOf: (source: T, index: number) => Draft[]): Draft[] {
  const drafts: Draft[] = [];
  for (const [index, source] of sources.entries()) limit(drafts.push(...draftsOf(source, index)));
  return drafts;
}

function alternatives(element: Element): Draft[] {
  switch (element.type) {
    case "choice":
      return gathered(element.options, (option, index) => marked(sequence(option), element.mark, index));
    case "optional":
      return [...marked(sequence(element.elements), element.mark, 1), ...marked([NOTHING], element.mark, 0)];
    case "completion":
      return [...sequence(element.elements), NOTHING];
    case "order":
      limit(element.parts.reduce((count, _, index) => count * (index + 1), 1));
      return gathered(orders(element.parts), (parts) => sequence(parts.flat()));
    case "movable":
      return sequence(element.elements).map(({ items, marks }) => ({
        items: [{ type: "moved", mark: element.mark, items }],
        marks,
      }));
    default:
      return [{ items: [element], marks: [] }];
  }
}

function sequence(elements: Element[]): Draft[] {
  let drafts = [NOTHING];
  for (const element of elements) {
    const endings = alternatives(element);
    drafts = gathered(drafts, ({ items, marks }) =>
      endings.map((ending) => ({ items: [...items, ...ending.items], marks: [...marks, ...ending.marks] })),
    );
  }
  return drafts;
}

/** Puts each movable part where it is written, and at each of its other places. */
function settle({ items, marks }: Draft): Draft[] {
  const moved = items.find((item) => item.type === "moved");
  if (!moved) return [{ items, marks }];
  const places = items.filter((item) => item === moved || (item.type === "place" && item.mark === moved.mark));
  return gathered(places, (place) =>
    settle({ items: items.flatMap((item) => (item === place ? moved.items : item === moved ? [] : [item])), marks }),
  );
}

/** Every element of a pattern, however deep. */
export function everyElement(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => {
    const inside = [
      "options" in element ? element.options : [],
      "parts" in element ? element.parts : [],
      "fallback" in element ? [element.fallback] : [],
      "elements" in element ? [element.elements] : [],
    ];
    return [element, ...everyElement(inside.flat(2))];
  });
}

export function expand(elements: Element[]): Variant[] {
  const all = everyElement(elements);
  for (const place of all) {
    if (place.type === "place" && !all.some((each) => each.type === "movable" && each.mark === place.mark)) {
      throw notationError(`$${place.mark} has no $${place.mark}^{…} to move there`, place.column);
    }
  }
  return gathered(sequence(elements), settle).map(({ items, marks }) => ({
    atoms: items.filter((item) => item.type !== "place" && item.type !== "moved"),
    marks: new Map(marks),
  }));
}

/** The wordings of the target side that a variant of the source leaves open. */
export function resolveTarget(elements: Element[], variant: Variant): Atom[][] {
  const bound = (inside: Element[]): boolean =>
    everyElement(inside).every(
      (each) =>
        each.type !== "variable" ||
        variant.atoms.some((atom) => atom.type === "variable" && atom.number === each.number),
    );
  const settled = (list: Element[]): Element[] =>
    list.flatMap((element): Element[] => {
      if (element.type === "completion") return settled(bound(element.elements) ? element.elements : element.fallback);
      if (element.type !== "optional" && element.type !== "choice") return [element];
      const taken = variant.marks.get(element.mark ?? -1);
      if (element.type === "optional") return taken !== 0 && bound(element.elements) ? settled(element.elements) : [];
      if (taken !== undefined) return settled(element.options[taken] ?? []);
      return [{ ...element, options: element.options.map(settled) }];
    });
  return sequence(settled(elements)).map(({ items }) => items as Atom[]);
}
