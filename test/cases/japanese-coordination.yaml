# Japanese: coordination, denial and quotation.
- { input: { concept: car, modifier: { concept: and, member: [cheap, fast.a] } }, ja: 安くて速い車 }
- input:
    concept: look
    attributes: [past]
    agent: he
    goal: { concept: and, member: [{ concept: box, attributes: [inside] }, { concept: bed, attributes: [under] }] }
  ja: 彼は箱の中とベッドの下を見た。
- input: { concept: speak, attributes: [past], agent: he, manner: { concept: and, member: [slowly, clearly] } }
  ja: 彼はゆっくり、はっきり話した。
- { input: { concept: and, member: [pen, book, bag, hat] }, ja: ペン、本、かばん、帽子 }
- { input: { concept: but, member: [child, genius] }, ja: 子供だが天才 }
- input: { concept: but, member: [{ concept: small, theme: { id: i, concept: it } }, { concept: heavy, theme: { ref: i } }] }
  ja: それは小さいが、重い。
- input:
    concept: and
    member: [{ concept: come, attributes: [past], agent: he }, { concept: leave, attributes: [future], agent: she }]
  ja: 彼は来たし、彼女は出ていく。
- { input: { attributes: [negative], scope: { concept: and, member: [cat, dog] } }, ja: 猫と犬以外 }
- input:
    concept: say
    attributes: [past]
    agent: he
    object: { concept: beautiful, attributes: [quoted, exclamation], theme: it }
  ja: 彼は「それはなんて美しいのだろう！」と言った。
