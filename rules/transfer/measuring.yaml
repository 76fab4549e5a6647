# An English verb that holds the property which Japanese measures (TR 1 of Nishida and Takamatsu).
rewrites:
  - name: weigh-an-amount
    match: { concept: weigh.v, unless: has agent, object: $x, quantity: $amount }
    replace: { concept: weigh.v.01, agent: $x, object: $amount }
transfers:
  - name: weigh-so-much
    en: { concept: weigh.v, agent: $x, object: { id: $amount, if: is unit or asked and headword=amount } }
    ja: { concept: be.v.01, word: ある, agent: $x, theme: { concept: weight.n, word: 重さ/おもさ }, degree: $amount }
    only: ja
  - name: weigh
    en: { concept: weigh.v.03, object: $x }
    ja: { concept: measure.v, object: { concept: weight.n, possessor: $x } }
examples:
  - input: { concept: weigh, agent: { concept: box, attributes: [this] }, object: { concept: kilogram, quantity: 5 } }
    en: This box weighs five kilograms.
    ja: この箱は重さが5キログラムある。
  - input: { concept: weigh, object: { concept: dog, possessor: I }, quantity: { concept: kilogram, quantity: 8 } }
    en: My dog weighs eight kilograms.
  - input:
      concept: measure
      attributes: [past]
      agent: she
      object: { concept: weight, possessor: { concept: cat, attributes: [definite] } }
    en: She weighed the cat.
    ja: "彼女は猫の重さを{測|量}った。"
  - input: { concept: box, attributes: [definite], object-of: { concept: weigh, attributes: [past], agent: he } }
    ja: 彼が重さを量った箱
