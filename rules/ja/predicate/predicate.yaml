# The predicate, from the word outward: voice, aspect, modality, then the ending. `tail` says how what has been
# said so far inflects: as a verb, as an adjective, or as a noun that still needs its copula.
terms:
  # What still holds at the time of the main clause needs no past of its own.
  lasting-state: copular or verb-class=state|result or word.stative or can or want or progress or habit
  negating-part: >-
    has any(negating-word and self!=$gap and self!=$outer or has quantity(negative) or (category=adverb and (word.negative or negative and fills degree)) or (category=relator and has object(negating-word))) or
    from(is nor) and via member
  supposed: not modal and not addressed and not question and not has frequency and has condition(clausal and not even) or can and not question and has condition(clausal)
modules:
  tense:
    - first:
        - { if: forced-past, define: past time=past }
        # A condition that is only supposed leaves its outcome a guess, where the input states no tense.
        - { if: past and default-tense and root and form=final and supposed, define: time=past would }
        - { if: past, define: time=past }
        - { if: headword=come and present and spoken and dependents=2 and has source and not modal and not addressed, define: past time=past }
        - { if: present or future, define: time=present }
        - { if: own-time and time=past and not (timeless and lasting-state and not suffix and not has time(headword=first)), define: past }

  # "Nobody came" is 誰も来なかった: the predicate carries the negation.
  negation-by-part:
    - { if: negative and has any(negating-word), warn: double-negation, because: the two negations are said as one }
    - { define: negative }

  predicate:
    - { if: exclamation and root and not addressed and category=adjective and not has degree and not word.pinned, emit: なんて, define: marvelling }
    - { if: also and not root and not word.pinned, emit: また }
    - { if: only and (should or must), emit: ただ, define: -only }
    - { if: only and negative and category=noun and not scarce, emit: 単なる/たんなる, define: -only }
    - { call: comparison predicate-word }
    - { if: second-verb, emit: $joint $second-verb, define: derived }
    - { if: unchanged, call: unchanged-state }
    - { if: exceeding, call: excess }
    - { if: has causer and not says-cause, call: causative }
    - { if: passive and tail=verb, emit: れる, define: derived }
    - { if: done-for, emit: て もらう, define: derived }
    - { if: for-me, emit: て くれる, define: derived }
    - { if: suffix=try and progress, call: auxiliary-verb, define: derived -suffix }
    - { call: aspect }
    - { if: even and not can, call: as-verb, emit: -continuative さえ する, define: derived }
    - { call: modality }
    - { if: in-part, call: partial-denial }
    - { if: only, call: merely }
    - { if: formal and tail=nominal and not negative and form=final|joining, call: as-verb }
    - { if: listed, call: as-example }
    - { if: not listed or closes-list, call: ending }

  predicate-word:
    - first:
        - { if: said-in-full, define: tail=nominal }
        - { if: headword=so and has cause(asked) and has theme, omit: self, define: tail=nominal }
        - { if: bare-be, call: bare-copula }
        - { if: measuring, call: measure-as-predicate }
        - if: word.lemma=くれる and (request or imperative and polite) and not negative and form=final
          omit: self
          emit: ください
          define: tail=verb said-as-request
        - { if: word.as-predicate and not word.pinned, omit: self, emit: $word.as-predicate, define: tail=nominal }
        - { if: word.pos=verb and category=verb, say: word, define: tail=verb }
        - { if: category=verb and word.pos=noun, say: word, define: tail=verb derived, then: [{ if: not has object, emit: を }, { emit: する }] }
        - if: word.pos=verb and category=adjective
          say: word
          define: tail=verb
          then:
            - if: not word.plain and word.class!=aru and not (word.pinned and predicate and not has theme)
              define: adjectival-verb
        - { if: word.pos=i-adjective and category!=noun, say: word, define: tail=adjective }
        - { if: category=relator, call: relator-predicate, define: tail=nominal }
        - { if: category=adjective|adverb|verb|interjection, say: word, define: tail=nominal }
        - { if: category=quantifier, call: quantity-phrase, define: tail=nominal }
        - then:
            - { call: noun-head }
            - { if: positioned, call: position }
            - { define: tail=nominal }

  merely:
    - first:
        - { if: category=noun and not derived and not modal, emit: に 過ぎる, define: tail=verb negative }
        - then:
            - { if: negative, call: plain-before-guess, else: [{ if: tail=nominal and (word.pos=na-adjective or na-tail), emit: な }] }
            - { emit: だけ, define: tail=nominal by-no -na-tail }

  # Deeds that are named as examples: 読んだり、書いたりする.
  as-example:
    - { if: tail=nominal, emit: だ }
    - { if: negative, emit: ない }
    - { emit: たり }
    - { if: closes-list, emit: する, define: tail=verb derived -negative }

  causative:
    - first:
        - { if: tail=verb, emit: せる }
        - { if: tail=adjective, emit: -continuative する }
        - { emit: に する }
    - { define: tail=verb derived -adjectival-verb }

  # For an ending that only a verb can take.
  as-verb:
    - first:
        - { if: tail=adjective, emit: -continuative ある }
        - { if: tail=nominal, emit: で ある }
    - { define: tail=verb }

  as-becoming:
    - first:
        - { if: tail=adjective, emit: -continuative なる }
        - { if: tail=nominal, emit: に なる }
    - { define: tail=verb }
  # "Not all" denies the clause as a whole.
  partial-denial:
    - { define: outer-form=$form form=before-no }
    - { call: plain-ending }
    - { emit: わけ, define: form=$outer-form tail=nominal by-no negative -past -na-tail }
examples:
  - { input: { concept: happy, causer: she, theme: I }, text: "彼女は私を{幸せに|うれしく}する。" }
  - { input: { concept: tired, theme: I }, text: 私は疲れている。 }
  - input: { concept: beautiful, attributes: [exclamation], theme: { concept: lake, attributes: [this] } }
    text: この湖はなんて美しいのだろう！
  - { input: { concept: drink, agent: she, object: beer, frequency: never }, text: 彼女は決してビールを飲まない。 }
  - { input: { concept: smile, attributes: [only, past], agent: she }, text: "彼女は{ほほえむ|微笑む|ほほ笑む}だけだった。" }
  - input: { concept: have, agent: I, object: { concept: time, quantity: { concept: much, attributes: [negative] } } }
    text: 私にはあまり時間がない。
  - input: { concept: mammal, attributes: [formal], theme: { concept: whale, attributes: [generic] } }
    text: "{クジラ|鯨}は{哺乳類|哺乳動物}である。"
  - input: { concept: win, agent: we, condition: { concept: practice.v, agent: he } }
    tense: past
    text: 彼が練習したら、私たちは勝っただろう。
