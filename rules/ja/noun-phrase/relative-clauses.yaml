# A node that hangs on another. A relative clause stands before its noun and leaves that noun's role unsaid.
terms:
  # What is added about someone already known goes after the topic: 彼はため息をつき、立ち去った.
  side-deed: category=verb and not tensed and has agent(self=$self and living) and (aside and not negative or $category=pronoun and has agent(is personal))
  term-part: category=noun and (generic or literal) and dependents=0 and not mentioned
  # Formulas 18b and 18c of Nishida and Takamatsu: パターン変換回路.
  compound-part: >-
    word.verbal-noun and not tensed and not modal and not negative and not aspects and dependents=1 and ((has
    instrument(self=$self) and has object(term-part)) or (has object(self=$self) and has instrument|means(term-part)))
  # 歌っている少年, 花が咲いている庭: an activity with no end goes on while the noun is spoken of.
  under-way: >-
    category=verb and verb-class=activity and not aspects and not negative and not modal and not word.pinned and (via agent-of or via place-of) and has agent and
    not has object|goal|source|frequency|result|degree and not has time(headword!=still) and (via place-of or not is verb.change|verb.communication) and not from(generic or indefinite or has ordinal)
  # "A rail to put round it" has not been put there yet.
  meant-for: headword=put|place|hang|spend|use|wear|carry and has goal|circumstance|manner and from(via object and not definite and from(is verb.creation or finds-none or headword=need|want|give|buy|draw))
  # Two deeds of one noun are one sequence: 笑い、答えることを拒んだ男.
  one-of-a-run: via agent-of and not last and category=verb and not word.pinned and not tensed and not modal and from(not has any-of(not has agent(self=$from) or category!=verb))
  a-standing-fact: >-
    experience or not aspects and (modal or from(is indefinite-pronoun and not is everything|everyone and not via agent or negating-word) or negative and not has time|frequency or via manner-of|means-of or has frequency(not value) or has time(headword=always))
modules:
  relative:
    - { define: gap=$from marked }
    - { if: not continuing, define: -polite }
    - first:
        - { if: alongside, define: form=joining, call: phrase, emit: comma }
        - if: category=relator and via object-of and open any-of(clausal)
          then: [{ if: word.genitive, emit: そ, else: [{ emit: それ }] }, { say: word }, { walk: any-of }]
        - { if: in-compound, walk: any, send: marked, say: word, emit: -noun }
        - { if: category=adjective and not has theme(self!=$from), define: form=attributive, call: phrase }
        - { if: via possessor-of and not clausal and not has modifier and not word.pinned, call: phrase, emit: の ある }
        - if: via place-of and category=noun and not clausal and not word.pinned
          call: phrase
          first: [{ if: living, emit: が いる }, { emit: が ある }]
        - { if: not clausal, call: phrase, emit: の }
        - { if: category=noun and not continuing and not negative and not word.pinned and from(not predicate or category=noun), define: form=before-koto, call: phrase }
        - { if: from(predicate and category=verb|adjective or category=coordinator and clausal), call: clause-on-clause }
        - if: continuing and via object-of and has agent
          define: form=attributive -polite
          call: phrase
          emit: もの
          then: [{ call: closing-copula }]
        - { if: one-of-a-run and not continuing, define: form=joining, call: phrase, emit: comma }
        - { if: continuing, define: form=final, call: phrase }
        - then:
            # With no tense of its own, what is done to a thing is over by the time that the thing is named.
            - if: not tensed and via object-of and not has agent and not modal and not aspects and (verb-class!=state or from(negating-word))
              first:
                - { if: from(is indefinite-pronoun or negating-word) and (not passive or from(from(is exist|have and negative))), define: still-to-do present -passive }
                - { if: meant-for, define: still-to-do present -passive }
                - { if: lasting and from(headword=thing and via object and from(headword=mean)), define: present }
                - { if: negative, define: present lacking }
                - { define: past }
            - { if: not tensed and not via agent-of and has agent(self=$subject or self=$sentence-topic) and from(via object and from(negative and finds-none)), define: still-to-do present }
            - { if: not tensed and via source-of and headword=come and not modal, define: past }
            - { if: not tensed and under-way, define: present lasting }
            - { if: not tensed and time=past and a-standing-fact, define: present }
            - { define: form=attributive own-time timeless, call: phrase }
            - { if: not word.pinned and (not last or dependents>0 and from(open possessor|place|source|about|purpose(category=noun))), emit: comma }

  clause-on-clause:
    - { define: own-time }
    - first:
        - { if: via purpose-of and is verb.motion, define: form=te, call: phrase }
        - { if: via result-of, define: form=before-no, call: phrase, emit: ので comma }
        - { if: via object-of and (word.clause=と or word.lemma=知る or headword=show|describe|indicate|illustrate|demonstrate|expect|note|mention|discuss), define: form=attributive timeless, call: phrase, emit: ように comma }
        - { define: form=final, call: phrase, emit: が comma }

  continued-relative:
    - first:
        - { if: living, emit: その, call: noun }
        - { if: has place-of|source-of|goal-of, emit: そこ }
        - { emit: それ }
    - first:
        - { if: has agent-of|theme-of|object-of, emit: は }
        - { if: has place-of|instrument-of|means-of, emit: で }
        - { if: has source-of, emit: から }
        - { if: has partner-of, emit: と }
        - { if: has antecedent-of|about-of, emit: について は }
        - { emit: に }
    - { walk: any-of, send: continuing closing-polite=$polite }

  closing-copula:
    - { if: closing-polite, emit: です, else: [{ emit: だ }] }
examples:
  - input: { concept: knife, instrument-of: { concept: cut, attributes: [past], agent: she, object: bread } }
    text: 彼女がパンを切ったナイフ
  - { input: { concept: man, possessor-of: { concept: car, object-of: { concept: steal, attributes: [past] } } }, text: 車が盗まれた男 }
  - { input: { concept: poem, object-of: { concept: write, time: { date: "1920" } } }, text: 1920年に書かれた詩 }
  - input: { concept: device, instrument-of: { concept: compress, object: { concept: air, attributes: [generic] } } }
    text: 空気圧縮装置
  - input:
      concept: meet
      attributes: [past]
      agent: I
      object:
        concept: doctor
        agent-of:
          concept: teach
          attributes: [present]
          recipient: child
          object: English
          place: school
          frequency: { concept: week, quantity: every }
    text: "私は{医者|医師}に会ったが、その{医者|医師}は学校で毎週子供に英語を教える。"
  - input: { concept: meet, attributes: [past], agent: I, object: { concept: man, agent-of: { concept: own, object: ship } } }
    text: 私は船を所有している男に会った。
  - input:
      concept: laugh
      attributes: [past]
      agent: { id: h, concept: he }
      result-of: { concept: tickle, attributes: [past], agent: she, object: { ref: h } }
    text: 彼は彼女が彼をくすぐったので、笑った。
  - input:
      concept: rise
      attributes: [past]
      object: { concept: price, attributes: [definite] }
      object-of: { concept: predict, attributes: [past], agent: we }
    text: 私たちが予測したように、値段が上がった。
  - input:
      concept: rise
      attributes: [past]
      object: { concept: price, attributes: [definite] }
      object-of: { concept: ignore, attributes: [past], agent: we }
    text: 私たちが無視したが、値段が上がった。
