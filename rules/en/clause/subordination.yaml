# How a clause is tied to the one above: its conjunction, and whether it is finite, an infinitive or a gerund.
terms:
  # The clause need not say its subject, because it has none or the governor supplies it.
  controlled: >-
    (category=coordinator and not has member(not controlled)) or (category!=coordinator and not is impersonal and not has
    scope and (
      (has causer|agent|theme(self=$subject or self=$controller or empty or (clausal and mentioned)) and not (passive and has object))
      or (passive and has object(self=$subject or self=$controller))
      or (not has causer|agent|theme and (has object(self=$subject or self=$controller) or not ((passive or only-intransitive) and has object)))))
  free-standing: tensed or modal or question or has member|scope(free-standing)
  reducible: controlled and not free-standing
modules:
  subordinate-clause:
    - first:
        - { if: via member and not predication, call: joint phrase }
        - { if: via member|scope, call: phrase }
        - then:
            - { if: not form, call: conjunction }
            - { if: set-off or pause, emit: comma }
            - { if: prep=bare, define: -prep }
            - { name: even-when, if: even and prep and via time|condition|concession|after|before|while, emit: even, define: -even }
            - { name: only-if, if: only and prep and via time|condition|cause|after|while, emit: only, define: -only }
            - { emit: $prep, call: phrase }
            - { if: set-off or (pause and form!=finite), emit: comma }

  conjunction:
    - first:
        - { if: via object and from(category=relator), call: after-relator }
        - { if: via object|complement|content, call: complement-clause }
        - { if: via agent|theme|causer and (marked or extraposed), call: subject-clause }
        - { if: via result|purpose and from(has degree(headword=too|enough) or is enough) and not free-standing, define: form=infinitive purposed=$subject }
        - { name: noun-purpose, if: via purpose and from(category=noun and not predicate) and has agent(self!=$from) and not free-standing and not controlled, define: form=infinitive purposed=$from }
        - { if: via purpose and from(category=adjective) and reducible and not has agent, define: prep=for form=gerund }
        - { if: via purpose|circumstance|manner and from(headword=spend|waste and has object(is period or headword=time)) and reducible, define: form=gerund }
        - { if: via purpose and negative and reducible and from(category=verb), define: prep=so_as form=infinitive }
        - { name: in-order-to, if: via purpose and reducible and from(category=verb and word.quotes and has object(quoted or clausal)), define: prep=in_order form=infinitive }
        - { if: via purpose and has agent(self=$from) and not free-standing, define: form=infinitive controller=$from }
        - if: via purpose and (reducible or has object(self=$from) and not free-standing)
          define: form=infinitive purposed=$from
        - { if: via purpose, define: prep=so_that form=finite no-will hoped-for }
        - { if: via result and from(has degree(headword=so) or holds(headword=such or headword=so and fills degree|modifier)), define: prep=that form=finite }
        - { name: result-of-event, if: via result and has agent(self=$from) and reducible, define: form=gerund pause }
        - { if: via result, define: prep=so form=finite pause }
        - { if: via cause and from(word.feeling-that and not has object), define: prep=that form=finite }
        - { if: via cause and from(category=interjection) and not has agent|theme(not is you) and not modal, define: prep=for form=gerund, then: [{ pick: agent|theme, as: controller }] }
        - { if: via cause and from(word.about=for) and not (modal or has member) and has agent|theme(self=$from.own-controller or self=$subject), define: prep=for form=gerund controller=$from.own-controller }
        - { if: via cause, define: prep=because form=finite }
        - { name: unreal-condition, if: via condition and from(would) and not would, define: prep=if form=finite no-will unreal }
        - { if: via condition, define: prep=if form=finite no-will }
        - { if: via concession and even, define: prep=though form=finite }
        - { if: via concession, define: prep=although form=finite }
        - { if: via after|before|while and reducible, define: prep=$relation form=gerund }
        - { if: via after|before|while, define: prep=$relation form=finite no-will }
        - { name: when-doing, if: via time and category=verb and not has agent|causer|theme|recipient and (not has object or word.object) and not passive and not is impersonal and not free-standing, define: prep=when form=gerund }
        - { if: via time|duration|frequency, define: prep=when form=finite no-will }
        - { if: via time-from, define: prep=since form=finite no-will }
        - { if: via time-to, define: prep=until form=finite no-will }
        - { if: via place, define: prep=where form=finite }
        - { if: via basis and from(equative or headword=same), define: prep=as form=finite }
        - { if: via basis and from(headword=prefer) and reducible, define: prep=rather_than form=bare }
        - { if: via basis and from(dummy=it and has theme(clausal and not free-standing)) and not free-standing, define: prep=than form=infinitive }
        - { if: via basis and reducible and not has agent|theme, define: prep=than form=gerund }
        - { if: via basis, define: prep=than form=finite }
        - { if: via manner|circumstance and reducible and (copular or passive) and not negative, define: form=participle-alone pause }
        - { if: via manner|circumstance|modifier|degree and reducible, define: form=gerund pause }
        - { if: via manner|circumstance|degree, define: prep=as form=finite }
        - { if: via apposition, emit: colon, define: form=finite }
        - { if: via comment|modifier, define: form=finite pause }
        - { name: with-another-subject, if: via means and has agent and not controlled, define: prep=with form=gerund }
        - { if: via means|instrument, define: prep=by form=gerund }
        - { if: via goal and reducible and not from(word.goal), define: form=infinitive }
        - { if: question, call: preposition, define: form=finite }
        - { call: preposition, define: form=gerund }

  after-relator:
    - { if: from(headword=even_if|unless and from(would)) and not would, define: unreal }
    - first:
        - { if: from(headword=except) and not controlled, define: prep=that form=finite }
        - { name: as-expected, if: from(headword=as) and passive and not has agent|object and not tensed, define: form=participle-alone }
        - { if: from(word.conjunction) and not (from(headword=after|before) and reducible), define: form=finite no-will }
        - { define: form=gerund }
examples:
  - input:
      concept: leave
      attributes: [past]
      agent: { id: s, concept: she }
      after: { concept: lock, agent: { ref: s }, object: { concept: door, attributes: [definite] } }
    text: She left after locking the door.
  - input:
      concept: whisper
      attributes: [past]
      agent: we
      purpose: { concept: sleep, agent: { concept: baby, attributes: [definite] } }
    text: We whispered so that the baby could sleep.
  - input: { concept: walk, attributes: [past], agent: he, concession: { concept: rain, attributes: [past, progress] } }
    text: "Although it was raining, he walked."
  - input: { concept: wait, attributes: [future], agent: I, time-to: { concept: return, agent: you } }
    text: I will wait until you return.
  - input: { concept: learn, agent: { id: c, concept: child, attributes: [generic] }, means: { concept: play, agent: { ref: c } } }
    text: Children learn by playing.
  - input:
      concept: late
      attributes: [past]
      theme: { concept: bus, attributes: [definite] }
      result: { concept: walk, agent: we }
    text: "The bus was late, so we walked."
  - input:
      concept: cold
      attributes: [past]
      theme: it
      degree: so
      result: { concept: freeze, object: { concept: lake, attributes: [definite] } }
    text: It was so cold that the lake froze.
  - { input: { concept: help, agent: { concept: read, manner: aloud }, object: I }, text: Reading aloud helps me. }
  - input: { concept: smile, agent: she, time: { concept: lose, attributes: [even], agent: he } }
    text: She smiles even when he loses.
  - input: { concept: useful, theme: { concept: pot, attributes: [this] }, purpose: cook.v }
    text: This pot is useful for cooking.
  - input:
      id: r
      concept: rule.n
      purpose: { concept: protect, agent: { ref: r }, object: { concept: child, attributes: [plural] } }
    text: a rule to protect children
  - input: { concept: young, theme: { id: h, concept: he }, degree: too.r, result: { concept: vote.v, agent: { ref: h } } }
    text: He is too young to vote.
  - input:
      concept: stay
      attributes: [future]
      agent: I
      condition: { concept: rain.v, attributes: [future] }
      cause: { concept: tired, theme: I }
    text: "If it rains, I will stay because I am tired."
  - input: { concept: leave, attributes: [past], agent: I, before: { concept: arrive, agent: she } }
    text: I left before she arrived.
  - input:
      concept: live
      attributes: [result]
      agent: he
      place: here.r
      time-from: { concept: retire, attributes: [past], agent: she }
    text: He has lived here since she retired.
  - input:
      concept: camp.v
      attributes: [past]
      agent: we
      place: { concept: end.v, agent: { concept: road, attributes: [definite] } }
    text: We camped where the road ended.
  - input: { concept: easy, attributes: [equative], theme: it, basis: { concept: think, attributes: [past], agent: I } }
    text: It is as easy as I thought.
  - input: { concept: easy, attributes: [comparative], theme: it, basis: { concept: think, attributes: [past], agent: I } }
    text: It is easier than I thought.
  - input: { concept: fast, attributes: [comparative], theme: { concept: train.n, attributes: [definite] }, basis: drive.v }
    text: The train is faster than driving.
  - input:
      concept: return
      attributes: [past]
      agent: { id: s, concept: she }
      circumstance: { concept: hungry, theme: { ref: s } }
    text: "She returned, hungry."
  - input: { concept: leave, attributes: [past], agent: { id: s, concept: she }, manner: { concept: sing, agent: { ref: s } } }
    text: "She left, singing."
  - input: { concept: act.v, attributes: [past], agent: we, manner: { concept: advise, attributes: [past], agent: she } }
    text: We acted as she advised.
  - { input: { concept: late, theme: he, comment: { concept: think, agent: I } }, text: "He is late, I think." }
  - input: { concept: go, attributes: [past], agent: { id: w, concept: we }, goal: { concept: swim, agent: { ref: w } } }
    text: We went to swim.
  - input: { concept: argue, attributes: [past], agent: they, about: { concept: go, attributes: [question, future], agent: we } }
    text: They argued about whether we will go.
  - input: { concept: talk, attributes: [past], agent: { id: t, concept: they }, about: { concept: move.v, agent: { ref: t } } }
    text: They talked about moving.
  - { input: { id: p, concept: pen, purpose: { concept: write, instrument: { ref: p } } }, text: a pen to write with }
  - input:
      id: r
      concept: rise.v
      attributes: [past]
      agent: { concept: river, attributes: [definite] }
      result: { concept: flood.v, agent: { ref: r }, object: { concept: road, attributes: [definite] } }
    text: "The river rose, flooding the road."
