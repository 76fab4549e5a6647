import type { Concept } from "../lexicon/concepts.ts";
import type { PlanNode } from "../network/plan-node.ts";

/** What WordNet's frames allow a verb sense. */
export interface Frames {
  object: boolean;
  intransitive: boolean;
  oblique: boolean;
  clause: boolean;
  complement: boolean;
}

export function framesOf({ category, traits }: Concept): Frames | undefined {
  if (category !== "verb" || !traits.includes("framed")) return undefined;
  const [oblique, clause] = [traits.includes("oblique"), traits.includes("takes-clause")];
  return {
    object: traits.includes("transitive") || oblique || clause,
    intransitive: traits.includes("intransitive"),
    oblique,
    clause,
    complement: clause || traits.includes("takes-complement"),
  };
}

function isEvent(node: PlanNode): boolean {
  return node.out.some(({ relation }) => relation === "agent" || relation === "theme" || relation === "object");
}

/** How badly a verb's arcs fit these frames: 1 for a plain clash, less for a doubtful one. */
export function frameMisfits(node: PlanNode, frames: Frames): number {
  const object = node.target("object");
  const hasAgent = node.target("agent") !== undefined;
  const hasComplement = node.target("complement") !== undefined;
  let misfits = 0;
  if (object && isEvent(object)) misfits += frames.clause ? 0 : 1;
  else if (object && (hasAgent || node.has("passive"))) misfits += frames.object ? 0 : 1;
  else if (object) misfits += frames.intransitive || node.has("imperative") || node.has("request") ? 0 : 0.3;
  else if (hasAgent && !hasComplement) misfits += frames.intransitive || frames.oblique ? 0 : 0.6;
  return misfits + (hasComplement && !frames.complement ? 0.6 : 0);
}
