# How a clause is tied to the one above: the form of its predicate, and what follows that.
terms:
  same-subject: >-
    has causer|agent|theme(self=$subject or empty) or (not has causer|agent|theme and not is impersonal and not word.vi) or
    has member(same-subject)
  undergone: (passive or not has agent|causer|theme) and has object|recipient(self=$subject)
  willed: same-subject and not negative and not can and category!=adjective and verb-class!=state
  # What one does with the body or the voice goes on beside the main deed: 笑いながら.
  accompanies: willed and has agent and not has time|while(clausal) and not passive and not aspects and verb-class=activity and (is verb.body|verb.communication|verb.cognition or headword=sing|dance|hum)
  # A cause that the subject meets and reacts to, or does to the same thing: 見て驚いた.
  felt-at-once: >-
    category=verb and not negative and not modal and not word.pinned and (same-subject or undergone) and from(not negative and not addressed and not modal) and
    (from(word.lemma=驚く or headword=content|satisfied|angry|disappointed|relieved|ashamed|afraid|white|pale|red) or is verb.contact and has object(fills object(self=$from)))
  # What a purpose lets the speaker or hearer do: 見えるように, 飲めるように.
  within-reach: category=verb and not modal and not negative and not passive and not word.pinned and has agent(is deictic) and verb-class!=state and not is verb.emotion
modules:
  subordinate-clause:
    - { if: not root and not continuing, define: -polite }
    - first:
        - { if: via member, call: clause-member }
        - { if: via scope, call: phrase }
        - { if: continuing, call: continued-purpose }
        - { if: quoted, call: quotation, emit: と, then: [{ if: adnominal, emit: いう }] }
        - { if: defined, define: form=final, call: phrase, emit: と は }
        - { if: without-doing, define: form=stem, call: phrase }
        - { if: via theme and from(comparative and headword=good) and category=verb, define: form=attributive, call: phrase, emit: ほう が }
        - { if: from(word.clause=bare) and via object|theme and not question, define: form=attributive, call: phrase }
        - { if: via object and from(is as_if.p.01), define: form=before-koto, then: [{ if: verb-class=activity and not tensed, define: lasting }, { call: phrase }] }
        - { if: via object and from(is after.p.01), define: form=attributive forced-past, call: phrase }
        - { if: via object and from(is even_if.p.01), define: form=final, call: phrase }
        - { if: sole-reason, define: form=final own-time, call: phrase, emit: から }
        - { if: via object and from(category=relator and not word.after-clause and not is like.p.01), define: form=before-koto, call: phrase }
        - { if: via object and from(category=relator), define: form=before-no, call: phrase }
        - { if: adnominal, call: clause-before-noun }
        - { if: via object|complement|content or question and via purpose|about|goal, call: complement-clause }
        - { if: even and via condition|concession, define: form=te -even, call: phrase, emit: も }
        - { if: even and via time|while, define: form=attributive -even -past, call: phrase, emit: とき で さえ }
        - { if: via condition and only, define: form=attributive -only -past, call: phrase, emit: 場合/ばあい に だけ }
        - { if: via condition and (past or want or copular and word.pos!=verb and not negative), define: form=bare, call: phrase, emit: なら }
        - { if: via condition, define: form=conditional, call: phrase }
        - { if: via cause and from(grateful), define: form=te for-me, then: [{ omit: agent, where: is you }, { call: phrase }] }
        - { if: via cause and from(headword=excuse|forgive|pardon|thank|blame|punish|praise|criticize|apologize) and has agent(self=$from.controller-below or self=$subject), define: form=before-koto own-time, call: phrase, emit: こと について }
        - if: via about and category=verb and not tensed and from(headword=accuse|convict|blame|charge|suspect|criticize) and has agent(self=$from.controller-below or self=$subject)
          define: form=before-koto past controller=$from.controller-below
          call: phrase
          emit: こと で
        - { if: via cause and category=verb and not negative and not modal and from(is verb.emotion and not has agent or headword=glad|happy|sorry|sad|pleased|proud), define: form=te, then: [{ if: has agent(is you) and from(headword=glad|happy|pleased) and not word.vi, define: for-me }, { call: phrase }] }
        - { if: via cause and felt-at-once, define: form=te, call: phrase }
        # Only the last link of a chain of reasons takes ので.
        - { if: via cause and from(open cause(clausal and self!=$self)) and not word.pinned, define: form=final own-time -pause -set-off, call: phrase, emit: し comma }
        - { if: via cause and from(via cause and clausal and not sole-reason) and not word.pinned and not modal and not negative, define: form=joining -pause -set-off, call: phrase, emit: comma }
        - { if: via cause and from(via cause and clausal and not sole-reason) and not word.pinned, define: form=attributive own-time, call: phrase, emit: ため }
        - { if: via cause, define: form=before-no own-time, call: phrase, emit: ので }
        - { if: via concession and not tensed and time!=past and from(future or addressed or would), define: form=te, call: phrase, emit: も }
        - { if: via concession and not word.pinned and from(via concession or via member and coordinator=but and not last), define: form=before-koto own-time, call: phrase, emit: もの の }
        - { if: via concession, define: form=final own-time, call: phrase, emit: が }
        - { if: via purpose and from(has degree(headword=too)), define: form=attributive -past, call: phrase, emit: に は }
        - { if: via purpose and from(sufficing) and category=verb, define: form=attributive -past can, call: phrase, emit: ほど }
        - { if: via purpose and from(category=adjective or useful), define: form=before-no -past, call: phrase, emit: の に }
        - if: an-errand
          define: form=stem -past -aspects -pause
          call: phrase
          emit: -continuative に
        - { if: via purpose and same-subject and not can and from((need or headword=need|necessary) and root), define: form=attributive -past, call: phrase, emit: に は }
        - { if: via purpose and from(word.lemma=必要), define: form=before-no -past, call: phrase, emit: の に }
        - { if: via purpose and willed and has agent and from(via purpose and clausal) and not modal and not passive and not word.pinned, define: form=stem -past, call: phrase, emit: う と }
        - { if: via purpose and willed and not (has agent(lifeless) and from(passive)), define: form=attributive -past, call: phrase, emit: ために }
        - { if: via purpose and within-reach, define: form=attributive can, call: phrase, emit: ように }
        - { if: via result and from(has degree), define: form=attributive -past, call: phrase, emit: ほど }
        - { if: via goal and from(headword=lead|aim|contribute|amount|relate|devote|commit|accustomed|lead_up), call: nominalised-clause }
        - { if: via purpose|result|goal, define: form=attributive, call: phrase, emit: ように }
        - { if: via after, define: form=attributive forced-past, call: phrase, emit: 後で/あとで }
        - { if: via before, define: form=attributive -past, call: phrase, emit: 前に/まえに }
        - { if: via while and tensed and not progress and not same-subject and not word.pinned, define: form=attributive, call: phrase, emit: 一方/いっぽう で }
        - { if: via while and willed and not passive and (has agent or subject(living)), define: form=stem -aspects, call: phrase, emit: ながら }
        - { if: via while|duration, define: form=attributive -past lasting, call: phrase, emit: 間に/あいだに }
        - { if: via time and continue and willed and has agent, define: form=stem, call: phrase, emit: ながら }
        - { if: via time and willed and has object(quoted) and not from(has object(quoted)), define: form=te, call: phrase }
        - { if: via time and has duration and (verb-class=state or word.stative), define: form=attributive -past, call: phrase, emit: 間に/あいだに }
        - { if: via frequency, define: form=attributive -past, call: phrase, emit: たびに }
        - { if: via time, define: form=attributive own-time timeless, call: phrase, emit: とき, then: [{ if: topic, emit: は }] }
        - { if: via time-from, define: form=te, call: phrase, emit: から }
        - { if: via time-to, define: form=attributive -past, call: phrase, emit: まで }
        - { if: via place and from(ambient), define: form=attributive lasting, call: phrase, emit: ところ は }
        - { if: via place, define: form=attributive lasting, call: phrase, emit: ところ $from.word.place|で }
        - { if: via basis and from(equative), define: form=before-no, call: phrase, emit: の と 同じくらい/おなじくらい }
        - { if: via basis and from(lesser), define: form=before-no, call: phrase, emit: ほど }
        - { if: via basis and from(word.object and not comparative), call: nominalised-clause }
        - { if: via basis, define: form=before-no, call: phrase, emit: より }
        - { if: via degree, define: form=before-no, call: phrase, emit: ほど }
        - { if: via means and (negative or category=verb and not only and not word.pinned and same-subject and from(via means or is verb.motion)), define: form=te, call: phrase }
        - { if: via manner|circumstance|modifier and is like.p.01|as_if.p.01, define: form=adverbial, call: phrase }
        - { if: via manner and category=adjective and same-subject and word.pos=i-adjective|na-adjective and (comparative or has basis) and not negative, define: form=adverbial, call: phrase }
        - { if: via manner|circumstance and accompanies, define: form=stem, call: phrase, emit: ながら }
        - { if: via manner|circumstance|modifier and (same-subject or undergone or dependents=0), define: form=te, call: phrase }
        - { if: via circumstance and category=verb and not is exist|have and (tensed or has agent), define: form=attributive -past, call: phrase, emit: 中/なか で }
        - { if: via circumstance, define: form=attributive -past lasting, call: phrase, emit: 状態/じょうたい で }
        - { if: via manner|circumstance|modifier, define: form=attributive, call: phrase, emit: ように }
        - { if: via comment|apposition, define: form=final own-time, call: phrase, emit: が }
        - { call: nominalised-clause }

  continued-purpose:
    - { emit: それ は, define: form=attributive was-polite=$polite -polite -root }
    - { call: phrase, emit: ため }
    - { if: was-polite, emit: です, else: [{ emit: だ }] }
examples:
  - input:
      concept: sleep
      attributes: [past]
      agent: { id: s, concept: she }
      after: { concept: read, agent: { ref: s }, object: book }
    text: "彼女は本を読んだ後で{寝た|眠った}。"
  - input: { concept: walk, agent: { id: h, concept: he }, while: { concept: sing, agent: { ref: h } } }
    text: 彼は歌いながら歩く。
  - { input: { concept: buy, agent: I, object: it, condition: { concept: cheap, theme: it } }, text: それが安いなら、私はそれを買う。 }
  - input: { concept: know, attributes: [negative], agent: I, object: { concept: come, attributes: [question], agent: he } }
    text: 私は彼が来るかどうか知らない。
  - { input: { concept: think, agent: I, object: { concept: kind.a, theme: she } }, text: "私は彼女が{親切だ|優しい}と{思う|考える}。" }
  - input:
      concept: ask
      attributes: [past]
      agent: I
      recipient: { id: h, concept: he }
      object: { concept: wait, attributes: [request], agent: { ref: h } }
    text: "私は彼に待つように{頼んだ|尋ねた}。"
  - { input: { concept: difficult, theme: { concept: learn, object: Chinese } }, text: "中国語を{学ぶ|習う}のは難しい。" }
  - { input: { concept: wait, attributes: [past], agent: we, time-to: { concept: come, agent: she } }, text: 彼女が来るまで、私たちは待った。 }
  - { input: { concept: rumor, content: { concept: marry, attributes: [past], agent: she } }, text: 彼女が結婚したといううわさ }
  - input:
      concept: tell
      attributes: [past]
      agent: I
      recipient: { id: h, concept: he }
      object: { concept: wait, agent: { ref: h } }
    text: "私は彼に待つように{言った|伝えた}。"
  - input:
      concept: decide
      attributes: [past]
      agent: { id: h, concept: he }
      object: { concept: go, attributes: [negative], agent: { ref: h } }
    text: 彼は行かないことに決めた。
  - { input: { concept: go, attributes: [future], agent: I, concession: rain.v }, text: 雨が降っても、私は行く。 }
  - input: { concept: young, theme: { id: h, concept: he }, degree: too, purpose: { concept: drive, agent: { ref: h } } }
    text: 彼は運転するには若すぎる。
  - input: { concept: think, attributes: [negative], agent: I, object: { concept: come, attributes: [future], agent: he } }
    text: 私は彼が来るとは思わない。
  - { input: { concept: reason, content: { concept: resign, attributes: [past], agent: he } }, text: "彼が{辞任した|辞めた|辞職した}理由" }
  - input: { concept: know, agent: we, object: { concept: go, attributes: [should], agent: he } }
    text: 私たちは彼が行くべきだということを知っている。
  - { input: { concept: joy, time: { concept: win, attributes: [past], agent: we } }, text: 私たちが勝ったときの喜び }
  - input: { concept: run, agent: he, manner: { concept: fast.r, attributes: [equative], basis: { concept: run, agent: she } } }
    text: 彼は彼女が走るのと同じくらい速く走る。
  - input:
      concept: occur
      attributes: [past]
      object: error
      while: { concept: download, object: { concept: update, attributes: [definite] } }
    text: アップデートがダウンロードされている間に、エラーが発生した。
