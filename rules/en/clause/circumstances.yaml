# The order of circumstances: direction, company and means, manner, place, time, then other events.
terms:
  mid-adverb: category=adverb and word.position=mid and size<=2 and not has basis and (headword!=soon or $time=past) or (headword=once and fills time and size=1)
  # It speaks of all that went before it.
  closing-phrase: category=relator and (aside or headword=depending_on|compared_with|in_response_to|instead_of|regardless_of) or headword=p-value
  holds-clause: clausal or (category=relator and has object(clausal))
modules:
  circumstances:
    - { if: category=verb, walk: manner, where: (adverbial or adjectival) and light and category!=relator }
    - { name: degree-before-clause, if: category=verb and open degree and open object(clausal), walk: degree, where: category=adverb|quantifier, send: as-adverb }
    - if: category=verb and predicate
      first:
        - { if: comparative, emit: more }
        - { if: superlative, emit: most }
        - { if: equative, emit: as much }
    - { if: category=verb, walk: degree, where: category=noun and has quantity(value) }
    - { walk: source|path|goal|about|partner|material|basis, where: not clausal and not (fills basis and has any-of(clausal) and $category=verb) }
    - { if: category=verb, walk: agent|causer|theme, where: not (clausal and $dummy=it) }
    - { if: open time(headword=today|yesterday|tonight), walk: time, where: headword=earlier|later }
    - walk: instrument|means|beneficiary|manner|circumstance|place|frequency|duration|time-from|time-to|time
      where: not holds-clause and not closing-phrase
    - { walk: after|before|while, where: not holds-clause }

  late-circumstances:
    - { if: predicate, call: modifiers-of-event }
    - { if: predicate and noun-said and not within, walk: any-of, where: not clausal }
    - { if: open circumstance, walk: circumstance, where: category=adjective }
    - { if: open basis, walk: cause, where: not clausal }
    - { walk: basis|about|source|path|goal|partner|material|instrument|means|beneficiary|manner|place|circumstance, where: not (aside and category=relator), send: controller=$own-controller }
    - { walk: frequency|duration|time-from|time-to|time|after|before|while|purpose|cause|condition|concession|result }
    - { if: predicate, walk: agent|theme|causer|recipient|object|complement|content }
    - { if: predicate or not noun-said, walk: comment|addressee|apposition, send: marked set-off }
    - { if: (predicate or not noun-said) and not within, walk: any-of }
    - { if: open circumstance, walk: circumstance, where: aside and category=relator }

  # What a noun would have, on a verb.
  modifiers-of-event:
    - { if: category=noun, walk: modifier, where: category=adjective, send: marked set-off }
    - { walk: degree|quantity|ordinal|modifier, send: as-adverb }
    - { walk: possessor|member }
examples:
  - input:
      concept: travel
      attributes: [past]
      agent: she
      time: { date: "2029-06" }
      means: train
      goal: { name: Rome }
      source: { name: Milan }
      partner: { concept: sister, possessor: { concept: I } }
    text: She traveled from Milan to Rome with my sister by train in June 2029.
  - { input: { concept: travel.v, attributes: [comparative], agent: she, basis: I }, text: She travels more than me. }
  - { input: { concept: suffer, attributes: [superlative, past], agent: they }, text: They suffered most. }
  - { input: { concept: work.v, attributes: [equative], agent: he, basis: she }, text: He works as much as her. }
  - input: { concept: leave, attributes: [past], agent: we, after: { concept: concert, attributes: [definite] } }
    text: We left after the concert.
  - input:
      concept: rise.v
      attributes: [past]
      agent: { concept: rent.n, attributes: [plural] }
      degree: { concept: percent, quantity: 2 }
      time: { date: "2029" }
    text: Rents rose by two percent in 2029.
