import type { AmrGraph, AmrNode, Edge } from "./graph.ts";
import type { MappingContext, Step } from "./mapping-context.ts";

/** The other nouns that a relative clause mentions, and that the generator could take for its antecedent. */
function rivalMentions(clause: AmrNode, host: AmrNode, graph: AmrGraph, { conditions }: MappingContext): Edge[] {
  const inside = graph.below(clause);
  const leads = conditions.holds("via causer|agent|theme", host, graph);
  const isSubject = ({ role }: Edge): boolean => !leads && (role === "agent" || role === "theme");
  // Of two common nouns the generator takes the later, so one that is said above the host is no rival.
  const isEarlier = (node: AmrNode): boolean =>
    [node, ...node.in.filter(isSubject).map(({ source }) => source)].some((each) => graph.below(each).has(host));
  const hospitable = conditions.holds("common and not has theme", host, graph);
  // A name, a pronoun or a predicate loses even to a noun that lies deep in the clause.
  return (hospitable ? clause.out : [...inside].flatMap(({ out }) => out)).filter(
    ({ target }) =>
      target !== host &&
      !inside.has(target) &&
      conditions.holds("common and not has theme", target, graph) &&
      !(hospitable && isEarlier(target)),
  );
}

/**
 * The interlingua does not say which noun a relative clause belongs to, but AMR does. Where the clause mentions another
 * noun as well, that mention becomes a pronoun, which the choices named `pronoun` pick.
 */
export const keepAntecedents: Step = (graph, context) => {
  for (const clause of [...graph.nodes].filter(({ category }) => category === "verb" || category === "adjective")) {
    const host = graph.entry(clause)?.source === clause ? graph.parent(clause) : undefined;
    if (host?.category !== "noun" && host?.category !== "pronoun") continue;
    for (const edge of rivalMentions(clause, host, graph, context)) {
      const choice = context.table.choices.pronoun?.find((each) =>
        context.conditions.holds(each.if, edge.target, graph),
      );
      if (!choice) continue;
      const pronoun = graph.add(edge.target.id, choice.is);
      pronoun.category = "pronoun";
      graph.redirect(edge, pronoun);
    }
  }
};
