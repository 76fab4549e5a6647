# An adjective before a noun or a predicate, and an adverb.
modules:
  modifier-phrase:
    - { if: not form or via complement|manner|degree|comment|frequency|time|place|goal|circumstance, define: form=adverbial }
    - { if: adnominal, define: form=attributive }
    - { if: via complement and from(word.complement=と or word.clause=と), define: form=final -polite quoted-complement }
    - { if: marked and root, define: form=bare }
    - { if: via object|agent|theme|about|basis|cause and not adnominal and category=adjective, define: form=before-no as-thing }
    - { call: circumstances participants comparison }
    - first:
        - { if: before-number and word.before-number, omit: self, emit: $word.before-number }
        - { if: form=adverbial and word.adverb, omit: self, emit: $word.adverb }
        - if: word.pos=adverb or category=interjection
          then: [{ say: word }, { if: adnominal and not word.degree, emit: の }, { if: negative, emit: で は なく }]
        - if: form=attributive and word.alone-before-noun and not exceeding and not measuring and not negative and not past and not has basis
          omit: self
          emit: $word.alone-before-noun
        - { call: predicate-word, then: [{ if: exceeding, call: excess }, { call: aspect ending }] }
    - { if: quoted-complement, emit: と }
    - if: as-thing
      emit: の
      then: [{ if: not particle, call: particle }, { if: particle=none, define: -particle }, { call: particle-and-focus }]
    - { if: not as-thing and only, emit: だけ }
    - { if: not as-thing and also, emit: も }

  comparison:
    - first:
        - { if: superlative, emit: 最も/もっとも }
        - { if: comparative and not has basis, emit: より }
        - { if: equative and not has basis, emit: 同じくらい/おなじくらい }
examples:
  - { input: { concept: speak, attributes: [past], agent: she, manner: quiet }, text: 彼女は静かに話した。 }
  - { input: { concept: heavy, attributes: [equative], theme: this, basis: that }, text: これはそれと同じくらい重い。 }
  - { input: { concept: room, modifier: { concept: bright, attributes: [comparative] } }, text: より明るい部屋 }
  - input: { concept: become, attributes: [past], object: { concept: sky, attributes: [definite] }, complement: red }
    text: "空{が|は}赤くなった。"
  - { input: { concept: door, modifier: broken }, text: 壊れたドア }
  - { input: { concept: question, modifier: { concept: difficult, attributes: [negative] } }, text: 難しくない質問 }
