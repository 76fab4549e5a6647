import type { Arc, Link, PlanNode } from "../network/plan.ts";
import { relationKind } from "../network/relations.ts";
import { INVERSE } from "../network/vocabulary.ts";
import type { Environment, Test } from "./environment.ts";
import { compilePath, isLink, type Reader } from "./paths.ts";
import type { ArcTest } from "./syntax.ts";

/** Matches every relation. */
export const ANY = "any";

/** `via agent` and `fills agent` speak of this node's own role, so for them the plain name means the arc in. */
const SEEN_FROM_TARGET: readonly ArcTest[] = ["via", "fills"];

interface Choice {
  stored: Reader | undefined;
  relation: string | undefined;
  inward: boolean;
}

/** The arcs that `agent|object-of`, `any` or `$subject` names, in the order of the names. */
export class ArcFinder {
  private readonly test: ArcTest;
  private readonly where: Test | undefined;
  private readonly choices: Choice[];

  constructor(test: ArcTest, arcs: string, where: Test | undefined) {
    this.test = test;
    this.where = where;
    this.choices = arcs.split("|").map((name) => {
      const stored = name.startsWith("$") ? compilePath(name) : undefined;
      const inverse = name.endsWith(INVERSE);
      const relation = inverse ? name.slice(0, -INVERSE.length) : name;
      return {
        stored,
        relation: stored || relation === ANY ? undefined : relationKind(relation).name,
        inward: inverse !== SEEN_FROM_TARGET.includes(test),
      };
    });
  }

  /** A cheap expression on the node `n` that is false whenever no arc can be found. */
  guard(): string {
    if (this.choices.some(({ stored }) => stored)) return "true";
    const bits = (inward: boolean): number =>
      this.choices
        .filter((choice) => choice.inward === inward)
        .reduce((all, { relation }) => all | (relation ? relationKind(relation).bit : -1), 0);
    if (this.test === "via") return `(n.viaBit & ${bits(true) | bits(false)}) !== 0`;
    const inBits = this.test === "has" || this.test === "open" ? "hangingBits" : "inBits";
    const sides = [bits(false) && `n.outBits & ${bits(false)}`, bits(true) && `n.${inBits} & ${bits(true)}`];
    return `(${sides.filter(Boolean).join(" | ")}) !== 0`;
  }

  /** An arc in belongs to its source, unless that source hangs on this node. */
  private accepts(arc: Arc, far: PlanNode, inward: boolean, node: PlanNode, environment: Environment): boolean {
    const { test, where } = this;
    if (test === "open" ? arc.done || arc.hangs !== inward : test === "has" && inward && !arc.hangs) return false;
    if (test === "via" ? node.stay?.entry?.arc !== arc : test === "seen" && far.lastSentence === undefined)
      return false;
    return where === undefined || where(far, environment);
  }

  /** Says whether there is such an arc. Given `found`, it adds up to `limit` of them to that list. */
  find(node: PlanNode, environment: Environment, found?: Link[], limit = 1): boolean {
    const { choices } = this;
    for (let index = 0; index < choices.length; index++) {
      const { stored, relation, inward } = choices[index] as Choice;
      if (stored) {
        const link = stored(node, environment);
        const fits =
          isLink(link) && link.arc && this.accepts(link.arc, link.node, link.arc.to !== link.node, node, environment);
        if (fits && (!found || found.push(link) >= limit)) return true;
        continue;
      }
      const arcs = inward ? node.in : node.out;
      for (let at = 0; at < arcs.length; at++) {
        const arc = arcs[at] as Arc;
        if (relation !== undefined && arc.relation !== relation) continue;
        const far = inward ? arc.from : arc.to;
        if (this.accepts(arc, far, inward, node, environment) && (!found || found.push({ arc, node: far }) >= limit))
          return true;
      }
    }
    return found !== undefined && found.length > 0;
  }
}
