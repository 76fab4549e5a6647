# Quantities that are not numbers, and the words that qualify a number.
concepts:
  all: { category: quantifier, gloss: the whole number or amount }
  every: { category: quantifier, gloss: "all, taken singly" }
  each: { category: quantifier, gloss: "all, one at a time" }
  both: { category: quantifier, gloss: the two }
  some: { category: quantifier, gloss: a number or amount not stated }
  any: { category: quantifier, traits: free-choice, gloss: "whichever, or however little" }
  many: { category: quantifier, gloss: a large number or amount }
  much: { category: quantifier, gloss: a large amount or degree }
  several: { category: quantifier, gloss: more than two but not many }
  few: { category: quantifier, gloss: "a few, or a little" }
  "no": { category: quantifier, traits: negating, gloss: none }
  none: { parent: "no", traits: negating, gloss: not one }
  most: { category: quantifier, gloss: the greater part }
  more: { category: quantifier, gloss: a greater number or amount }
  less: { category: quantifier, gloss: a smaller number or amount }
  enough: { category: quantifier, gloss: as much as is needed }
  another: { category: quantifier, gloss: "one more, or a different one" }
  either: { category: quantifier, gloss: whichever of two }
  neither: { category: quantifier, traits: negating, gloss: not one of two }
  more_than.r.90: { gloss: above the number }
  less_than.r.90: { gloss: below the number }
  up_to.r.90: { gloss: not above the number }
  at_a_glance.r.90: { gloss: with one quick look }
  for_the_last_time.r.90: { gloss: and never again after that }
