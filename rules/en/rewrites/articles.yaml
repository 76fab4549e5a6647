# Nouns that take "the" with no particular one in mind.
rewrites:
  - name: play-the-instrument
    match:
      concept: play|practice|learn|study
      object:
        id: $x
        if: is musical_instrument.n.01 and dependents=0
        unless: definite or indefinite or plural or this or that or asked
    replace: { object: { id: $x, attributes: [definite] } }
examples:
  - { input: { concept: practice, agent: she, object: violin }, text: She practices the violin. }
