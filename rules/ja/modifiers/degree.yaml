# Degrees that change the adjective itself: a measure (長さ2メートル, 5歳) and an excess (大きすぎる).
terms:
  measured: >-
    category=adjective and not comparative and not has basis and ((has degree(is unit and has quantity) and
    word.dimension) or (headword=old and has degree(is unit and has quantity or asked)))
  excessive: has degree(headword=too and dependents=0) and category=adjective|verb and word.pos=verb|i-adjective|na-adjective
  folded-degree: fills degree and ($measuring and (is unit or asked) or $exceeding and headword=too)
modules:
  note-degree:
    - { if: measured, define: measuring }
    - { if: excessive and not passive and not has causer, define: exceeding }

  measure-as-predicate:
    - { omit: self, emit: $word.dimension }
    - { if: headword=old, walk: degree, send: marked age, else: [{ walk: degree, send: marked }] }
    - { define: tail=nominal by-no }

  excess:
    - { omit: degree, where: headword=too, emit: すぎる, define: tail=verb derived -adjectival-verb }
examples:
  - { input: { concept: old, theme: he, degree: { concept: year, quantity: 5 } }, text: 彼は5歳だ。 }
  - { input: { concept: girl, modifier: { concept: old, degree: { concept: year, quantity: 7 } } }, text: "7歳の{少女|女の子}" }
  - input: { concept: long, theme: { concept: bridge, attributes: [definite] }, degree: { concept: meter, quantity: 200 } }
    text: 橋は長さ200メートルだ。
  - { input: { concept: tall, theme: he, degree: { concept: centimeter, quantity: 180 } }, text: "彼は身長180{センチ|センチメートル}だ。" }
  - { input: { concept: big, theme: { concept: box, attributes: [definite] }, degree: too }, text: 箱は大きすぎる。 }
  - input: { concept: quiet, attributes: [past], theme: { concept: town, attributes: [definite] }, degree: too }
    text: 町は静かすぎた。
  - { input: { concept: eat, attributes: [past], agent: I, degree: too }, text: 私は食べすぎた。 }
  - input: { concept: old, attributes: [question, polite], theme: she, degree: { concept: amount, attributes: [asked] } }
    text: 彼女は何歳ですか。
