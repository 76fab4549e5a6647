# Common words whose sense shows in the arcs that they have or fill, whatever stands at the other end.
rewrites:
  - name: way-as-road
    match: { concept: way.n.01, if: fills path|goal(is verb.motion) or fills path }
    replace: { concept: way.n.06 }
  - name: on-the-way
    match: { concept: way.n, attributes: [on], if: fills place|path(is verb.motion and not has object) }
    replace: { concept: way.n.06, attributes: [particle=を] }
  - name: at-that-time
    match: { concept: time.n, if: (this or that) and fills time|time-from|time-to }
    replace: { word: 時/とき }
  - name: room-as-space
    match: { concept: room.n.01, if: not plural and (uncounted or has quantity(is enough|much) or has purpose and fills agent|object(is exist|have and negative)) }
    replace: { concept: room.n.02 }
  - name: a-certain
    match: { concept: certain.a, if: fills modifier and dependents=0 }
    replace: { concept: certain.a.01 }
  - name: in-that-case
    match: { concept: then.r.01, if: fills comment|modifier }
    replace: { concept: then.r.02 }
  - name: once-upon-a-time
    match: { concept: once.r.01, if: fills time }
    replace: { concept: once.r.03 }
  - name: floor-as-storey
    match: { concept: floor.n.01, if: has quantity|ordinal|apposition(value) }
    replace: { concept: floor.n.02 }
  - name: point-in-time
    match: { concept: point.n.01, if: fills time|time-from|time-to }
    replace: { concept: point.n.06 }
  - name: with-care
    match: { concept: care.n.01, if: fills manner }
    replace: { concept: care.n.02 }
  - name: and-so
    match: { concept: so.r.01, if: fills comment }
    replace: { concept: therefore.r.01, attributes: [plain-so] }
  - name: in-that-way
    match: { concept: so.r, if: fills manner and dependents=0 }
    replace: { concept: thus.r.02, word: そのように }
  - name: here-and-there
    match: { concept: about.r, if: fills path|goal|place }
    replace: { word: あちこち }
  - name: too-much
    match: { id: $much, concept: much, if: fills degree, degree: { id: $too, concept: too } }
    replace: { id: $too }
  - name: play-about
    match: { concept: play.v, if: has agent(living) and not has object|instrument|goal|complement and not has partner(not is human and not is animate) }
    replace: { concept: play.v.05 }
  - name: call-on-someone
    match: { concept: call on.v, if: has object(living) and not has complement|purpose }
    replace: { concept: visit.v.03 }
  - name: divide-by
    match: { concept: divide.v.01, if: has instrument|means(value) }
    replace: { concept: divide.v.02 }
  - name: just-like
    match: { concept: just.a, if: fills modifier(category=relator|quantifier) }
    replace: { concept: just.r.01 }
  - name: change-trains
    match: { concept: transfer.v, if: has agent(living) and not has object|goal }
    replace: { concept: change.v.08 }
  - name: a-great-deal
    match: { concept: deal.n, if: fills quantity|degree, modifier: great|good }
    replace: { concept: much }
  - name: be-about
    match: { concept: about.a, if: has object }
    replace: { concept: about.p.01 }
  - name: a-mere
    match: { concept: just.a, if: fills modifier(not is person.n.01|social_group.n.01|law.n.01|war.n.01) }
    replace: { concept: mere.a.01 }
  - name: just-now
    match: { concept: just.r.01, if: fills time or fills manner(verb-class!=state and has object and not addressed and not modal and not has purpose and not fills purpose|cause and not negative and not is verb.cognition|verb.perception) }
    replace: { concept: just.r.03 }
  - name: right-there
    match: { concept: right.r.05, if: fills modifier|degree }
    replace: { concept: right.r.01 }
  - name: twice-as
    match: { concept: twice.r.01, if: fills degree }
    replace: { concept: twice.r.02 }
  - name: be-missing
    match: { concept: miss.v, if: lone-object and not past and not addressed and not passive }
    replace: { concept: miss.v.08, attributes: [result] }
  - name: be-of-help
    match: { concept: help.v.01, if: has agent(lifeless or is it|this|that) and not has object(living) }
    replace: { concept: help.v.03 }
  - name: have-a-time
    match: { concept: have, if: has object(headword=time and has modifier(headword=good|great|nice|wonderful|hard|terrible)) }
    replace: { concept: spend.v.01 }
  - name: need-only
    match: { concept: need|want|have|understand|know|see|love|like|eat|drink|use|accept, attributes: [only], object: { id: $x, if: category=noun } }
    replace: { object: { id: $x, attributes: [only] } }
  - name: be-alive
    match: { concept: live.v.01, unless: has place|partner|object|circumstance or question or fills place }
    replace: { concept: live.v.05 }
  - name: take-time
    match: { concept: take.v, if: has duration and not has object }
    replace: { concept: take.v.02 }
  - name: be-born
    match: { concept: bear.v, if: has object(living) and not has agent and (passive or has place|time) }
    replace: { concept: be_born.v.01 }
  - name: leave-to-someone
    match: { concept: leave.v, if: has object(not living) and has goal(living) }
    replace: { concept: leave.v.09 }
  - name: go-wrong
    match: { concept: go.v, unless: negative, complement: wrong }
    replace: { concept: go.v.02, word: うまくいく, attributes: [negative] }
  - name: look-for
    match: { concept: look.v.01, unless: has object, purpose: { id: $x, if: category=noun|pronoun and not asked } }
    replace: { concept: look.v.04, object: $x }
  - name: with-great-care
    match: { concept: care.n, if: fills manner, modifier: { concept: great|utmost|extreme, attributes: [superlative] } }
    replace: { word: 細心の注意/さいしんのちゅうい, attributes: [particle=を払って] }
  - name: for-the-first-time
    match: { concept: first.r, if: fills time(fills time and is verb.perception|verb.cognition|verb.social|verb.motion) }
    replace: { word: 初めて/はじめて }
  - name: someday
    match: { concept: day.n, if: fills time(not past or modal or has condition or fills condition), quantity: some }
    replace: { concept: someday.r.01 }
  # Asked of the hearer here and now, seeing and hearing are not acts: 見えるか, 聞こえるか.
  - name: do-you-perceive
    match:
      concept: see.v|hear.v
      if: >-
        question and has agent(is you) and not (past or future or modal or negative or aspects-stated) and not has time|frequency|manner|source and
        (headword=hear and dependents=1 or has object(not clausal and not living and is physical_entity.n.01|sound.n.04|noise.n.01))
    replace: { attributes: [can] }
  - name: a-sort-of
    match: { id: $sort, concept: sort.n|kind.n, if: indefinite and dependents=1 and not plural and not negative, possessor: { id: $x, if: category=noun and not name and not has possessor } }
    replace: { id: $x, attributes: [indefinite], possessor: { concept: sort.n.02 } }
  - name: a-moment-later
    match: { concept: later.r, degree: instant.n|moment.n|a_little.r }
    replace: { word: 少しして/すこしして }
  - name: at-the-same-time
    match: { concept: same.a, if: fills time, theme: time.n }
    replace: { concept: simultaneously.r.01 }
  - name: a-long-time
    match: { concept: time.n, if: fills duration and dependents=1, modifier: long.a }
    replace: { concept: long.r.01, word: 長い間/ながいあいだ }
  - name: after-some-thought
    match: { if: category=verb and has agent, after: { concept: thought.n|reflection.n|consideration.n, quantity: some } }
    replace: { manner: { concept: thoughtfully.r.01, word: 少し考えてから/すこしかんがえてから } }
  - name: whenever-one-likes
    match: { concept: want.v|like.v|wish.v, if: fills time and not has object, degree: any }
    replace: { concept: fond.a.01, word: 好き/すき }
  - name: as-it-goes-on
    match: { if: category=adjective and comparative and not has basis, circumstance: { id: $as, concept: as.p, if: has object(clausal) } }
    replace: { attributes: [begin], circumstance: { id: $as, attributes: [in-step] } }
  - name: the-more-the-more
    match: { concept: as.p, if: fills circumstance(comparative or has degree|manner|object(comparative or headword=more|less)), object: { id: $change, if: category=adjective and comparative and clausal } }
    replace: { attributes: [in-step], object: { id: $change, attributes: [begin] } }
  - name: it-is-cold-there
    match: { if: category=adjective and headword=cold|hot|warm|cool|dark|quiet|silent|early|late|noisy|lonely and (has place|time|purpose or fills concession|cause|time), theme: it }
    replace: { attributes: [ambient] }
  - name: building-of
    match: { concept: building.n, if: has object }
    replace: { concept: construction.n.01 }
  - name: the-rest-of-a-period
    match: { concept: rest.n, if: has possessor(is period|noun.time) }
    replace: { concept: remainder.n.01 }
