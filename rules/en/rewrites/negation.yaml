# Under a negation "some" is "any", and a negation before the verb goes into its subject.
rewrites:
  - name: not-anything
    match: { if: negative and category=verb and not question, object: { id: $x, concept: something, unless: has any-of|modifier } }
    replace: { object: { id: $x, concept: anything } }
  - name: not-anyone
    match: { if: negative and category=verb and not question, object: { id: $x, concept: someone|somebody, unless: has any-of|modifier } }
    replace: { object: { id: $x, concept: anyone } }
  - name: not-any
    match: { concept: some, if: "fills quantity(not (definite or this or that or has possessor) and category=noun and fills object(negative and not question))" }
    replace: { concept: any }
  - name: nobody
    match: { attributes: [negative], agent: { id: $x, concept: anyone|anybody }, unless: question or fills condition or fills object(negative) }
    replace: { agent: { id: $x, concept: nobody } }
  - name: nothing
    match: { attributes: [negative], agent: { id: $x, concept: anything }, unless: question or fills condition }
    replace: { agent: { id: $x, concept: nothing } }
  - name: nothing-done
    match: { attributes: [negative], object: { id: $x, concept: anything }, if: category=verb and not fills any, unless: has agent|causer or question or addressed }
    replace: { object: { id: $x, concept: nothing } }
  - name: not-even
    match: { attributes: [negative], if: category=verb and not question and not is exist, agent: { id: $x, if: even and category=noun and not negative } }
    replace: { agent: { id: $x, attributes: [negative] } }
  - name: not-as-fast
    match: { if: category=verb and not negative, manner: { id: $x, if: equative or (dependents=0 and not only), attributes: [negative] } }
    replace: { attributes: [negative], manner: $x }
  # English denies a pronoun, a name, a date or a plain adverb through the verb.
  - name: not-that-object
    match:
      if: category=verb and not negative
      object: { id: $x, if: (is personal or name) and dependents=0 and not focus, attributes: [negative] }
    replace: { attributes: [negative], object: $x }
  - name: not-then
    match:
      if: category=verb and not negative
      time: { id: $x, if: (date or word.adverbial) and dependents=0 and not focus, attributes: [negative] }
    replace: { attributes: [negative], time: $x }
  - name: not-that-subject
    match: { if: category=verb and not fills any, agent: { id: $x, if: (is personal or name) and negative and dependents=0 and not focus } }
    replace: { agent: { id: $x, attributes: [focus] } }
  - name: not-there
    match:
      if: category=verb and not negative
      place: { id: $x, if: (definite or name or this or that) and not focus and not only, attributes: [negative] }
    replace: { attributes: [negative], place: $x }
