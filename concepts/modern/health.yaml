# The body, illness and medicine: added senses and everyday readings.
concepts:
  covid.n.90: {parent: respiratory_disease.n.01, gloss: the respiratory disease that spread worldwide in 2020}
  coronavirus.n.90: {parent: virus.n.01, gloss: a virus of a family that causes respiratory disease}
everyday:
  - skeleton.n.03
  - blister.n.03
  - sunburn.n.02
  - stretcher.n.03
  - pharmacy.n.02
  - gargle.v.02
  - dehydration.n.02
