# Predicates whose Japanese depends on what they are said with.
rewrites:
  - name: good-at
    match: { concept: good.a, if: has theme(living), about: { id: $x, unless: living } }
    replace: { concept: skillful.a.01, word: 得意/とくい, object: { id: $x, attributes: [particle=が] } }
  - name: good-at-doing
    match: { concept: good.a, if: has theme(living), object: { id: $x, unless: living } }
    replace: { concept: skillful.a.01, word: 得意/とくい, object: { id: $x, attributes: [particle=が] } }
  - name: bad-at
    match: { concept: bad.a|poor.a, if: has theme(living), object: { id: $x, unless: living } }
    replace: { concept: clumsy.a.01, word: 苦手/にがて, object: { id: $x, attributes: [particle=が] } }
  - name: see-happen
    match: { concept: see.v, if: has object(category=verb and clausal and not tensed and not question and not modal) }
    replace: { concept: see.v.01 }
  - name: look-a-way
    match: { concept: look.v, if: has complement(category=adjective|noun|relator) }
    replace: { concept: look.v.02 }
  - name: look-like
    match: { concept: look.v, if: has manner|circumstance(is like.p.01|as_if.p.01) and not has object|goal }
    replace: { concept: look.v.02 }
  - name: leave-behind
    match: { concept: leave.v, if: has object and has place|goal|recipient and not has complement and not has object(is location.n.01|structure.n.01 or name) and not has goal(living) }
    replace: { concept: leave.v.02 }
  - name: make-into
    match: { concept: make.v, if: has object and has complement(category=adjective|noun) }
    replace: { concept: make.v.02 }
  - name: make-someone-something
    match: { concept: make.v, if: has object(living) and has complement(category=noun) }
    replace: { word: する }
  - name: do-good
    match: { concept: do.v, agent: $x, object: { concept: good|goodness, carry: { degree: degree } }, recipient: $who }
    replace: { concept: help.v.03, agent: $x, object: $who }
  - name: thing-makes-so
    match: { concept: make.v.02, if: plain-active and has object(living) and has complement(category=adjective), agent: { id: $x, if: lifeless } }
    replace: { concept: become.v.01, cause: $x }
  - name: replace-with
    match: { concept: replace.v, if: has object, instrument: $new }
    replace: { concept: replace.v.04, goal: $new }
  - name: help-to
    match: { concept: help.v, object: $who, complement: { id: $deed, if: category=verb, agent: $who } }
    replace: { concept: help.v.01, word: 手伝う/てつだう, object: { id: $deed, attributes: [as-deed], agent: $who } }
  - name: prepare-oneself
    match: { concept: prepare.v|dress.v|hide.v|behave.v|adapt.v, agent: $x, object: $x }
    replace: { agent: $x }
  - name: less-so
    match: { if: category=adjective|adverb and not negative, degree: less }
    replace: { attributes: [negative, lesser] }
  - name: judge-to-be
    match: { concept: consider.v|find.v|fancy.v|imagine.v|deem.v, if: has complement(category=adjective|noun) }
    replace: { concept: think.v.01 }
  - name: keep-from-doing
    match: { concept: stop.v|prevent.v|keep.v|hinder.v|deter.v, object: $who, complement: { id: $deed, if: category=verb and clausal and not aspects-stated, agent: $who }, unless: headword=keep and has complement(is verb.motion|verb.body) }
    replace: { concept: prevent.v.01, word: 妨げる/さまたげる, object: { id: $deed, attributes: [as-deed], agent: $who } }
  - name: keep-it-from-happening
    match: { concept: keep.v, agent: $x, object: { id: $deed, if: foldable and has agent(living and not fills agent(headword=keep)) } }
    replace: { word: 妨げる/さまたげる, agent: $x, object: { id: $deed, attributes: [as-deed] } }
  - name: be-present
    match: { concept: present.a, if: has place, theme: $x }
    replace: { concept: exist, object: $x }
  - name: be-located
    match: { concept: locate.v|situate.v, if: has place|goal and not has agent and not modal, object: { id: $x, unless: living } }
    replace: { concept: exist, word: 位置する/いちする, object: $x }
examples:
  - { input: { concept: good, theme: he, about: tennis }, text: 彼はテニスが得意だ。 }
  - { input: { concept: good, theme: she, object: swim.v }, text: 彼女は泳ぐのが得意だ。 }
  - { input: { concept: bad, theme: I, object: mathematics }, text: 私は数学が苦手だ。 }
  - { input: { concept: see, attributes: [past], agent: I, object: { concept: run, agent: he } }, text: 私は彼が走るのを見た。 }
  - { input: { concept: consider, agent: we, object: he, complement: genius }, text: 私たちは彼を天才と思う。 }
  - { input: { concept: make, attributes: [past], agent: he, object: I, complement: happy }, text: 彼は私を幸せにした。 }
  - input:
      concept: help
      attributes: [past]
      agent: I
      object: { id: h, concept: he }
      complement: { concept: carry, agent: { ref: h }, object: { concept: box, attributes: [definite] } }
    text: 私は彼が箱を運ぶのを手伝った。
  - input: { concept: look, agent: { concept: cloud, attributes: [definite] }, manner: { concept: like.p, object: sheep } }
    text: 雲は羊のように見える。
  - input:
      concept: leave
      attributes: [past]
      agent: he
      object: { concept: key, attributes: [definite] }
      place: { concept: car, attributes: [definite] }
    text: "彼は車に鍵を{残した|置いていった}。"
  - input: { concept: leave, attributes: [past], agent: he, object: { concept: town, attributes: [definite] } }
    text: "彼は町を離れた。"
