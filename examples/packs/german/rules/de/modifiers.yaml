# Adjectives, adverbs, numbers and relators. Before a noun they are sent the `ending` that they must take.
modules:
  modifier-phrase:
    - { if: ending, walk: object|about|place|partner }
    - { call: modifier-head }
    - { walk: object|basis|about|place|partner }

  modifier-head:
    - { if: negative and not predicate, emit: nicht }
    - { walk: degree|manner, where: not clausal }
    - { if: equative, emit: so }
    - { if: superlative and not ending, emit: am, define: ending=-en }
    - { say: word }
    - { if: comparative, emit: -comparative }
    - { if: superlative, emit: -superlative }
    - { if: category=adjective or superlative, emit: $ending }

  quantity:
    - { walk: degree|modifier }
    - first:
        - { if: value and via ordinal, numeral: $value, format: ordinal, then: [{ if: value<13, emit: $ending }] }
        - { if: value and via frequency, numeral: $value, format: times }
        - { if: value and via time, numeral: $value, format: plain }
        - { if: value, numeral: $value, format: cardinal }
        - { if: word.with-mass and (from(mass-noun) or via degree), omit: self, emit: $word.with-mass }
        - { say: word, then: [{ if: not word.fixed, emit: $ending }] }

  relator-phrase:
    - { if: has object(clausal), emit: comma }
    - { say: word }
    - { walk: object, where: clausal, send: order=final, emit: comma }
    - { walk: object, send: case=$word.case|dat }
examples:
  - input: { concept: big, attributes: [comparative], theme: { concept: dog, attributes: [definite] }, basis: cat }
    text: Der Hund ist größer als eine Katze.
  - { input: { concept: old, attributes: [equative], theme: she, basis: I }, text: Sie ist so alt wie ich. }
  - { input: { concept: run, agent: he, manner: { concept: fast, attributes: [superlative] } }, text: Er läuft am schnellsten. }
  - { input: { concept: wine, modifier: { concept: expensive, degree: very } }, text: sehr teurer Wein }
  - { input: { concept: book, modifier: { concept: new, attributes: [negative] } }, text: ein nicht neues Buch }
  - { input: { concept: father, modifier: { concept: proud, object: we } }, text: ein auf uns stolzer Vater }
  - { input: { concept: call, attributes: [past], agent: she, frequency: 2, time: 1999 }, text: Sie rief 1999 zweimal an. }
  - input: { concept: go, agent: I, circumstance: { concept: without, object: { concept: dog, attributes: [definite] } } }
    text: Ich gehe ohne den Hund.
  - input: { concept: eat, agent: we, circumstance: { concept: as_soon_as, object: { concept: arrive, agent: he } } }
    text: Wir essen, sobald er ankommt.
