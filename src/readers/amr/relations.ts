import { own, tokens } from "../../collections.ts";
import { RELATIONS } from "../../network/vocabulary.ts";
import { type AmrGraph, type AmrNode, type Edge, numbered, targetOf } from "./graph.ts";
import type { MappingContext, Step } from "./mapping-context.ts";
import type { Choice } from "./table-schema.ts";

/** What a role becomes when no table says. */
const UNKNOWN_ROLE = "undefined-near";

export function isRelation(role: string): boolean {
  return (RELATIONS as readonly string[]).includes(role);
}

/** The slot of a numbered argument: the frame's own, else that of the first class that fits and has one. */
function argumentSlot({ source, role, target }: Edge, graph: AmrGraph, context: MappingContext): string {
  const { table, conditions, vocabulary } = context;
  const slotIn = (slots: string[] = []): string | undefined => {
    const slot = slots[Number(role.slice("ARG".length))];
    return slot === "-" ? undefined : slot;
  };
  const bindings = new Map([["argument", target]]);
  const fits = (each: Choice): boolean =>
    slotIn(tokens(each.is)) !== undefined && conditions.holds(each.if, source, graph, bindings);
  return (
    slotIn(vocabulary.frames.senseOf(source)?.slots) ?? slotIn(tokens(table.classes.find(fits)?.is)) ?? "circumstance"
  );
}

function roleSlot({ role }: Edge, { table }: MappingContext): string {
  const preposition = /^(?:prep|conj)-(.+)/.exec(role)?.[1]?.replaceAll("-", "_");
  return own(table.roles, role) ?? (preposition ? `${preposition}.p` : isRelation(role) ? role : UNKNOWN_ROLE);
}

/** A slot is `relation`, `relation+attribute` or a relator; `a|b` is b for an event, and `a/b` is b once a is taken. */
function fill(edge: Edge, slot: string, graph: AmrGraph, { conditions }: MappingContext): void {
  const { source, target, inverted } = edge;
  const [plain = "", forEvent] = slot.split("|");
  const options = (forEvent && conditions.holds("clause-like", target, graph) ? forEvent : plain).split("/");
  const taken = (option: string): boolean => (targetOf(source, option) ?? target) !== target;
  const [relation = "", attribute] = (options.find((option) => !taken(option)) ?? (options.at(-1) as string)).split(
    "+",
  );
  graph.disconnect(edge);
  if (attribute) target.attributes.add(attribute);
  if (relation.endsWith(".p") && !inverted) {
    const relator: AmrNode = graph.add(source.id, relation);
    relator.category = "relator";
    graph.connect(source, "circumstance", relator);
    graph.connect(relator, "object", target);
  } else if (relation.endsWith("-of")) graph.connect(target, relation.slice(0, -"-of".length), source, !inverted);
  else graph.connect(source, relation.endsWith(".p") ? "circumstance" : relation, target, inverted);
}

/** Turns every role into a relation of the interlingua. */
export const mapRoles: Step = (graph, context) => {
  const plan: [Edge, string][] = [];
  for (const node of graph.nodes) {
    const [args, operands] = [numbered(node, "ARG"), numbered(node, "op")];
    const operand = node.category === "coordinator" ? "member" : node.category === "relator" ? "object" : "possessor";
    for (const edge of args) plan.push([edge, argumentSlot(edge, graph, context)]);
    for (const edge of operands) plan.push([edge, operand]);
    for (const edge of node.out) {
      if (!args.includes(edge) && !operands.includes(edge)) plan.push([edge, roleSlot(edge, context)]);
    }
  }
  // A slot that has an alternative waits for those that have none.
  plan.sort(([, a], [, b]) => Number(a.includes("/")) - Number(b.includes("/")));
  for (const [edge, slot] of plan) fill(edge, slot, graph, context);
};
