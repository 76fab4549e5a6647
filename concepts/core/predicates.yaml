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
  # Each of these holds an aspect step in itself.
  finish-manuscript: { category: verb, parent: write.v.01, traits: transitive, gloss: finish writing a long work }
  read-through: { category: verb, parent: read.v.01, traits: transitive, gloss: finish reading a book }
  clear-plate: { category: verb, parent: eat.v.01, traits: transitive, gloss: finish eating all that was served }
  run-whole-course: { category: verb, parent: run.v.01, traits: transitive, gloss: finish running a race }
  begin-construction: { category: verb, parent: build.v.01, traits: transitive, gloss: begin building }
  begin-manuscript: { category: verb, parent: write.v.01, traits: transitive, gloss: begin writing a long work }
aspect:
  terminal: finish-manuscript read-through clear-plate run-whole-course begin-construction begin-manuscript
  state: exist have
