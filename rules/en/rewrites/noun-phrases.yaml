# Modifiers and pronouns that English cannot say as they stand.
rewrites:
  - name: modifier-as-passive-relative
    match:
      id: $n
      if: category=noun
      modifier: { id: $v, if: category=verb and not nominalised and not has agent|object|theme, attributes: [passive] }
    replace: { id: $n, object-of: $v }
  - name: modifier-as-relative
    match:
      id: $n
      if: category=noun
      modifier:
        id: $v
        if: category=verb and not passive and (tensed or modal or negative or result or begin or finish or about-to or want or need)
        unless: has any(category!=adverb)
    replace: { id: $n, agent-of: $v }
  - name: slightly
    match: { if: category=adjective and not comparative and (fills modifier(category=noun) or word.no-adverb and fills manner), degree: { id: $d, concept: a_little.r } }
    replace: { degree: { id: $d, concept: slightly.r } }
  # A number or an adjective before its noun has no place for "also", so the whole phrase takes it.
  - name: also-of-modifier
    match: { if: category=noun, modifier: { id: $m, attributes: [also] } }
    replace: { attributes: [also], modifier: $m }
  - name: also-of-quantity
    match: { if: category=noun, quantity: { id: $m, attributes: [also] } }
    replace: { attributes: [also], quantity: $m }
  - { name: plural-of-third-person, match: { concept: he|she|it, attributes: [plural] }, replace: { concept: they } }
