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
  - { name: plural-of-third-person, match: { concept: he|she|it, attributes: [plural] }, replace: { concept: they } }
