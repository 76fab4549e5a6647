version: 1
terms:
  thing: category=noun and not value
modules:
  entry:
    - first:
        - { if: value, numeral: $value, format: plain }
        - { if: thing, call: noun }
        - { call: clause }
  clause:
    - { walk: agent, send: case=subject }
    - { walk: place }
    - { name: verb, say: word, then: [{ if: past, emit: -past }] }
  noun:
    - { walk: quantity, say: word, else: [{ say: word }] }
    - { if: case=subject, emit: ga }
    - { if: via place and word.soft, emit: places, by: group }
rewrites:
  - { name: nap, match: { concept: nap.v.01 }, replace: { concept: sleep.v.01 } }
examples:
  - input: { concept: nap.v.01, attributes: [past], agent: { concept: snorkit, quantity: 2 }, place: bed.n.01 }
    text: futa miu ga toko ue zuzita
