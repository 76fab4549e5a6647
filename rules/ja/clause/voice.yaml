# Which verb of a pair is used, which participant is the subject, and whether the subject is the topic.
terms:
  copular: category!=verb or bare-be
  understood-subject: >-
    subject=$outer or still-to-do and subject=$sentence-topic or subject=$controller or subject=$previous or subject(empty and dependents=0) or
    (subject(is one and dependents=0 and not this and not that and not has any-of) and not outer(living)) or
    (subject=$sentence-topic and not outer(living))
  lone-object: has object and not has agent|causer|theme
  # An infinitive with no agent has its governor's: "decide to open the door".
  agent-understood: >-
    addressed or still-to-do or word.no-passive and not word.pinned or via cause and from(agent-gone) and not tensed and not passive or (via time|while|after and is verb.perception|verb.communication and not passive and outer(living)) or (via before|after and not passive and from(not subject and (addressed or must or should))) or (not root and not tensed and not passive and not ((result or might) and word.intransitive) and via
    object|complement|purpose|means|theme|agent|content|manner|member
      and not has object(self=$outer or self=$controller) and not (is verb.emotion and (word.causative or word.intransitive)) and not reported and not whether and not agent-gone)
  # What is said, known or seen has a subject of its own.
  reported: >-
    via object and from(headword=know|realize|notice|see|hear|find|discover|say|announce|report|believe|think|feel|show|claim|confirm|reveal|indicate|seem|imagine|suppose|prove|fear or
    headword=tell|explain and not has agent(living))
  turned-active: (can or should or must or suffix=easy|hard) and has any
  can-be-passive: word.pos=verb and not word.vi and word.object!=が and word.class!=aru and (word.pinned or not word.no-passive)
  topic-worthy: >-
    subject(not holds-question and not (value and has possessor and not word.pinned and $category=verb and not $negative) and not is something|someone and not (is free-choice and $question and not $negative) and not focus and not only and not negating-word) and (subject(identified) or copular or has object(clausal and own-subject) and subject(is actor and not word.pinned) or word.object=が or word.holds-subject or
    negative and not is exist or verb-class=state and not is exist) and not (changes-by-itself and subject(not living and not
    mentioned and not generic) and not via member and not negative and not word.holds-subject) and not sets-in and not spells-it-out
  spells-it-out: category=noun and (is noun.communication|noun.cognition and has possessor or headword=problem|trouble|reason|goal|aim|purpose) and subject(clausal) and not negative or is all|everything and subject(is that|this) and not question and not negative
  # 夜が訪れた: a time or a force of nature comes as news.
  sets-in: category=verb and not has object and not negative and verb-class!=state and subject(is noun.time|noun.phenomenon and not mentioned and not this and not that and not word.pinned)
  # What a thing does to a person is told from the person's side: 私は嵐に襲われた.
  befalls: >-
    has agent(lifeless and not mentioned and not topic and not focus and not only and not also and not holds-question and not negating-word) and has object((is I|you|he|she|we|they or is human and identified) and not of-things and not clausal) and
    not is verb.communication|verb.cognition|verb.social|verb.stative and not word.object and
    plain-active and can-be-passive and not word.pinned and not word.holds-object and not word.causative and not modal and not suffix and not via any-of|member|basis and verb-class!=state and not has complement
  done-to-oneself: doer and has object(self=$doer) and not word.pinned and not passive
modules:
  choose-verb:
    - { if: suffix=wish, pick: recipient, type: any, as: doer, else: [{ pick: agent, type: any, as: doer }] }
    - first:
        - { if: word.weather and not word.pinned and (not has theme or has theme(is it) and has time|place), reword: $word.weather category=adjective }
        - { if: word.with-measure and not word.pinned and has degree(is unit), reword: $word.with-measure category=adjective }
        - { if: word.of-others and not word.pinned and has theme(living and not is I|we) and not question, reword: $word.of-others category=adjective verb object=を }
        - { if: copular or reworded }
        - { if: word.reflexive and done-to-oneself, reword: $word.reflexive category=verb vi, send: reworded reflexive }
        - { if: word.intransitive and done-to-oneself and not has complement(category=verb), reword: $word.intransitive category=verb vi, send: reworded reflexive }
        - { if: word.spontaneous and not word.pinned and (can or lone-object and negative and not addressed) and not has complement, reword: $word.spontaneous category=verb object=が clause=の potential-in-itself, send: reworded -passive }
        - { if: word.of-owner and not word.pinned and not via any-of and has object(living and not negating-word) and has agent(not living), reword: $word.of-owner category=verb na object=の, send: reworded }
        - { if: word.causative and passive and not word.pinned and has agent and has object(living) and is verb.emotion|verb.cognition, reword: $word.intransitive category=verb vi, send: reworded moved -passive }
        - { if: word.as-request and not word.pinned and addressed, reword: $word.as-request category=verb, send: reworded }
        # 遅らせられた is a clumsy way to say 遅れた.
        - { if: passive and word.causative and not word.pinned and lone-object, reword: $word.intransitive category=verb vi, send: reworded -passive }
        - { if: word.lemma=知る and not word.pinned and (has frequency(headword=ever) and negative and not has object(not clausal) or can and negative and not has object), reword: 分かる/わかる category=verb vi object=が, send: reworded }
        - { if: word.lemma=分かる and headword=understand and not word.pinned and (must or should or want or addressed or suffix or via purpose or can and not negative), reword: 理解する/りかいする category=verb, send: reworded }
        - { if: word.lemma=理解する and not word.pinned and negative and has agent and not modal and not addressed and not aspects, reword: 分かる/わかる category=verb vi object=が, send: reworded }
        - { if: headword=learn and word.lemma=学ぶ and not word.pinned and has object(question and not has manner|means(asked)), reword: 知る/しる category=verb, send: reworded }
        - { if: word.lemma=生きる and not word.pinned and via place, reword: 住む/すむ category=verb vi stative place=に, send: reworded }
        - { if: word.transitive and not word.pinned and has causer and has agent(not living) and not has object and not passive, reword: $word.transitive category=verb, send: reworded says-cause }
        - { if: word.lemma=作る and not word.pinned and has object(is activity.n.01|process.n.02 and word.compounds) and not has complement|material, reword: 行う/おこなう category=verb, send: reworded }
        - name: iru
          if: is exist and (of-anyone or has object|agent|theme(living))
          reword: いる category=verb vi place=に aspect=state
          send: reworded
        - name: given-to-the-speaker
          if: word.lemma=あげる and not word.pinned and has recipient(is I|we) and not passive
          reword: くれる category=verb
          send: reworded
        - { if: word.lemma=あげる and not word.pinned and (has agent(lifeless or is something) or has object(is noun.cognition|noun.attribute|noun.state|noun.act|noun.feeling) or passive or not has agent and not agent-understood), reword: 与える/あたえる category=verb, send: reworded }
        - { name: wish-for-an-event, if: word.lemma=欲しい and has object(clausal), reword: next }
        - name: transitive-partner
          if: word.vi and not word.pinned and (has agent and has object or has object and (passive or agent-understood))
          reword: $word.transitive category=verb
          send: reworded
        - { if: word.pinned or passive or has causer }
        - name: intransitive-partner
          if: >-
            (lone-object and not agent-understood and not turned-active) or (has agent and not has object and (is intransitive and not word.of-events
            or not has agent(is actor)))
          reword: $word.intransitive category=verb vi
          send: reworded

  voice:
    - { if: reflexive, omit: object }
    - { pick: recipient|object, type: any, where: not clausal, as: controller-below }
    - { name: befallen, if: category=verb and befalls, define: passive }
    - { if: passive and (turned-active or (has any and not can-be-passive and not has causer)), define: -passive made-active }
    - first:
        - { if: has causer and passive and has agent, pick: agent, type: any, as: subject, define: agent-particle=に }
        - { if: moved, pick: object, type: any, as: subject, define: agent-particle=に }
        - { pick: causer, type: any, as: subject }
        - { if: copular, pick: agent|theme, type: any, as: subject }
        - { if: is exist, call: existential-subject }
        - { if: passive, call: passive-subject }
        - { if: made-active and has agent, pick: object, type: any, where: not clausal, as: subject, define: agent-particle=が }
        - { pick: agent|theme, type: any, as: subject }
        - { if: not has object|recipient }
        - if: word.vi or ((word.ergative or word.object=に and is intransitive) and not agent-understood and not turned-active)
          pick: object
          type: any
          as: subject
          define: changes-by-itself
        - { if: agent-understood or turned-active or made-active or not can-be-passive or is verb.communication and has manner and has object(clausal) and not word.pinned }
        - { name: agentless-passive, define: passive, call: passive-subject }
    - { if: word.object=が and has agent and (word.lemma=必要 and has object(living) or (not root or has manner(headword=eye)) and word.lemma=見える|聞こえる and has object(not clausal)), define: subject-particle=に }
    - { if: via object-of and can and not word.pinned and word.object!=が and subject(lifeless and self!=$gap), define: subject-particle=で }
    - { if: word.lemma=見込みがある, define: subject-particle=に }
    # A thing is the place of what it holds or needs: 箱には本が入っている.
    - if: word.object=が and (word.stative or word.pos!=verb) and category=verb and has object and has agent(lifeless or is it|this|that)
      define: subject-particle=に

  passive-subject:
    - first:
        - { pick: recipient, type: any, where: topic or self=$outer or self=$gap, as: subject }
        - { pick: object, type: any, where: not clausal, as: subject }
        - { pick: recipient, type: any, as: subject }
    - first:
        - if: is verb.creation or ((has agent(not living) or word.verbal-noun and not word.pinned) and not subject(living)) or open recipient|goal
          define: agent-particle=によって
        - { define: agent-particle=に }

  existential-subject:
    - { pick: object|agent|theme, type: any, as: subject }
    - { if: subject(not identified or has quantity) or has place(topic or holder), define: presented=$subject }
examples:
  - { input: { concept: break, attributes: [past], object: { concept: machine, attributes: [definite] } }, text: "機械が{壊れた|故障した}。" }
  - { input: { concept: steal, attributes: [past], object: { concept: bicycle, possessor: I } }, text: 私の自転車は盗まれた。 }
  - input: { concept: build, attributes: [past, passive], agent: king, object: { concept: castle, attributes: [this] } }
    text: "この城は王によって{建てられた|築かれた}。"
  - input: { concept: check, attributes: [must, passive], object: { concept: password, attributes: [definite] } }
    text: パスワードを確認しなければならない。
  - input: { concept: exist, object: { concept: cat, attributes: [definite] }, place: { concept: box, attributes: [inside] } }
    text: 猫は箱の中にいる。
  - { input: { concept: wait, attributes: [past, passive], causer: she, agent: I }, text: 私は彼女に待たせられた。 }
  - { input: { concept: sing, attributes: [past], agent: bird }, text: "鳥が{歌った|鳴いた|さえずった}。" }
  - input: { concept: contain, agent: { concept: box, attributes: [definite] }, object: { concept: apple, quantity: 3 } }
    text: 箱にはリンゴが3個入っている。
  - { input: { concept: need, agent: { concept: job, attributes: [this] }, object: patience }, text: この仕事には忍耐が必要だ。 }
  - { input: { concept: fail, attributes: [past], object: { concept: experiment, attributes: [definite] } }, text: 実験が失敗した。 }
