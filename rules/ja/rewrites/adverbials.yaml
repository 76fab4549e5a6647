# Phrases of manner, place and time that Japanese says in another shape.
rewrites:
  - name: simply
    match: { concept: simple.a, if: fills manner(is verb.perception|verb.communication and headword!=explain|describe) and dependents=0 }
    replace: { concept: merely.r.01, word: ただ }
  - name: seldom
    match: { if: category=verb and not negative, manner: { id: $how, concept: rare.a } }
    replace: { frequency: { id: $how, concept: rarely.r.01 } }
  - name: look-hard
    match: { concept: steady.a|close.a|hard.a|fixed.a|intent.a, if: fills manner(is verb.perception or headword=stare|gaze|watch_over) and not comparative }
    replace: { concept: intently.r.01, word: じっと }
  - name: work-hard
    match: { concept: hard.a, if: fills manner(headword=work|study|try|practice|train|think|fight) and not negative }
    replace: { concept: hard.r.01, word: 一生懸命/いっしょうけんめい }
  - name: merely-so
    match: { if: category=verb and not only, manner: only.r }
    replace: { attributes: [only] }
  - name: a-short-way
    match: { concept: distance.n, if: fills degree, modifier: little|slight|short|small }
    replace: { concept: a_little.r.01 }
  - name: somewhere-near
    match: { if: has goal(category=adjective) and category=verb, agent: $x, goal: { concept: near.a|close.a, theme: $x, goal: $y, degree: very } }
    replace: { agent: $x, goal: { id: $y, attributes: [near] } }
  - name: here-at
    match: { if: has place(category=adverb) and category=verb, place: { id: $here, concept: here.r|there.r, place: $x } }
    replace: { place: [{ id: $here, attributes: [particle=none, set-off] }, $x] }
  - name: here-and-when
    match: { if: has place(category=adverb) and category=verb, place: { id: $here, concept: here.r|there.r, time: $x } }
    replace: { place: $here, time: $x }
  - name: in-this-case
    match: { concept: case.n|event.n, if: (this or that) and dependents=0 and fills place|condition|circumstance }
    replace: { concept: case.n.01, word: 場合/ばあい, attributes: [particle=には] }
  - name: by-deeds
    match: { concept: do.v, if: dependents=0 and fills means|basis }
    replace: { concept: deed.n.02, word: 行い/おこない }
  - name: worth-the-trouble
    match: { concept: trouble.n|effort.n|bother.n, if: fills object(headword=worth) }
    replace: { word: 苦労/くろう }
  - name: round-and-round
    match: { concept: turn.v|go.v|spin.v, goal: { concept: and, member: [round, round] } }
    replace: { concept: revolve.v.01, word: ぐるぐる回る/ぐるぐるまわる }
  - name: a-little-of-it
    match: { if: has object(category=quantifier) and category=verb, object: { concept: some, possessor: { id: $x, if: not plural and (is it|this|that|noun.substance|noun.food) } } }
    replace: { object: $x, degree: a_little.r.01 }
  - name: as-far-as-possible
    match: { if: equative, attributes: [equative], basis: possible.a }
    replace: { degree: { concept: maximally.r.01, word: できるだけ } }
  - name: know-well
    match: { concept: good.a|well.r, if: fills manner(is verb.cognition|verb.perception) }
    replace: { concept: thoroughly.r.01, word: よく }
  - name: from-a-distance
    match: { if: category=verb, manner: { concept: distance.n, degree: slight|little|short, carry: { source: source } } }
    replace: { manner: { concept: away.r.01, word: 少し離れて/すこしはなれて } }
  - name: whenever-one-wants
    match: { concept: whenever.p, object: { concept: want.v|like.v|wish.v, agent: $who } }
    replace: { concept: always.r.01, word: 好きなときに/すきなときに }
  - name: at-one-time
    match: { concept: time.n, if: fills time and dependents=1, modifier: same.a }
    replace: { concept: simultaneously.r.01 }
  - name: it-is-time
    match: { concept: time.n|night.n|morning.n|evening.n|noon.n|winter.n|summer.n, if: not has modifier|possessor|ordinal, theme: it }
    replace: { attributes: [ambient] }
  - name: first-in-years
    match: { if: category=verb, ordinal: { id: $one, if: value=1 }, time: { id: $span, if: is unit and has quantity } }
    replace: { time: { id: $span, attributes: [particle=ぶりに] }, attributes: [first-again], ordinal: $one }
  - name: with-force
    match: { concept: hard.a, if: fills manner(is verb.contact|verb.motion|verb.weather) }
    replace: { concept: strong.a.01, word: 強い/つよい }
  - name: by-day
    match: { concept: day.n, if: fills time and dependents=0 and not this and not that and not plural and not has any-of }
    replace: { word: 昼間/ひるま }
  - name: in-vain
    match: { concept: vain.a, if: fills manner }
    replace: { concept: vainly.r.01, word: むなしく }
  - name: look-about-one
    match: { concept: look.v, unless: has object, agent: $x, goal: { concept: around.p, object: $x } }
    replace: { word: 見回す/みまわす, agent: $x, object: { concept: surroundings.n.01, word: 辺り/あたり } }
  - name: be-in-the-right
    match: { concept: right.a, if: has theme(living) and not has object|beneficiary|purpose }
    replace: { word: 正しい/ただしい }
  - name: say-firmly
    match: { concept: firm.a|flat.a|decisive.a, if: fills manner(is verb.communication) }
    replace: { concept: firmly.r.01, word: きっぱりと }
