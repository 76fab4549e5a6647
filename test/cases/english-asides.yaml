# What English says in brackets, in quotation marks and after a colon.
- name: a cited figure
  input: { concept: shrink, attributes: [past], object: { concept: tumor, attributes: [definite] }, circumstance: { concept: according_to.p, attributes: [aside], object: { concept: figure.n.01, apposition: 3 } } }
  en: The tumor shrank (Figure 3).
- name: a cited work
  input: { concept: sleep.v, agent: { concept: bee, attributes: [generic] }, circumstance: { concept: according_to.p, attributes: [aside], object: { name: Mori, attributes: [among-others], time: { date: "2011" } } } }
  en: Bees sleep (Mori and others, 2011).
- name: an acronym
  input: { concept: agree, attributes: [past], agent: { name: Harbor Trust, apposition: { name: HT, attributes: [aside] } } }
  en: Harbor Trust (HT) agreed.
- name: a word cited inside a quotation
  input: { concept: say, attributes: [past], agent: she, object: { concept: hate.v, attributes: [quoted, present], agent: I, object: { concept: nice.a, attributes: [quoted] } } }
  en: "\"I hate 'nice',\" she said."
- name: a clause that explains
  input: { concept: clear.a, attributes: [past], theme: { concept: answer.n, attributes: [definite] }, apposition: { concept: wait.v, attributes: [must], agent: we } }
  en: "The answer was clear: we had to wait."
- name: and so on, after things
  input: { concept: and, attributes: [among-others], member: [{ concept: nail.n, attributes: [plural] }, { concept: screw.n, attributes: [plural] }] }
  en: nails, screws, and so on
- name: and so on, after clauses
  input: { concept: and, attributes: [among-others], agent: he, member: [cook.v, clean.v] }
  en: He cooks, cleans, and so on.
- name: what a day
  input: { concept: day, attributes: [exclamation], modifier: great.a }
  en: What a great day!
