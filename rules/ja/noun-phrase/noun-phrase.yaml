# A noun phrase: clauses and phrases, the demonstrative, adjectives, then the noun.
terms:
  compounding: category=noun and word.compounds and dependents=0 and not identified and not plural and $word.compounds
  is-measure: word.unit and has quantity(value or asked or category=coordinator)
modules:
  noun-phrase:
    - { if: from-now, call: relative-period, else: [{ call: noun-head }] }
    - { if: negative and not has quantity, emit: 以外/いがい }
    - { if: via agent|theme|object|recipient|causer|partner|member or main, remember: salient }

  noun-head:
    - { define: noun-said }
    - { call: noun-modifiers }
    - first:
        - { if: asked and not has modifier|possessor and headword=person|thing|place|time|reason|way|amount, call: question-word }
        - { if: date, call: date }
        - { if: is-measure, call: measure }
        - { if: inferred, call: unnamed }
        - { if: category=pronoun, call: pronoun }
        - then:
            - { if: not floating or not has quantity(floatable), call: quantity-before-noun }
            - { call: adjectives }
            - { walk: undefined-near, send: displaced }
            - { call: noun }
    - { walk: modifier|apposition, where: value, send: marked label }

  noun:
    - { say: word }
    - first:
        - { if: word.pos=verb and not word.verbal-noun, emit: こと }
        - { if: word.pos=verb|i-adjective, emit: -noun }
        - { if: word.pos=na-adjective and category=noun, emit: さ }
    - { if: plural and is human and not has quantity and not generic and not predicate and not word.collective and (identified or time=past or main), emit: たち }

  noun-modifiers:
    - { walk: comment|degree|manner, where: category=adverb }
    - { if: not deferring and not within, walk: any-of, where: not compound-part and not (category=adjective and dependents=0) }
    - { walk: any, where: clausal and not fills undefined-near|undefined-far, send: adnominal }
    - { walk: apposition, where: not value, send: adnominal particle=$apposition-particle|の }
    # A request is about the hearer's things anyway.
    - { if: via object and from(addressed), omit: possessor, where: is you and dependents=0 }
    - { walk: possessor, send: adnominal }
    - walk: any
      where: not fills modifier|quantity|ordinal|apposition|member|scope|undefined-near|undefined-far
      send: adnominal form=attributive
    - first:
        - { if: category=pronoun }
        - { if: this and plural and not is human, emit: これらの }
        - { if: this, emit: この }
        - { if: that and plural and not is human, emit: それらの }
        - { if: that, emit: その }
        - { if: asked and (has modifier|possessor or headword!=person|thing|place|time|reason|way|amount), emit: どの }
    - { if: category!=coordinator, walk: member, send: marked, then: [{ emit: の }] }
    - { walk: ordinal, send: marked }
    - { if: category!=noun or date or is-measure or inferred or asked, call: adjectives }

  adjectives:
    - walk: modifier
      where: not value and not compounding and word.pos!=prefix and not adjectival
      send: adnominal form=attributive
    - { walk: modifier, where: not value and not compounding and word.pos!=prefix, send: adnominal form=attributive }
    - { if: not deferring and not within, walk: any-of, where: not compound-part }
    - { walk: modifier, where: word.pos=prefix, send: adnominal form=attributive }
    - { walk: modifier, where: compounding, send: marked }
    - { walk: instrument-of|object-of, where: compound-part, send: in-compound }

  # One of a kind that the source did not name: 1匹がほえた.
  unnamed:
    - first:
        - { if: has quantity(value or asked), define: -floating, call: counted, omit: self }
        - { if: has quantity, walk: quantity, send: marked, omit: self }
        - { if: dependents=0 and not main and not predicate, omit: self, define: silent }
        - { if: is human, omit: self, emit: 人/ひと }
        - { omit: self, emit: もの }
examples:
  - { input: { concept: flower, attributes: [this, plural], modifier: [small, quiet] }, text: これらの小さな静かな花 }
  - { input: { concept: child, attributes: [plural], possessor: I }, text: 私の子供たち }
  - { input: { concept: destroy, attributes: [definite], object: forest }, text: "{森|森林}の破壊" }
  - { input: { concept: woman, name: 花子, apposition: doctor }, text: "{医者|医師}の花子" }
  - { input: { concept: problem, modifier: economy }, text: 経済問題 }
  - { input: { concept: read, attributes: [past], agent: { empty: true }, object: newspaper }, text: 新聞を読んだ。 }
  - { input: { concept: enter, attributes: [request], object: { concept: password, possessor: you } }, text: パスワードを入力してください。 }
