# What is asked or not known: Japanese prefers a question where English has a noun with a relative clause.
terms:
  unknown-thing: category=noun and dependents=1 and not asked and not this and not that
  open-clause: category=verb and clausal and not question and not negative
rewrites:
  - name: what-it-means
    match: { id: $verb, concept: mean.v, agent: { id: $x, unless: living }, object: { concept: thing, attributes: [asked] } }
    replace: { id: $verb, concept: meaning.n.01, word: どういう意味/どういういみ, attributes: [question], theme: { id: $x, attributes: [topic, defined] } }
  - name: not-know-what
    match:
      concept: know.v|understand.v|remember.v|tell.v|decide.v|wonder.v
      if: negative or question or headword=know|understand|wonder and not only
      object: { concept: thing, if: unknown-thing, object-of: { id: $clause, if: open-clause and has agent } }
    replace: { object: { id: $clause, attributes: [question, recast], object: { concept: thing, attributes: [asked] } } }
  - name: know-what-about
    match: { concept: know.v|understand.v|wonder.v, object: { concept: thing, if: unknown-thing, about-of: { id: $clause, if: open-clause and has agent } } }
    replace: { object: { id: $clause, attributes: [question, recast], about: { concept: thing, attributes: [asked] } } }
  - name: know-where
    match: { concept: know.v|wonder.v|ask.v|forget.v, object: { concept: place.n|location.n, if: unknown-thing, place-of: { id: $clause, if: open-clause and has agent|object } } }
    replace: { object: { id: $clause, attributes: [question], place: { concept: place, attributes: [asked] } } }
  - name: know-where-from
    match: { concept: know.v|wonder.v|ask.v|learn.v, object: { concept: place.n, if: unknown-thing, source-of: { id: $clause, if: open-clause and has agent } } }
    replace: { object: { id: $clause, attributes: [question], source: { concept: place, attributes: [asked] } } }
  - name: know-what-happened
    match: { concept: know.v|understand.v|wonder.v|ask.v|explain.v, object: { concept: thing, if: unknown-thing, modifier: { id: $event, concept: happen.v|occur.v } } }
    replace: { object: { id: $event, attributes: [question, past], agent: { concept: thing, attributes: [asked] } } }
  - name: know-who-one-is
    match: { concept: know.v|wonder.v|ask.v|forget.v, object: { id: $who, concept: person, if: unknown-thing and has theme and not negative } }
    replace: { object: { id: $who, attributes: [asked, question] } }
  - name: cannot-imagine-how
    match: { concept: imagine.v|know.v|guess.v|realize.v, if: negative, attributes: [question], object: { id: $clause, if: clausal and not question and holds(asked) } }
    replace: { object: { id: $clause, attributes: [question] } }
  - name: know-how
    match:
      concept: know.v|understand.v|remember.v|tell.v|decide.v|wonder.v|ask.v|explain.v|see.v|show.v|learn.v|forget.v
      object: { concept: manner.n|way.n, if: unknown-thing, manner-of: { id: $clause, if: open-clause and can } }
    replace: { object: { id: $clause, attributes: [question], means: { concept: way, attributes: [asked] } } }
  - name: manner-as-method
    match: { concept: manner.n, if: has manner-of(category=verb) }
    replace: { concept: method.n.01 }
  - name: know-the-way-to
    match: { concept: know.v, unless: has object, means: { id: $deed, if: category=verb and clausal } }
    replace: { object: { concept: method.n.01, content: $deed } }
  - name: know-how-to
    match: { concept: know.v.02, agent: $x, object: { id: $deed, if: foldable and verb-class!=state, agent: $x } }
    replace: { agent: $x, object: { concept: method.n.01, content: { id: $deed, agent: $x } } }
  - name: how-do-you-know
    match: { concept: know.v, if: question, manner: { concept: way, attributes: [asked] } }
    replace: { comment: { concept: somehow.r.01, word: どうして, attributes: [asked] } }
  - name: how-is-it-possible
    match: { if: category=verb and can, manner: { id: $way, concept: way, attributes: [asked] } }
    replace: { means: { id: $way, attributes: [asked] } }
  - name: what-use
    match: { concept: serve.v, if: has purpose and not has object|recipient }
    replace: { word: 役立つ/やくだつ, attributes: [useful] }
  - name: whose-it-is
    match: { concept: belong.v, object: { concept: thing, attributes: [asked] } }
    replace: { object: { concept: person, attributes: [asked] } }
  - name: what-good-is-it
    match: { concept: good.a, theme: { id: $what, concept: thing, if: asked }, cause: $x }
    replace: { concept: serve.v.03, word: 役立つ/やくだつ, attributes: [useful], agent: { id: $x, attributes: [topic] }, purpose: $what }
