# Nouns that English turns into adverbs.
rewrites:
  - name: go-home
    match:
      concept: home.n
      if: fills goal and dependents=0 and not (definite or indefinite or plural or this or that or positioned)
    replace: { concept: home.r.01 }
  - name: as-possible
    match: { concept: possible, if: category=noun and fills basis and dependents=0 }
    replace: { concept: possible.a }
examples:
  - { input: { concept: walk, attributes: [past], agent: we, goal: home }, text: We walked home. }
