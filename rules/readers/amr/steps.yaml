# The order of the mapping, and the conditions that all of its rules may use.
steps: >
  split-sentences marks read-names read-dates citations
  science-phrases noun-phrases time-phrases verb-phrases state-phrases manner-phrases degree-phrases place-phrases repeated-arguments link-phrases
  dates quantities parts-of-sets dereify main-events long-sentences split-sentences
  questions people connectives comparison modality predications adverbs prepositions
  sense-by-condition categorise-frames map-roles categorise-rest sense-by-participants
  speech shift-persons participles agent-nouns plain-clauses nominal nominalisation plain-phrases
  modifiers repeated-participants side-clauses clauses
  number articles keep-antecedents embedded-questions asking tense
terms:
  bare: dependents=0
  # While the graph has AMR's roles.
  coordination: concept=and|or|but|nor|juxtapose
  event: (frame and not name) or has domain|theme or concept=scope or (coordination and has op1|op2|member(event))
  full-event: event and has ARG0|ARG1|domain|op1
  clause-like: event and not (has poss|possessor|quant|quantity or this or that)
  hung: via any-of
  speech-act: question or imperative or request or invitation
  modal: can or may or must or should or might or need or would
  # Once it has the interlingua's relations.
  noun: category=noun
  verb: category=verb
  adjective: category=adjective
  common: noun and not (name or literal or date or constant)
  clause: verb or has theme or has scope(clause) or (coordination and has member(clause))
  sentence: top or quoted or (via member and from(sentence))
  deictic: concept=i|you|we
  person: is human or concept=i|you|he|she|we|they
