# A thing does not act in Japanese: it is the cause, means, instrument, source or place of a change
# (formulas 10 and 11 and table 2 of Nishida and Takamatsu).
terms:
  lifeless: >-
    (category=noun|verb and not is actor and not empty and not asked and not (name and not headword) and headword) or
    (category=coordinator and not has member(not lifeless))
  deed: category=verb or is act.n.02|noun.act
  aspects-stated: about-to or begin or progress or continue or finish or result or experience or habit
  plain-active: not passive and not has causer and not addressed and not want
rewrites:
  - name: enabling
    match:
      id: $enable
      concept: enable|allow|permit|let
      if: plain-active
      agent: { id: $x, if: lifeless }
      object: { id: $event, if: category=verb and not tensed }
    replace: { id: $event, attributes: [can], means: { id: $x, attributes: [former-agent] } }
  - name: enabling-someone
    match:
      id: $enable
      concept: enable|allow|permit|let
      if: plain-active
      agent: { id: $x, if: lifeless }
      object: $who
      complement: { id: $event, if: category=verb, agent: $who }
    replace: { id: $event, attributes: [can], agent: $who, means: { id: $x, attributes: [former-agent] } }
  - name: preventing
    match:
      id: $prevent
      concept: prevent|keep|stop
      if: plain-active and not negative and not modal
      agent: { id: $x, if: lifeless }
      object: { id: $event, if: foldable and has agent(living) }
    replace: { id: $event, attributes: [can, negative], cause: $x }
  - name: forcing
    match:
      id: $force
      concept: force|compel|oblige
      if: plain-active and not negative and not modal
      agent: { id: $x, if: lifeless }
      object: { id: $event, if: foldable and has agent(living) }
    replace: { id: $event, attributes: [must], cause: $x }
  - name: killing
    match: { concept: kill.v.01, if: plain-active and has object(living), agent: { id: $x, if: lifeless } }
    replace: { concept: die.v.01, cause: $x }
  - name: causing-a-state
    match:
      id: $cause
      concept: cause|make
      if: plain-active and not negative and not aspects-stated
      agent: { id: $x, if: lifeless or clausal or is it|that|this }
      object: { id: $state, if: category=adjective and has theme and not tensed }
    replace: { id: $state, attributes: [begin], cause: $x }
  - name: causing-a-thing
    match:
      concept: cause.v.01
      if: plain-active and not has recipient|complement
      agent: { id: $x, if: lifeless }
      object: { id: $effect, unless: clausal or living }
    replace: { concept: be.v.01, word: なる, agent: $x, complement: { concept: cause.n.01, word: 原因/げんいん, possessor: $effect } }
  - name: causing
    match:
      id: $cause
      concept: cause|make
      if: plain-active and not negative
      agent: { id: $x, if: lifeless }
      object: { id: $event, if: clausal and not tensed }
    replace: { id: $event, cause: { id: $x, attributes: [former-agent] } }
  - name: agent-as-source
    match: { concept: show|indicate|reveal|demonstrate|prove, if: plain-active and has object(not has object-of(self=$self) or not clausal), agent: { id: $x, if: lifeless } }
    replace: { word: 分かる/わかる, source: $x }
  - name: agent-as-source-of-thought
    match:
      if: is verb.cognition|verb.perception|verb.communication and plain-active and has object(not living and not (clausal and has object-of(self=$self))) and can-be-passive and headword!=prohibit|ban|forbid|allow|permit|mean|suggest|say|tell|require|describe|explain
      agent: { id: $x, if: lifeless and (is noun.cognition|noun.communication or headword=study|survey|experiment|analysis|test|trial|investigation|research|review) }
    replace: { place: { id: $x, attributes: [topic] } }
  - name: agent-as-place
    match: { concept: use|utilize|employ|adopt, if: plain-active and has object and not aspects-stated, agent: { id: $x, if: lifeless } }
    replace: { place: { id: $x, attributes: [topic] }, attributes: [habit] }
  - name: agent-as-means
    match:
      if: is verb.creation|verb.possession and plain-active and verb-class!=state and has object and can-be-passive and not is have
      agent: { id: $x, if: lifeless and deed }
    replace: { means: $x }
  - name: agent-as-instrument
    match:
      if: is verb.creation|verb.possession and plain-active and not word.stative and has object and can-be-passive and not is have and headword!=play|take|express and not fills content|purpose
      agent: { id: $x, if: lifeless and is physical_entity.n.01 and not is plant.n.02 }
    replace: { instrument: $x }
  - name: agent-as-cause
    match:
      if: >-
        (is verb.change|verb.emotion or word.intransitive or has object(living) and word.holds-object) and plain-active and has object(not clausal) and not word.stative and word.lemma!=もたらす and (word.object!=に or word.holds-object and word.intransitive)
        and (can-be-passive or word.transitive or word.holds-object and (word.vi or word.intransitive))
      agent: { id: $x, if: lifeless and not fills possessor and not fills object(self=$self) and not fills agent(self!=$self) and not is location.n.01|noun.location }
    replace: { attributes: [agent-gone], cause: $x }
  - name: that-as-cause
    match: { if: is verb.emotion|verb.cognition and word.causative and plain-active and has object(living), agent: { id: $x, concept: it|that|this } }
    replace: { attributes: [agent-gone], cause: { id: $x, attributes: [particle=に] } }
examples:
  - input: { concept: produce, agent: { concept: generator, attributes: [this] }, object: electricity }
    text: "この発電機で電気が{生産される|作られる|生み出される}。"
  - input:
      concept: provide
      agent: { concept: compare, object: { concept: signal, attributes: [this, plural] } }
      object: answer
    text: "これらの信号を{比較する|比べる}ことによって答えが{提供される|与えられる}。"
  - { input: { concept: melt, attributes: [past], agent: sun, object: { concept: snow, attributes: [definite] } }, text: 太陽で雪が溶けた。 }
  - input: { concept: reveal, attributes: [past], agent: { concept: investigation, attributes: [definite] }, object: problem }
    text: 調査から問題が分かった。
  - input: { concept: use, agent: { concept: circuit, attributes: [this] }, object: transistor }
    text: "この回路ではトランジスタ{ー|}が使われている。"
  - input: { concept: allow, agent: { concept: app, attributes: [this] }, object: { concept: send, agent: we, object: photograph } }
    text: このアプリで、私たちは写真を送れる。
  - input: { concept: cause, attributes: [past], agent: rain, object: { concept: stop, object: train } }
    text: "雨で{電車|列車}が止まった。"
  - input:
      concept: prevent
      attributes: [past]
      agent: { concept: rain, attributes: [definite] }
      object: { concept: go, agent: we }
    text: 私たちは雨で行けなかった。
  - input:
      concept: force
      attributes: [past]
      agent: { concept: storm, attributes: [definite] }
      object: { concept: return, agent: we }
    text: 私たちは嵐で戻らなければならなかった。
  - input:
      concept: kill
      attributes: [past]
      agent: { concept: disease, attributes: [definite] }
      object: { concept: person, quantity: many }
    text: 多くの人が病気で死んだ。
  - input:
      concept: make
      attributes: [past]
      agent: { concept: song, attributes: [definite] }
      object: { concept: famous, theme: she }
    text: 彼女は歌で有名になった。
  - { input: { concept: cause, agent: stress, object: disease }, text: ストレスは病気の原因になる。 }
