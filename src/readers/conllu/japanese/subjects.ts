// Japanese leaves subjects unsaid. These find them: in a topic, in the noun of a relative clause, or nowhere.

import type { Relation } from "../../../network/vocabulary.ts";
import type { Draft, Graph } from "../graph.ts";
import type { Mapping } from "../mapping.ts";

export function subjectRelation(predicate: Draft): Relation {
  if (predicate.is("causative")) return predicate.is("passive") ? "agent" : "causer";
  if (predicate.is("passive")) return predicate.is("keeps-object") ? "recipient" : "object";
  if (predicate.is("existence")) return "object";
  return predicate.is("verb") ? "agent" : "theme";
}

export const subjectOf = (predicate: Draft): Draft | undefined => predicate.target(subjectRelation(predicate));

function share(subject: Draft, predicates: Draft[]): void {
  for (const each of predicates) if (!subjectOf(each)) each.link(subjectRelation(each), subject);
}

/** A subject carries on into the following clauses of a chain that have none. `opening` stood before them all. */
export function shareAlongChain(predicates: Draft[], opening: Draft | undefined): void {
  let subject = opening;
  for (const each of predicates) {
    if (subject) share(subject, [each]);
    subject = subjectOf(each);
    if (subject?.is("clause")) subject = undefined;
  }
}

/** The noun fills the role that its clause lacks. Where it lacks none, the clause is the noun's content. */
export function attachRelative(clause: Draft, predicates: Draft[], noun: Draft, mapping: Mapping): void {
  const last = predicates.at(-1);
  const row = mapping.find("gap", "", { dependent: noun, governor: last });
  if (!last) noun.link("modifier", clause);
  else if (row?.relation === "content") noun.link("content", clause);
  else {
    for (const each of predicates) each.mark("present");
    // 働くようになった人: the noun also has its role in a predicate that the clause is only the outcome of.
    const outer = clause.members().filter((each) => each.target("result", "goal") === last);
    if (row?.relation) (outer[0] ?? last).link(row.relation, noun);
    else if (!subjectOf(last)) share(noun, [...predicates, ...outer]);
    else noun.link("content", clause);
  }
}

/** Without a subject, a verb with an object would be taken for a passive, and a predicate noun for a mere phrase. */
export function addUnsaidSubjects(graph: Graph, mains: Draft[]): void {
  for (const each of graph.all()) {
    const needed = !each.is("verb") || mains.includes(each) || each.target("object", "recipient");
    const exempt = each.is("impersonal") || (each.is("verb") && each.is("passive"));
    if (each.is("clause") && needed && !exempt && !subjectOf(each))
      share(graph.add({ content: { empty: true } }), [each]);
  }
}
