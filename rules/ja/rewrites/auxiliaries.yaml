# English verbs that govern a clause, and that Japanese says as an ending of that clause.
terms:
  foldable: category=verb and not tensed and not modal and not negative and not nominalised and not question and not suffix
  plain-aim: not negative and not modal and not question and not addressed and not fills any(category!=coordinator)
  own-deeds: not has member(not foldable or not has agent(fills agent(headword=want|wish|try|attempt)))
  same-time-clause: clausal and not tensed and not might and category!=coordinator
rewrites:
  - name: want-to
    match: { id: $verb, concept: want|wish|desire|like.v.90, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [want], agent: $x }
  - name: want-to-do-both
    match: { id: $verb, concept: want|wish, if: plain-aim, agent: $x, object: { id: $both, concept: and, if: own-deeds } }
    replace: { id: $both, attributes: [aim=want], agent: $x }
  - name: try-to-do-both
    match: { id: $verb, concept: try|attempt, if: plain-aim, agent: $x, object: { id: $both, concept: and, if: own-deeds } }
    replace: { id: $both, attributes: [aim=try], agent: $x }
  - name: want-to-be
    match: { id: $verb, concept: want|wish|desire, agent: $x, object: { id: $deed, if: undergoing, object: $x } }
    replace: { id: $deed, attributes: [want, passive], object: $x }
  - name: would-like-to
    match: { id: $verb, concept: like.v|love.v, attributes: [would], agent: $x, object: { id: $deed, if: foldable and not has agent(not fills agent(self=$self)) and not has theme } }
    replace: { id: $deed, attributes: [want], agent: $x }
  - name: come-to-want
    match: { id: $verb, concept: become.v, agent: $x, complement: { id: $deed, if: category=verb and want, agent: $x } }
    replace: { id: $deed, attributes: [wish-arises], agent: $x }
  - name: need-it-done-for-one
    match: { id: $verb, concept: need, agent: $x, object: { id: $deed, if: undergoing, recipient: $x } }
    replace: { id: $deed, attributes: [need, done-for], agent: $x }
  - name: want-it-done-for-one
    match: { id: $verb, concept: want|wish, agent: $x, object: { id: $deed, if: undergoing, recipient: $x } }
    replace: { id: $deed, attributes: [want, done-for], agent: $x }
  - name: want-it-done
    match:
      id: $verb
      concept: want|wish|desire
      agent: $x
      object: { id: $deed, if: foldable and not has agent|theme and not passive }
    replace: { id: $deed, attributes: [want], agent: $x }
  - name: want-someone-to
    match: { id: $verb, concept: want|wish|desire, agent: $x, object: { id: $deed, if: foldable and not has recipient, agent: $y } }
    replace: { id: $deed, attributes: [suffix=wish], agent: $x, recipient: $y }
  - name: begin-to-feel
    match: { id: $verb, concept: begin|start, agent: $x, object: { id: $deed, if: undergoing, object: $x } }
    replace: { id: $deed, attributes: [begin], object: $x }
  - name: same-agent
    match:
      concept: begin|start|continue|keep|finish|try|attempt|intend|pretend|stop|need|fail|manage
      agent: $x
      object: { id: $deed, if: foldable and not has agent|theme|causer and not passive and not (word.vi and has object) }
    replace: { agent: $x, object: { id: $deed, agent: $x } }
  - name: try-to-be
    match: { id: $verb, concept: try|attempt, agent: $x, object: { id: $state, if: category=adjective and not negative, theme: $x } }
    replace: { id: $state, attributes: [suffix=try], theme: $x }
  - name: need-to
    match: { id: $verb, concept: need, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [need], agent: $x }
  - name: try-to
    match: { id: $verb, concept: try|attempt, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [suffix=try], agent: $x }
  - name: fail-to
    match: { id: $verb, concept: fail, unless: negative or modal, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [can, negative], agent: $x }
  - name: fail-to-happen
    match: { id: $verb, concept: fail, unless: negative or modal or has object, agent: { id: $deed, if: foldable and not has any-of } }
    replace: { id: $deed, attributes: [can, negative] }
  - name: manage-to
    match: { id: $verb, concept: manage, unless: negative, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x, manner: somehow.r.01 }
  - name: necessary-to
    match: { id: $necessary, concept: necessary.a, unless: has degree, theme: { id: $deed, if: foldable } }
    replace: { id: $deed, attributes: [need] }
  - name: able-to
    match: { id: $able, concept: able.a|capable.a, unless: fills object|agent, theme: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [can], agent: $x }
  - name: the-ability-to
    match: { id: $able, concept: able.a|capable.a, if: fills object(headword=affect|impair|reduce|increase|lose|enhance|test|improve|limit) and not negative, theme: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $able, concept: ability.n.01, content: { id: $deed, agent: $x } }
  - name: let-the-matter-go
    match: { concept: let, object: { concept: go.v, agent: { id: $x, if: is noun.communication|noun.cognition|noun.feeling } } }
    replace: { concept: give_up.v.03, word: 諦める/あきらめる, object: $x }
  - name: let-go-of
    match: { concept: let, object: { concept: go.v, agent: { id: $x, unless: living } } }
    replace: { concept: release.v.01, word: 手放す/てばなす, object: $x }
  - name: let-it-happen
    match: { id: $verb, concept: let, agent: $x, object: { id: $deed, if: foldable and lone-object and (word.intransitive or word.transitive) } }
    replace: { id: $deed, agent: $x }
  - name: let-it
    match: { id: $verb, concept: let, if: addressed and not has agent, object: { id: $deed, if: foldable and lone-object } }
    replace: { id: $deed }
  - name: let-someone
    match: { id: $verb, concept: let, if: addressed and not has agent, object: { id: $deed, if: foldable and headword!=know and has agent } }
    replace: { id: $deed, causer: you }
  - name: intend-to
    match: { id: $verb, concept: intend|plan|mean, unless: aspects, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [suffix=intend], agent: $x }
  - name: pretend-to
    match: { id: $verb, concept: pretend, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [suffix=pretend], agent: $x }
  - name: seem-to-someone
    match: { concept: seem|appear, if: has object(clausal), recipient: { id: $who, if: living } }
    replace: { comment: { id: $who, attributes: [particle=には] } }
  - name: seem-now
    match: { id: $verb, concept: seem|appear, unless: has agent|complement or negative, object: { id: $deed, if: same-time-clause } }
    replace: { id: $deed, attributes: [guess=seem, tense-outside] }
  - name: seem-to
    match:
      id: $verb
      concept: seem|appear
      unless: has agent|complement or negative
      object: { id: $deed, if: clausal and not might and category!=coordinator }
    replace: { id: $deed, attributes: [guess=seem] }
  - name: seem-all-of-it
    match: { id: $verb, concept: seem|appear, unless: has agent|complement or negative, object: { id: $both, concept: and|but, if: clausal } }
    replace: { id: $both, attributes: [guess=seem] }
  - name: look-as-though
    match: { id: $verb, concept: look.v, unless: has agent|object or negative, complement: { id: $deed, if: same-time-clause } }
    replace: { id: $deed, attributes: [guess=seem, tense-outside] }
  - name: seem-oneself
    match: { id: $verb, concept: seem|appear, unless: negative, agent: $x, object: { id: $deed, if: clausal and not might, agent: $x } }
    replace: { id: $deed, attributes: [guess=seem, tense-outside], agent: $x }
  - name: seem-to-be
    match: { id: $verb, concept: seem|appear, unless: negative, agent: $x, object: { id: $state, if: not might, theme: $x } }
    replace: { id: $state, attributes: [guess=seem, tense-outside], theme: $x }
  - name: begin-happening
    match: { id: $verb, concept: begin|start, unless: has agent, object: { id: $deed, if: foldable and has agent } }
    replace: { id: $deed, attributes: [begin] }
  - name: finish-happening
    match: { id: $verb, concept: finish, unless: has agent, object: { id: $deed, if: foldable and has agent } }
    replace: { id: $deed, attributes: [finish] }
  - name: continue-to-be
    match: { id: $verb, concept: continue, agent: $x, object: { id: $state, if: category=adjective|noun and not negative, theme: $x } }
    replace: { id: $state, attributes: [continue], theme: $x }
  - name: easy-to
    match: { id: $easy, concept: easy.a, if: not comparative, theme: $x, object: { id: $deed, if: foldable and not has agent, object: $x } }
    replace: { id: $deed, attributes: [suffix=easy], object: { id: $x, attributes: [topic] } }
  - name: hard-to
    match: { id: $hard, concept: hard.a|difficult.a, if: not comparative, theme: $x, object: { id: $deed, if: foldable and not has agent, object: $x } }
    replace: { id: $deed, attributes: [suffix=hard], object: { id: $x, attributes: [topic] } }
  - name: begin-to
    match: { id: $verb, concept: begin|start, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [begin], agent: $x }
  - name: begin-to-be
    match: { id: $verb, concept: begin|start, agent: $x, object: { id: $state, if: category=adjective and not negative, theme: $x } }
    replace: { id: $state, attributes: [begin], theme: $x }
  - name: dare-to
    match: { id: $verb, concept: dare, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x, manner: { concept: daringly.r.01, word: あえて } }
  - name: hurry-to
    match: { id: $verb, concept: hasten|hurry, unless: negative, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x, manner: { concept: hurriedly.r.01, word: 急いで/いそいで } }
  - name: risk-doing
    match: { id: $verb, concept: risk, unless: negative or modal or addressed, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [might], agent: $x }
  - name: continue-to
    match: { id: $verb, concept: continue|keep|go on, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [continue], agent: $x }
  - name: finish-doing
    match: { id: $verb, concept: finish, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, attributes: [finish], agent: $x }
  - name: stop-doing
    match: { concept: stop|quit|cease, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { concept: stop.v.02, agent: $x, object: { id: $deed, agent: $x } }
  - name: let-oneself
    match: { id: $verb, concept: let.v|allow.v|permit.v, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x }
  - name: force-oneself
    match: { id: $verb, concept: force.v|make.v, agent: $x, object: { id: $deed, if: foldable, agent: $x } }
    replace: { id: $deed, agent: $x, manner: { concept: forcibly.r.01, word: 無理に/むりに } }
  - name: make-someone
    match:
      id: $verb
      concept: make|let|force|have|get
      unless: has agent(lifeless)
      agent: $x
      object: { id: $deed, if: (foldable or category=adjective) and headword!=know and has agent|theme and not has causer and not has agent(fills agent(self=$self)) }
    replace: { id: $deed, causer: $x }
examples:
  - input: { concept: want, agent: { id: i, concept: I }, object: { concept: go, agent: { ref: i }, goal: sea } }
    text: 私は海に行きたい。
  - { input: { concept: want, agent: I, object: { concept: come, agent: you } }, text: 私はあなたに来てほしい。 }
  - input:
      concept: try
      attributes: [past]
      agent: { id: h, concept: he }
      object: { concept: open, agent: { ref: h }, object: door }
    text: 彼はドアを開けようとした。
  - { input: { concept: seem, object: { concept: busy, theme: she } }, text: 彼女は忙しいようだ。 }
  - input: { concept: start, attributes: [past], agent: { id: s, concept: she }, object: { concept: sing, agent: { ref: s } } }
    text: 彼女は歌い始めた。
  - { input: { concept: let, attributes: [past], agent: I, object: { concept: play, agent: child } }, text: 私は子供を遊ばせた。 }
  - input: { concept: stop, attributes: [past], agent: { id: s, concept: she }, object: { concept: run, agent: { ref: s } } }
    text: 彼女は走るのをやめた。
  - { input: { concept: seem, object: { concept: come, attributes: [negative, past], agent: he } }, text: 彼は来なかったようだ。 }
  - input: { concept: seem, agent: { id: s, concept: she }, object: { concept: know, agent: { ref: s }, object: it } }
    text: 彼女はそれを知っているようだ。
  - { input: { concept: seem, agent: { id: s, concept: she }, object: { concept: busy, theme: { ref: s } } }, text: 彼女は忙しいようだ。 }
  - { input: { concept: begin, attributes: [past], object: { concept: cry, agent: she } }, text: 彼女は泣き始めた。 }
  - input: { concept: easy, theme: { id: b, concept: book, attributes: [this] }, object: { concept: read.v, object: { ref: b } } }
    text: この本は読みやすい。
  - input:
      concept: difficult
      theme: { id: b, concept: tool, attributes: [this] }
      object: { concept: use.v, object: { ref: b } }
    text: この道具は使いにくい。
  - input: { concept: seem, attributes: [past], object: { concept: quiet, theme: { concept: town, attributes: [definite] } } }
    text: 町は静かなようだった。
  - { input: { concept: start, attributes: [past], agent: we, object: walk.v }, text: 私たちは歩き始めた。 }
  - input: { concept: try, attributes: [past], agent: { id: s, concept: she }, object: { concept: strong, theme: { ref: s } } }
    text: 彼女は強くなろうとした。
