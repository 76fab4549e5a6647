# Words of emphasis and denial that Japanese says elsewhere in the clause, or not at all.
rewrites:
  - name: not-greatly
    match: { if: category=adjective and not negative, degree: { concept: great.a|greatly.r, attributes: [negative] } }
    replace: { attributes: [negative], degree: very.r.01 }
  - name: great-as-degree
    match: { concept: great.a, if: fills degree and not negative and not comparative and not superlative }
    replace: { concept: very.r.01 }
  - name: much-too
    match: { id: $word, concept: too.r, degree: much|far }
    replace: { id: $word }
  - name: too-by-much
    match: { id: $word, concept: too.r, quantity: much|far }
    replace: { id: $word }
  - name: just-any
    match: { id: $word, concept: any, modifier: just }
    replace: { id: $word }
  - name: pronoun-alone
    match: { if: category=pronoun and not only, modifier: alone }
    replace: { attributes: [only] }
  - name: only-so-often
    match: { if: category=verb, attributes: [only], frequency: { id: $count, if: value or has quantity(value) } }
    replace: { frequency: { id: $count, attributes: [only] } }
  - name: get-none
    match:
      concept: find|see|hear|get|receive|make|give|feel|need|show|take|know
      unless: negative
      object: { id: $x, if: category=noun and not identified and not has quantity, attributes: [negative] }
    replace: { attributes: [negative], object: $x }
  - name: there-is-none
    match: { concept: exist, unless: negative, agent: { id: $x, if: category=noun and not identified and not has quantity, attributes: [negative] } }
    replace: { attributes: [negative], agent: $x }
