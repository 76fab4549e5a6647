# Phrases that would be stiff or wrong word for word.
rewrites:
  - name: as-far-as-a-place
    match: { if: has degree|manner(equative) and is verb.motion, degree: { concept: far, attributes: [equative], basis: { id: $end, if: category=noun|adverb and not living } } }
    replace: { goal: { id: $end, attributes: [particle=まで] } }
  - name: near-a-place
    match: { if: has goal(category=adjective) and category=verb, goal: { concept: near.a|close.a, object: $x, degree: very } }
    replace: { goal: { id: $x, attributes: [near] } }
  - name: made-for
    match: { if: category=noun and has purpose, purpose: $end, object-of: { id: $made, if: is verb.creation and not has agent|purpose } }
    replace: { object-of: { id: $made, purpose: $end } }
  - name: pluck-up-courage
    match: { concept: pluck.v|screw.v|summon.v|gather.v, if: has object(headword=courage|nerve), manner: up.r }
    replace: { word: 奮い起こす/ふるいおこす }
  - name: see-a-sight
    match: { concept: see.v.02, if: has object(category=noun and not clausal and is physical_entity.n.01|noun.time|noun.event|noun.phenomenon) }
    replace: { word: 見る/みる }
  - name: to-the-eye
    match: { concept: see.v, if: can and negative, instrument: { id: $eye, concept: eye.n, if: dependents=0 } }
    replace: { manner: { id: $eye, attributes: [particle=には] } }
  - name: go-white
    match: { concept: white.a, if: has theme(is human) and has cause }
    replace: { word: 真っ青/まっさお }
  - name: belong-to-a-person
    match: { id: $verb, concept: belong.v, if: has agent(is they) and has object(is I|you|he|she), agent: $x, object: $owner }
    replace: { id: $verb, concept: thing, word: もの, theme: { id: $x, attributes: [things] }, possessor: $owner }
  - name: in-danger-of
    match: { concept: endanger.v, unless: has agent, cause: { id: $x, if: headword=extinction|disappearance|collapse|death|destruction|failure|bankruptcy } }
    replace: { word: さらす, attributes: [lasting], goal: { concept: danger.n.01, word: 危機/きき, possessor: $x } }
  - name: at-leisure
    match: { concept: leisure.n, if: fills manner, possessor: $who }
    replace: { concept: leisurely.r.01, word: のんびり }
  - name: as-one-likes
    match: { concept: like.v|please.v|wish.v, if: fills manner|circumstance and dependents<=1, agent: $who }
    replace: { concept: freely.r.01, word: 好きなように/すきなように }
  - name: that-is-all
    match: { concept: that, if: not fills any and not has theme and not question, quantity: all }
    replace: { concept: everything, theme: { concept: that, attributes: [focus] } }
  - name: that-frightens
    match: { concept: frighten.v|scare.v, if: plain-active, agent: { id: $x, concept: it|that|this }, object: { id: $who, if: living } }
    replace: { concept: afraid.a.01, theme: $who, object: $x }
  - name: proud-by-nature
    match: { concept: proud.a, if: fills modifier and not has object|about|cause }
    replace: { word: 誇り高い/ほこりたかい }
  - name: true-at-heart
    match: { concept: true.a, if: has theme(is I|you|he|she|we or is human) and not has object }
    replace: { word: 誠実/せいじつ }
  - name: tired-of
    match: { concept: tired.a, theme: $x, object: $y }
    replace: { concept: tire.v.04, word: 飽きる/あきる, attributes: [lasting], agent: $x, goal: $y }
  - name: be-inhabited
    match: { concept: inhabit.v, if: not negative and not question and not fills any(category!=coordinator), agent: { id: $who, if: category=noun and not name and not fills agent(fills any and headword!=inhabit) and not fills object|theme }, object: { id: $where, if: identified } }
    replace: { agent: { id: $who, attributes: [focus] }, object: { id: $where, attributes: [topic] } }
  - name: for-some-reason
    match: { if: has cause(headword=reason), cause: { concept: reason.n, if: dependents=1, object-of: { concept: know.v|understand.v, attributes: [negative], agent: $who } } }
    replace: { manner: { concept: somehow.r.02, word: なぜか } }
  - name: a-thought-comes
    match: { concept: come.v, if: has agent(headword=thought|idea) and not has goal|source }
    replace: { word: 浮かぶ/うかぶ }
  - name: remain-without-doing
    match: { concept: remain.v|stay.v, if: has agent(living) and has circumstance(is without.p.01) and not has place }
    replace: { concept: exist }
  - name: leave-untended
    match: { concept: neglect.v, if: has object(is physical_entity.n.01 and category=noun|pronoun) }
    replace: { word: 放置する/ほうちする }
  - name: prepare-to
    match: { concept: prepare.v, object: { id: $deed, if: category=verb and clausal } }
    replace: { word: する, object: { concept: preparation.n.01, word: 準備/じゅんび, content: $deed } }
  - name: prepare-to-be
    match: { concept: prepare.v, object: { id: $state, if: category=adjective and clausal } }
    replace: { word: する, object: { concept: preparation.n.01, word: 準備/じゅんび, content: { id: $state, attributes: [begin] } } }
  - name: hope-of-it
    match: { concept: hopeful.a, if: has theme(category=verb or is noun.act|noun.event) and not has object }
    replace: { word: 見込みがある/みこみがある }
  - name: one-fact-decides-another
    match: { concept: determine.v, if: has agent(clausal or lifeless and not is artifact.n.01) and has object }
    replace: { word: 左右する/さゆうする }
  - name: come-to-see
    match: { concept: see.v, if: fills purpose(headword=come|go) and has object(is I|you|he|she|we or is human) and not has object(clausal) }
    replace: { word: 会う/あう }
  - name: end-up-doing
    match: { id: $verb, concept: end up.v|wind up.v, agent: $x, complement: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x, comment: { concept: finally.r.01, word: 結局/けっきょく } }
