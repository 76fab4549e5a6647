# Verbs that relate two events or facts, as reports and papers use them.
terms:
  an-event: clausal or category=verb or is noun.act|noun.process|noun.event|noun.state|noun.phenomenon
rewrites:
  - name: lead-to
    match: { concept: lead.v, if: has agent(lifeless or clausal or is it|this|that) and has goal(an-event) and not has object }
    replace: { word: つながる }
  - name: be-needed-for
    match: { id: $verb, concept: require.v, unless: passive or modal, agent: { id: $x, if: an-event }, object: { id: $y, unless: clausal } }
    replace: { id: $verb, concept: necessary.a.01, theme: { id: $y, attributes: [focus] }, purpose: { id: $x, attributes: [topic, particle=に] } }
  - name: be-aimed-at
    match: { concept: aim.v, unless: has agent, object: $x, goal: { id: $end, if: an-event } }
    replace: { word: 目的とする/もくてきとする, attributes: [lasting], agent: $x, object: $end }
  - name: agree-to
    match: { concept: agree.v, if: has agent(is social_group.n.01|country.n.02 or plural or category=coordinator or has quantity), about: { id: $deed, if: clausal } }
    replace: { word: 合意する/ごういする, object: { id: $deed, attributes: [particle=で] } }
  - name: in-step-with
    match: { id: $event, if: category=verb, means: { concept: depend.v, agent: $event, object: $x } }
    replace: { id: $event, circumstance: { concept: depending_on.p.01, object: $x } }
  - name: have-no-idea
    match: { concept: have, if: negative, object: { concept: idea.n|clue.n, about: { id: $matter, if: clausal } } }
    replace: { concept: understand.v.02, object: { id: $matter, attributes: [question] } }
  - name: be-suspected-of
    match: { concept: suspect.v|accuse.v, unless: has agent, about: { id: $deed, if: category=verb and clausal and not negative } }
    replace: { attributes: [lasting], complement: { id: $deed, attributes: [past, alleged] } }
  - name: take-time-to
    match: { concept: take.v, agent: { id: $deed, if: an-event or headword=end }, object: { id: $span, if: is unit|noun.time|period or headword=length|time|while } }
    replace: { word: かかる, attributes: [useful], purpose: $deed, theme: { id: $span, attributes: [focus, spent] } }
  - name: do-no-harm
    match: { id: $verb, concept: harm.v|hurt.v, if: negative and not has object, agent: { id: $x, if: clausal } }
    replace: { id: $verb, concept: exist, object: { concept: harm.n.01, word: 害/がい }, condition: { id: $x, attributes: [even, still-to-do] } }
  - name: the-point-of-it
    match: { id: $verb, concept: point.v, unless: has agent, object: $x, goal: { concept: thing, attributes: [asked] } }
    replace: { id: $verb, concept: exist, object: { concept: meaning.n.01, word: 何の意味/なんのいみ }, place: $x }
  - name: be-one-of
    match: { id: $verb, concept: include.v, unless: negative, agent: { id: $set, if: is human and category=noun }, object: { id: $x, if: category=pronoun or name } }
    replace: { id: $verb, concept: member.n.01, word: 一人/ひとり, theme: $x, possessor: $set }
  - name: in-the-absence-of
    match: { concept: absence.n, if: fills place|condition|circumstance, possessor: $x }
    replace: { concept: state.n.02, word: 状態/じょうたい, attributes: [particle=で], content: { concept: exist, attributes: [negative], object: $x } }
  - name: in-the-presence-of
    match: { concept: presence.n, if: fills place|condition|circumstance, possessor: $x }
    replace: { concept: state.n.02, word: 状態/じょうたい, attributes: [particle=で], content: { concept: exist, object: $x } }
  - name: it-is-because-of
    match: { id: $so, concept: so.r, theme: { id: $x, concept: that|it|this }, cause: { id: $why, if: category=noun and not clausal and not asked } }
    replace: { id: $so, concept: sake.n.01, word: ため, theme: $x, possessor: $why }
