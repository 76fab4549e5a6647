# Pronouns, question words, and what a second mention becomes: nothing, 自分, それ, or その and the noun.
terms:
  has-rival: recent(salient and not living and category=noun)
  # それ and の are その.
  before-no: >-
    not only and not among-others and (positioned or particle=の|のために|のための|の場合/のばあい or via after|before|while or (via object and
    from(category=relator and word.genitive)))
  further: headword=more|else
  own-part: via possessor and from(is body_part.n.01|kin|feeling.n.01 or self!=$subject and is noun.act|noun.event|speech_act.n.01 and not has modifier)
  # "They" are things where the verb takes no person.
  of-things: >-
    is they and (things or via theme and from(category=noun and is artifact.n.01|noun.object|noun.substance|noun.cognition|noun.communication|noun.possession|noun.plant) or via agent and from(headword=belong and has object(living and not is social_group.n.01)) or via instrument|material or from(word.class=aru and not is have) or via object and from(category=verb and is transitive and not is somebody-object and not word.object) or
    via agent and from(is thing-subject and not is somebody-subject) or via object and from(headword=count|own|buy|sell|eat|solve|record|put|make|read|write|use|open) or via partner and from(headword=do))
  as-a-place: is it|that|this and not positioned and not plural and dependents=0 and (via place|source or particle=に and from(word.place=に and not is exist or word.lemma=住む) and not via time|goal|recipient|complement) and not holder
  described: has modifier|any-of|purpose(not further and category!=adverb)
modules:
  pronoun:
    - { if: has quantity and not has quantity(is all|both|each|no) and not (floating and has quantity(floatable)), call: quantity-before-noun }
    - first:
        - { if: word.stem and has quantity(is all) and not summed, omit: self, emit: $word.stem の }
        - { if: as-a-place and not word.pinned and not adnominal, omit: self, emit: $word.stem こ }
        - { if: word.stem and before-no and not plural, omit: self, emit: $word.stem }
        - if: word.open and open-negative and not predicate and not main
          omit: self
          then:
            - { if: described and particle=が|を, call: described-one, emit: は }
            - { emit: $word.open }
        - { if: is one and this and dependents=0, omit: self, emit: これ }
        - { if: is one and that and dependents=0, omit: self, emit: それ }
        - { if: self=$subject and via object|recipient and living and particle!=が and not as-topic, omit: self, emit: 自分/じぶん }
        - { if: free-pick, omit: self, emit: $word.open }
        - { if: is one and has possessor|ordinal, omit: self, emit: もの }
        - { if: described and is free-choice and via object|about and from(category=verb and not negative and not doubtful and not via any-of), omit: self, call: described-one, emit: なら $word.open, define: whichever }
        - { if: described and is one|something|anything|everything|someone|anyone, omit: self, call: described-one }
        - { if: of-things, omit: self, emit: それら, remember: things }
        - { say: word }
    - { if: plural and is this|that, emit: ら }
    - { if: living, omit: quantity, where: is no, emit: の 誰/だれ }
    - { omit: quantity, where: is no, emit: の どれ }
    - { if: plural and is you, emit: たち }

  described-one:
    - first:
        - { if: is someone|anyone|nobody, emit: 人/ひと }
        - { if: not is one and (via object|about and from(is verb.cognition|verb.communication or headword=do) or has object-of|purpose(is verb.cognition|verb.communication or headword=do) or has agent-of(headword=happen) or via agent|object and from(headword=happen|occur)), emit: こと }
        - { emit: もの }

  second-mention:
    - { if: not within, call: noun-modifiers-again }
    - first:
        - { if: own-part and (self=$subject or is deictic and since=0 and not (subject(living) and from(is body_part.n.01))), define: silent }
        - { if: via possessor and self=$sentence-topic and subject(self!=$self) and from(fills object(is exist)) and is personal, define: silent }
        - { if: via object and living and from(suffix=wish and doer=$self), emit: 自分/じぶん }
        - name: reflexive
          if: (self=$subject or self=$sentence-topic and via possessor and not subject(living)) and living and particle!=が and not as-topic and not via agent|theme
          emit: 自分/じぶん
        - { if: self=$sentence-topic and (category=noun or via object|recipient|partner and not is deictic and (not subject(living) or subject=$gap or subject(is one))) and living and not as-topic and not from(root), emit: 自分/じぶん }
        - { if: living and self=$from.outer and category=noun and from(subject=$gap) and via object|recipient|partner, emit: 自分/じぶん }
        - { if: via object and self=$subject and category=noun and from(has agent(self=$self)) and not word.pinned, emit: 自ら/みずから }
        - { if: clausal or category=verb, call: that-one }
        - { if: word.open and open-negative, emit: $word.open }
        - { if: word.stem and before-no, emit: $word.stem }
        - { if: is someone and not within, emit: その 人/ひと }
        - if: via possessor and not living and is actor and (self=$subject or self=$sentence-topic)
          first: [{ if: is country.n.02, emit: 自国/じこく }, { if: is company.n.01, emit: 自社/じしゃ }, { emit: 自ら/みずから }]
        - { if: things, emit: それら }
        - { if: category=pronoun or name or literal, say: word }
        - { if: category=coordinator and living, emit: 彼ら/かれら }
        - { if: category=quantifier, call: that-one, then: [{ if: is some|many|several and not has possessor and not before-no, emit: ら }] }
        - { if: category=coordinator, emit: それら }
        - { if: inferred, define: silent }
        - name: sore
          if: not living and since<=1 and not has-rival and not via place|goal|source|path|time and not as-topic
          call: that-one
          alternative: true
        - then:
            - { emit: その }
            - { if: recent(headword=$headword), walk: modifier, type: any, where: adjectival, send: adnominal form=attributive }
            - { if: recent(headword=$headword), walk: ordinal, type: any, send: marked }
            - { call: noun }

  that-one:
    - { if: before-no, emit: そ, else: [{ emit: それ }] }

  noun-modifiers-again:
    - { walk: any|any-of, where: not fills quantity|member, send: adnominal form=attributive }

  question-word:
    - { omit: self }
    - first:
        - { if: headword=person, emit: 誰/だれ }
        - { if: headword=place, emit: どこ }
        - { if: headword=thing and via goal|source and from(is verb.motion), emit: どこ }
        - { if: headword=time, emit: いつ }
        - { if: headword=reason and not particle, emit: なぜ }
        - { if: awaiting-counter, emit: how-many }
        - { if: age, emit: how-many 歳 }
        - { if: headword=amount and via object|theme|complement or (headword=amount and predicate), emit: いくら }
        - { if: headword=amount or via degree, emit: どれくらい }
        - { if: headword=way and via means|instrument, emit: どうやって }
        - { if: headword=way and predicate, emit: どう }
        - { if: headword=way, emit: どのように }
        - { if: via theme and from(comparative and has basis(category=coordinator)), emit: どちら }
        - { emit: 何/なに }
examples:
  - input:
      text:
        - { concept: meet, attributes: [past], agent: { id: k, concept: man, name: 健 }, object: { id: j, concept: man, name: 淳 } }
        - { concept: laugh, attributes: [past], agent: { ref: k } }
    text: 健は淳に会った。健は笑った。
  - input:
      text:
        - { concept: come, attributes: [past], agent: { id: d, concept: dog } }
        - { concept: big, attributes: [past], theme: { ref: d } }
    text: 犬が来た。その犬は大きかった。
  - input: { concept: wash, attributes: [past], agent: { id: h, concept: he }, object: { concept: hand, possessor: { ref: h } } }
    text: 彼は手を洗った。
  - input: { concept: cry, attributes: [past, question], agent: she, cause: { concept: reason, attributes: [asked] } }
    style: polite
    text: "彼女はなぜ{泣き|叫び}ましたか。"
  - input: { concept: want, attributes: [question], agent: you, object: { concept: hat, attributes: [asked] } }
    text: "あなたはどの帽子が{欲しい|ほしい}のか。"
  - { input: { concept: eat, attributes: [negative, past], agent: I, object: anything }, text: 私は何も食べなかった。 }
  - input:
      concept: exist
      object: { concept: nobody, agent-of: { concept: know, object: { concept: answer, attributes: [definite] } } }
    text: 答えを知っている人は誰もいない。
  - { input: { concept: leave, attributes: [past], agent: he, after: that }, text: "彼はその後で出ていった。" }
  - { input: { concept: sing, agent: she, manner: { concept: like.p, object: this } }, text: 彼女はこのように歌う。 }
  - { input: { concept: come, attributes: [past], agent: { concept: they, quantity: all } }, text: 彼らは全員来た。 }
  - { input: { concept: come, attributes: [imperative], agent: { concept: you, attributes: [plural, also] } }, text: あなたたちも来なさい。 }
  - input: { concept: say, attributes: [negative, past], agent: he, object: { concept: anything, modifier: more } }
    text: 彼はそれ以上何も言わなかった。
  - { input: { concept: come, attributes: [past], agent: { concept: they, quantity: both } }, text: 彼らは2人とも来た。 }
