# What one feels, allows or undergoes oneself needs no verb above it.
terms:
  a-feeling: not has agent and not negative and not tensed and category=verb and is verb.emotion
  undergoing: foldable and not has agent|theme|causer
rewrites:
  - name: feel-moved
    match: { id: $verb, concept: feel.v|sense.v, unless: negative or this or that, agent: $x, object: { id: $feeling, if: a-feeling, object: $x } }
    replace: { id: $feeling, object: $x }
  - name: feel-sorrow
    match: { id: $verb, concept: feel.v|sense.v, unless: negative or this or that, agent: $x, object: { id: $feeling, if: foldable and is verb.emotion and not has object, agent: $x } }
    replace: { id: $feeling, agent: $x }
  - name: feel-a-need
    match: { concept: feel.v, agent: $x, object: { concept: need.v, agent: $x, object: { id: $deed, if: foldable } } }
    replace: { agent: $x, object: { concept: need.n.01, word: 必要/ひつよう, content: $deed } }
  - name: let-oneself-be
    match: { id: $verb, concept: let.v|allow.v, agent: $x, object: { id: $deed, if: undergoing, object: $x } }
    replace: { id: $deed, attributes: [passive], object: $x }
  - name: seem-to-feel
    match: { id: $verb, concept: seem|appear, unless: negative, agent: $x, object: { id: $deed, if: undergoing, object: $x } }
    replace: { id: $deed, attributes: [guess=seem, tense-outside, lasting], object: $x }
  - name: remain-doing
    match: { id: $verb, concept: remain.v|stay.v, unless: has object or addressed or negative or modal, agent: $x, complement: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [unchanged], agent: $x }
  - name: be-obliged-to
    match: { id: $verb, concept: oblige.v|force.v|compel.v|require.v, unless: has agent or negative or modal, object: $x, complement: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [must], agent: $x }
  - name: made-so-by-a-thing
    match: { if: category=adjective and not addressed and (word.pos=verb or word.holds-subject or has causer(clausal) or has theme(living) and not negative), causer: { id: $x, if: lifeless or clausal } }
    replace: { attributes: [begin], cause: $x }
  - name: come-to-know
    match: { id: $verb, concept: learn.v|come.v|grow.v|get.v, agent: $x, object: { id: $deed, if: foldable and headword=know|love|like|understand|believe|appreciate|trust|hate|fear|accept, agent: $x } }
    replace: { id: $deed, attributes: [suffix=come-to], agent: $x }
  - name: be-ordered-to
    match: { concept: order.v|command.v|instruct.v|tell.v|ask.v, unless: has agent or has recipient or addressed or modal, object: { id: $deed, if: foldable, agent: $x } }
    replace: { attributes: [passive], recipient: { id: $x, attributes: [topic] }, object: { id: $deed, agent: $x } }
  - name: be-told-to
    match: { concept: tell.v, unless: has agent or addressed or modal, recipient: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { word: 言う/いう, attributes: [passive], recipient: { id: $x, attributes: [topic] }, object: { id: $deed, agent: $x } }
  - name: be-urged-to
    match: { concept: warn.v|advise.v|urge.v|order.v|ask.v, unless: has agent or addressed or modal, recipient: $x, object: { id: $deed, if: category=verb and not tensed and not question, agent: $x } }
    replace: { attributes: [passive], recipient: { id: $x, attributes: [topic] }, object: { id: $deed, agent: $x } }
  - name: be-satisfied-with-doing
    match: { concept: satisfy.v, agent: { id: $deed, if: clausal }, object: { id: $who, unless: is noun.cognition|noun.state|noun.attribute|noun.communication|noun.act|noun.feeling } }
    replace: { concept: satisfied.a.01, theme: $who, object: $deed }
  - name: as-another-does
    match: { if: category=verb, circumstance: { id: $as, concept: as.p, object: { concept: do.v, agent: $y } } }
    replace: { circumstance: { id: $as, concept: like.p.01, object: $y } }
  - name: want-a-person
    match: { concept: want.v, if: has object(living and not clausal and identified and not is one) }
    replace: { concept: want.v.01, word: 求める/もとめる, attributes: [lasting] }
  - name: cannot-help-it
    match: { concept: help.v, attributes: [can, negative], object: it }
    replace: { concept: help.v.04, word: どうしようもない }
  - name: busy-doing
    match: { if: category=verb and not aspects-stated, agent: $x, circumstance: { id: $busy, concept: busy.a, theme: $x } }
    replace: { attributes: [progress], agent: $x, manner: $busy }
  - name: as-another-does-it
    match: { if: category=verb, circumstance: { id: $as, concept: as.p|like.p, object: { if: headword=$headword and category=verb, agent: $y } } }
    replace: { circumstance: { id: $as, concept: like.p.01, object: $y } }
  - name: set-it-going
    match: { id: $verb, concept: set.v|get.v|put.v|send.v, agent: $x, object: $y, complement: { id: $deed, if: foldable, agent: $y } }
    replace: { id: $deed, causer: $x, agent: $y }
  - name: send-to-sleep
    match: { id: $verb, concept: send.v|put.v, agent: $x, object: $y, goal: { id: $deed, if: foldable, agent: $y } }
    replace: { id: $deed, causer: $x, agent: $y }
  - name: have-it-for
    match: { concept: have|exist, object: { id: $x, if: category=noun }, purpose: { id: $deed, if: category=verb and has agent|instrument(fills object(is have|exist)) } }
    replace: { object: { id: $x, purpose: $deed } }
  - name: send-off-to-sleep
    match: { id: $verb, concept: send.v|put.v, unless: has goal|recipient, agent: $x, object: $y, purpose: { id: $deed, concept: sleep.v, agent: $y } }
    replace: { id: $deed, causer: $x, agent: $y }
  - name: wish-to-be
    match: { id: $verb, concept: want|wish|desire, agent: $x, object: { id: $state, if: category=adjective and not negative and not tensed, theme: $x } }
    replace: { id: $state, attributes: [want], theme: $x }
  - name: close-to-doing
    match: { id: $near, concept: close.a|near.a, theme: $x, object: { id: $deed, if: foldable and not aspects-stated, agent: $x } }
    replace: { id: $deed, attributes: [about-to], agent: $x }
  - name: burst-out
    match: { id: $verb, concept: burst.v|break.v, object: $x, goal: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [begin], agent: $x, comment: suddenly.r.01 }
  - name: feel-well
    match: { id: $verb, concept: feel.v, unless: has object, agent: $x, complement: { id: $well, concept: good.a|well.a|fine.a, if: not has theme } }
    replace: { id: $well, word: 気分がいい/きぶんがいい, theme: $x }
  - name: could-be-so
    match:
      if: >-
        can and not negative and not question and not has agent|theme(is I|we) and not has means|manner and
        (category=adjective|noun and has theme(not living) or headword=think|believe|want|exist|mean|happen|seem and has agent|object(not is you))
      attributes: [can]
    replace: { attributes: [might] }
  - name: before-dark
    match: { concept: darkness.n|dark.n|nightfall.n, if: fills before|after and dependents=0 }
    replace: { word: 日暮れ/ひぐれ }
  - name: something-wrong
    match: { concept: wrong.a, if: has theme(is something|anything|nothing) or has theme(asked and headword=thing) }
    replace: { word: おかしい }
  - name: that-seems-so
    match: { if: has agent-of(headword=seem), modifier: { id: $quality, if: category=adjective and word.pos!=verb }, agent-of: { concept: seem.v, object: $quality } }
    replace: { modifier: { id: $quality, attributes: [apparent] } }
  - name: get-done-to
    match: { id: $verb, concept: get.v, agent: $x, complement: { id: $deed, if: undergoing, object: $x } }
    replace: { id: $deed, object: $x }
  - name: be-supposed-to
    match: { id: $verb, concept: supposed.a, theme: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [suffix=arranged], agent: $x }
  - name: nearly-do
    match:
      if: category=verb and verb-class!=state and not negative and not modal and not suffix and not aspects-stated and not is verb.change|verb.cognition|verb.stative
      degree: almost|nearly
    replace: { attributes: [suffix=nearly] }
  - name: no-choice-but
    match: { id: $verb, concept: choose.v, unless: has object, attributes: [negative], agent: $x, circumstance: { concept: except.p, object: { id: $deed, if: foldable, agent: $x } } }
    replace: { id: $deed, attributes: [suffix=no-choice], agent: $x }
  - name: seeming-so-to-someone
    match: { if: category=adjective and word.pos!=verb and fills modifier and has modifier(headword=seem), modifier: { concept: seem.v, recipient: $who } }
    replace: { attributes: [apparent], beneficiary: $who }
  - name: afford-to
    match: { id: $verb, concept: afford.v, attributes: [can], agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [suffix=afford], agent: $x }
