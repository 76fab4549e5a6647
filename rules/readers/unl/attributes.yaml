# Attributes of time, aspect, reference and degree. Hyphens in a name are read as underscores.
attributes:
  past: { attributes: past }
  present: { attributes: present }
  future: { attributes: future }
  recent, just:
    - { if: "@end|@begin -tensed", attributes: result, add: { time: just.r.03 } }
    - { add: { time: just.r.03 } }
  remote: [{ if: "@past", add: { time: long ago } }, {}]
  soon, immediate: { add: { time: soon } }
  yet: [{ if: "@not", add: { time: yet } }, { add: { time: still.r } }]
  anterior, perfect: { attributes: result }
  posterior: [{ if: "@past", attributes: would, takes: "@past" }, { attributes: about-to }]

  begin, inceptive, inchoative: [{ if: "@soon", attributes: about-to, takes: "@soon" }, { attributes: begin }]
  begin_soon, prospective: { attributes: about-to }
  begin_just: { attributes: [begin, result], add: { time: just.r.03 } }
  end, terminative, cessative: { attributes: finish }
  end_soon: { attributes: finish, add: { time: soon } }
  end_just: { attributes: [finish, result], add: { time: just.r.03 } }
  # A past event is complete as it stands.
  complete: [{ if: "@past -has:man,tim:word:already -has:tim:clause" }, { attributes: result }]
  state, result, resultative: { attributes: result }
  progress, progressive: { attributes: progress }
  imperfective: [{ if: "verb -is:verb.stative,verb.cognition,verb.emotion", attributes: progress }, {}]
  continue, continuation, continuative, persistent: { attributes: continue }
  custom, habitual: { attributes: habit }
  experience, experiential: { attributes: experience }
  repeat, repetition, iterative, frequentative: { add: { manner: repeatedly } }
  again: { add: { manner: again } }
  permanent: { add: { frequency: always } }
  causative: [{ if: "has:agt has:exp,obj" }, { under: { concept: cause.v.01, shares: true } }]
  reciprocal: [{ if: "verb -has:obj,cnt", add: { object: each other } }, {}]

  not, negative: { attributes: negative }
  passive: { attributes: passive }
  topic:
    - { if: via:obj|via:cnt under:verb, governor: passive }
    - { if: core }
    - { attributes: topic }
  focus, qfocus, emphasis: { attributes: focus }
  also: { attributes: also }
  only: { attributes: only }
  even: [{ if: "@if", takes: "@if", relation: circumstance, relator: even_if }, { attributes: even }]
  parenthesis, double_parenthesis: { attributes: aside }
  vocative: { relation: addressee }
  double_quote, single_quote, speech, quote: [{ if: clause|interjection|@speech|@exclamation dependent, attributes: quoted }, {}]

  def: [{ if: name }, { attributes: definite }]
  indef: [{ if: "@proximal|@medial|@distal|@def" }, { if: "@pl", attributes: plural }, { attributes: indefinite }]
  generic: { attributes: generic }
  pl, plural: { attributes: plural }
  proximal: { attributes: this }
  medial, distal: { attributes: that }
  wh: { attributes: asked }
  dual: { add: { quantity: 2 } }
  trial: { add: { quantity: 3 } }
  quadrual: { add: { quantity: 4 } }
  paucal: { add: { quantity: few } }
  multal: [{ if: "@extra", takes: "@extra", add: { quantity: many, degree: too.r.01 } }, { add: { quantity: many } }]
  all: { add: { quantity: all } }
  every: { add: { quantity: every } }
  each: { add: { quantity: each } }
  any: { add: { quantity: any } }
  some: { add: { quantity: some } }
  both: { add: { quantity: both } }
  either: { add: { quantity: either } }
  neither: [{ if: coordination, concept: nor }, { if: member }, { add: { quantity: neither } }]
  "no": [{ if: noun, add: { quantity: "no" } }, { attributes: negative }]
  half: { add: { quantity: half.n } }
  majority: { add: { quantity: most } }
  minority: { add: { quantity: minority.n } }
  part: { under: { concept: part.n.01, relation: possessor, attributes: uncounted } }
  other: { add: { modifier: other.a } }
  same: { add: { modifier: same.a } }
  certain: [{ if: noun -has:aoj, add: { modifier: certain.a.01 } }, { add: { comment: certainly } }]
  such: { add: { modifier: such.a } }
  own: { add: { modifier: own.a } }
  entire: { add: { modifier: whole.a } }
  male: [{ if: pronoun|name|is:male }, { add: { modifier: male.a } }]
  female: [{ if: pronoun|name|is:female }, { add: { modifier: female.a } }]
  ordinal: [{ if: main, under: { concept: one, relation: ordinal } }, { relation: ordinal }]
  times: [{ if: word:time }, { relation: frequency }]
  clockwise: { add: { manner: clockwise.r } }
  circa, approximate: { add: { degree: about.r } }
  almost: { add: { degree: almost } }

  more:
    - { if: number, add: { degree: more_than.r.90 } }
    - { if: via:bas|via:per, governor: comparative }
    - { if: gradable, attributes: comparative }
    - { if: noun, add: { quantity: more } }
    - { add: { degree: more } }
  most: [{ if: gradable, attributes: superlative }, { if: noun, add: { quantity: most } }, { add: { degree: most } }]
  less: [{ if: number, add: { degree: less_than.r.90 } }, { if: noun, add: { quantity: less } }, { add: { degree: less } }]
  least: { add: { degree: least.r } }
  equal: [{ if: via:bas|via:per, governor: equative }, { attributes: equative }]
  plus:
    - { if: gradable @more|@less, add: { degree: much } }
    - { if: gradable @exclamation }
    - { if: gradable, add: { degree: very.r } }
    - { if: noun, add: { modifier: great.a } }
    - { add: { degree: greatly } }
  minus: [{ if: noun, add: { modifier: little.a } }, { add: { degree: somewhat } }]
  extra: [{ if: gradable, add: { degree: too.r.01 } }, { add: { degree: excessively } }]
  enough, sufficient: [{ if: noun, add: { quantity: enough } }, { add: { degree: enough } }]

  # At the start of a sentence, a conjunction ties it to the one before.
  but, contrast, however: [{ if: main clause -coordination, under: { concept: but, relation: member } }, {}]
  and: [{ if: main clause -coordination, under: { concept: and, relation: member } }, {}]
  or: [{ if: main clause -coordination, under: { concept: or, relation: member } }, {}]

  # These say nothing that a generated sentence could show: defaults, layout, logic, register and figures of speech.
  ? >-
    1, 2, 3, singular, sg, neuter, neutral, person, thing, animal, tuple, unit, noun, verb, adjective, adverb, active,
    middle, reflexive, impersonal, relative, affirmative, assertion, declarative, narrative, perfective, simultaneous,
    not_def, theme, comment, title, that, normal, angle_bracket, brace, square_bracket, transitive, symmetric,
    identifiable, disjointed, archaic, colloquial, dialect, jargon, literary, pejorative, slang, taboo, technical,
    familiar, intimate, equivalent, inferior, superior
  : {}
  ? >-
    anaphora, anthropomorphism, antiphrasis, antonomasia, brachylogia, catachresis, chiasmus, climax, consonance,
    double_negative, dysphemism, ellipsis, epanalepsis, epanorthosis, euphemism, hyperbole, interruption, irony,
    metaphor, metonymy, onomatopoeia, oxymoron, paradox, parallelism, paronomasia, periphrasis, pleonasm, polyptoton,
    polysyndeton, symploce, synecdoche, synesthesia, zoomorphism
  : {}
