# Coordinators, the built-in predicates, and predicates that one language has and WordNet lacks.
concepts:
  and: { category: coordinator, gloss: all of the members }
  or: { category: coordinator, gloss: one of the members }
  but: { category: coordinator, gloss: "the members, the last against what the first suggests" }
  nor: { category: coordinator, traits: negating, gloss: none of the members }
  juxtapose: { category: coordinator, gloss: "the members one after another, with no link stated" }
  exist: { category: verb, parent: exist.v.01, traits: intransitive, gloss: "there is the object, at a place if one is given" }
  have:
    category: verb
    parent: have.v.01
    traits: transitive
    gloss: "the agent owns the object, or has it as a part, property or relative"
  put-right: { category: verb, parent: change.v.01, traits: transitive, gloss: bring what is broken or wrong into order }
aspect:
  state: exist have
