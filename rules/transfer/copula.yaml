# "Be" is no concept of the interlingua, but people and parsers write it. These rules serve every language.
rewrites:
  - name: be-something
    match: { id: $be, concept: be.v, agent: $x, complement: { id: $y, unless: category=verb or has theme } }
    replace: { id: $y, theme: $x }
  - name: be-said-of
    match: { id: $be, concept: be.v, theme: $x, complement: { id: $y, unless: category=verb or has theme } }
    replace: { id: $y, theme: $x }
  - name: be-somewhere
    match: { concept: be.v, if: has place and not has complement|object, agent: $x }
    replace: { concept: exist, object: $x }
examples:
  - { input: { concept: be, attributes: [past], agent: she, complement: nurse }, en: She was a nurse. }
  - { input: { concept: be, theme: it, complement: cold }, en: It is cold. }
  - { input: { concept: be, agent: he, place: { concept: kitchen, attributes: [definite] } }, en: He is in the kitchen. }
