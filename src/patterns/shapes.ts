import { type Shape, setOf } from "./table.ts";
import type { Unit } from "./units.ts";

/** The classes of variable, each with the runs of units that it matches. */
export class Shapes {
  private readonly shapes: ({ name: string } & { [Test in keyof Shape]?: Set<string> })[];

  constructor(shapes: Record<string, Shape>) {
    const optional = (list: string | undefined): Set<string> | undefined => (list ? setOf(list) : undefined);
    this.shapes = Object.entries(shapes).map(([name, shape]) => ({
      name,
      first: optional(shape.first),
      last: optional(shape.last),
      only: optional(shape.only),
      with: optional(shape.with),
      without: optional(shape.without),
    }));
  }

  /** Calls `found` for each class and each run from `from` that it matches, the classes in the table's order. */
  each(units: readonly Unit[], from: number, longest: number, found: (name: string, to: number) => void): void {
    const end = Math.min(units.length, from + longest);
    for (const shape of this.shapes) {
      if (shape.first && !shape.first.has(units[from]?.kind ?? "")) continue;
      let satisfied = !shape.with;
      for (let at = from; at < end; at++) {
        const { kind } = units[at] as Unit;
        if (shape.without?.has(kind) || (shape.only && !shape.only.has(kind))) break;
        satisfied ||= shape.with?.has(kind) === true;
        if (satisfied && (!shape.last || shape.last.has(kind))) found(shape.name, at + 1);
      }
    }
  }

  /** The first class that fits each run from `from`, by the run's end. */
  firstFits(units: readonly Unit[], from: number, longest: number): (string | undefined)[] {
    const names: (string | undefined)[] = [];
    this.each(units, from, longest, (name, to) => {
      names[to] ??= name;
    });
    return names;
  }
}
