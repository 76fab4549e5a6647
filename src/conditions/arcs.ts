import { relationKind } from "../network/relations.ts";
import { INVERSE } from "../network/vocabulary.ts";
import { anyOf, type Needs } from "./needs.ts";
import type { Source } from "./source.ts";
import type { ArcTest } from "./syntax.ts";
import { pathCode } from "./values.ts";

/** Matches every relation. */
export const ANY = "any";

/** `via agent` and `fills agent` speak of this node's own role, so for them the plain name means the arc in. */
const SEEN_FROM_TARGET: readonly ArcTest[] = ["via", "fills"];

/** What each test asks of an `arc` that leads to `far`. An arc in belongs to its source, unless that hangs on this node. */
const REQUIREMENTS: Record<ArcTest, (inward: string) => string> = {
  has: (inward) => `(!${inward} || arc.hangs)`,
  open: (inward) => `!arc.done && arc.hangs === ${inward}`,
  seen: () => "far.lastSentence !== undefined",
  via: () => "n.stay?.entry?.arc === arc",
  fills: () => "true",
};

/** The code that finds the arcs which `agent|object-of`, `any` or `$subject` names, in the order of the names. */
export class ArcSearch {
  private readonly test: ArcTest;
  private readonly choices: { stored?: string; relation?: string; inward: boolean }[];

  constructor(test: ArcTest, arcs: string) {
    this.test = test;
    this.choices = arcs.split("|").map((name) => {
      if (name.startsWith("$")) return { stored: name, inward: false };
      const inverse = name.endsWith(INVERSE);
      const relation = inverse ? name.slice(0, -INVERSE.length) : name;
      return { relation: relation === ANY ? undefined : relation, inward: inverse !== SEEN_FROM_TARGET.includes(test) };
    });
  }

  /** The bits without which no arc can be found. */
  needs(): Needs | undefined {
    const inBits = this.test === "has" || this.test === "open" ? "hangingBits" : "inBits";
    return anyOf(
      this.choices.map(({ stored, relation, inward }) => {
        const field = this.test === "via" ? "viaBit" : inward ? inBits : "outBits";
        return stored ? undefined : { [field]: relation ? relationKind(relation).bit : -1 };
      }),
    );
  }

  /** Statements that run `action` for each `arc` whose `far` node passes all the functions named in `tests`. */
  loop(source: Source, tests: string[], action: string): string {
    const accept = (inward: string): string =>
      `if (${[REQUIREMENTS[this.test](inward), ...tests.map((test) => `${test}(far, e)`)].join(" && ")}) { ${action} }`;
    const statements = this.choices.map(({ stored, relation, inward }) => {
      if (stored) {
        const link = `isLink(v = ${pathCode(stored, source)}) && v.arc !== undefined`;
        return `if (${link}) { const { arc, node: far } = v; ${accept("(arc.to !== far)")} }`;
      }
      const skip = relation ? `if (arc.kind !== ${source.constant(relationKind(relation))}) continue;` : "";
      const [arcs, end] = inward ? ["n.in", "from"] : ["n.out", "to"];
      return `for (let i = 0; i < ${arcs}.length; i++) { const arc = ${arcs}[i]; ${skip} const far = arc.${end}; ${accept(String(inward))} }`;
    });
    return statements.join("\n");
  }
}
