# An English verb that holds the property which Japanese measures (TR 1 of Nishida and Takamatsu).
transfers:
  - name: weigh
    en: { concept: weigh.v.03, object: $x }
    ja: { concept: measure.v, object: { concept: weight.n, possessor: $x } }
examples:
  - input:
      concept: measure
      attributes: [past]
      agent: she
      object: { concept: weight, possessor: { concept: cat, attributes: [definite] } }
    en: She weighed the cat.
    ja: "彼女は猫の重さを{測|量}った。"
