# The roles that have no number. One that is named like a relation, such as `:time`, stays as it is.
roles:
  accompanier: partner
  calendar: about
  consist-of: material
  destination: goal
  direction: goal
  domain: theme
  era: possessor
  extent: degree
  li: comment
  location: place
  medium: place
  mod: modifier
  name: apposition
  ord: ordinal
  poss: possessor
  quant: quantity
  range: time
  scale: place+on
  subevent: including.p
  timezone: apposition
  topic: about
  unit: modifier
  value: apposition
  date: time
  day: apposition
  month: apposition
  year: apposition
  year2: time-to
  century: apposition
  decade: apposition
  quarter: apposition
  season: time
  weekday: time
  dayperiod: time
  polarity: modifier
  prep-about: about
  prep-at: place
  prep-by: means
  prep-for: beneficiary
  prep-from: source
  prep-in: place
  prep-in-addition-to: besides.p
  prep-into: goal+inside
  prep-on: place+on
  prep-out-of: source+inside
  prep-to: goal
  prep-under: place+under
  prep-with: partner
  prep-along-with: partner
  prep-amid: among.p
# The slots of a frame that `frames` does not list, from ARG0 on. For each argument, the first class that fits and has no "-" there decides.
classes:
  - { if: argument(direction), is: "- - goal goal goal goal" }
  - { if: category=noun, is: possessor possessor/about about }
  - { if: category!=verb and has ARG0 and has ARG1 and not has ARG2, is: theme object }
  - { if: category!=verb and has domain, is: cause object object }
  - { if: category!=verb and has ARG1, is: cause theme object|object basis }
  - { if: category!=verb, is: theme theme theme/object basis }
  - { if: argument(category=relator or concept=$place-words), is: "- - goal goal goal goal" }
  - { if: argument(clause-like) and (word.raising or word.prevents), is: "- - complement complement" }
  - { if: argument(measure or constant=number) and is verb.change|verb.motion, is: "- - degree source goal" }
  - { if: argument(not frame and is device.n.01|implement.n.01) and not is verb.motion|verb.possession, is: "- - instrument instrument instrument" }
  - { if: word.dative or word.recipient, is: "- - recipient|complement" }
  - { if: word.partner, is: "- - partner" }
  - { if: word.goal, is: "- - goal" }
  - { if: word.complement, is: "- - complement" }
  - { if: argument(not frame and is location.n.01|structure.n.01|geological_formation.n.01) and not is verb.motion|verb.possession|verb.change, is: "- - place" }
  - { if: argument(category=adjective or has domain), is: "- - complement" }
  - { if: argument(person) and is verb.change|verb.creation|verb.consumption, is: "- - beneficiary beneficiary beneficiary" }
  - { if: argument(person) and is verb.social|verb.competition, is: "- - partner partner" }
  - { if: is verb.communication, is: agent object recipient|about about }
  - { if: is verb.motion, is: agent object goal source goal path }
  - { if: is verb.change|verb.creation, is: agent object goal|purpose source goal instrument }
  - { if: is verb.possession, is: agent object source|purpose in_exchange_for.p beneficiary }
  - { if: is verb.contact|verb.body|verb.consumption|verb.competition, is: agent object instrument|purpose goal }
  - { if: is verb.cognition|verb.perception, is: agent object about|complement source }
  - { if: is verb.emotion, is: agent object cause }
  - { if: category=verb, is: agent object goal|complement source goal manner }
