# Japanese-shaped input, in the case structure that English prefers (formulas 8 to 10 of Nishida and Takamatsu, read backwards).
terms:
  plain-quality: >-
    category=adjective and dependents=2 and not fills any and not (comparative or superlative or equative or negative or
    question or exclamation or begin or continue or might or must or should or would or can)
  part-or-property: is body_part.n.01|body_covering.n.01|noun.body|property and not has possessor
  person-as-place: >-
    (is human or is social_group.n.01) and not (on or under or above or inside or near or beside or behind or in-front or between)
transfers:
  - name: existence-as-having
    only: en
    en: { concept: have, agent: $owner, object: $x }
    ja: { concept: exist, place: { id: $owner, if: person-as-place }, object: { id: $x, unless: definite or name or is personal } }
  - name: property-as-having-present
    only: en
    en: { id: $have, concept: have, attributes: [present], agent: $owner, object: { id: $part, modifier: $quality } }
    ja: { id: $quality, if: plain-quality, attributes: [present], agent: $owner, theme: { id: $part, if: part-or-property } }
  - name: property-as-having-past
    only: en
    en: { id: $have, concept: have, attributes: [past], agent: $owner, object: { id: $part, modifier: $quality } }
    ja: { id: $quality, if: plain-quality, attributes: [past], agent: $owner, theme: { id: $part, if: part-or-property } }
  - name: property-of-its-owner
    only: en
    en: { theme: { id: $part, possessor: $owner } }
    ja: { if: category=adjective, agent: $owner, theme: { id: $part, if: category=noun and not has possessor } }
  # The topic keeps the head of the sentence by becoming its agent.
  - name: cause-as-agent
    only: en
    en: { agent: $cause }
    ja:
      if: is verb.change and is transitive and has object and not has agent|causer and not passive
      cause: { id: $cause, if: topic and category=noun }
  - name: instrument-as-agent
    only: en
    en: { agent: $tool }
    ja:
      if: is verb.creation|verb.possession and is transitive and has object and not has agent|causer and not can
      instrument: { id: $tool, if: topic and category=noun }
examples:
  - input: { concept: cold, attributes: [question], agent: you, theme: { concept: hand, attributes: [plural] } }
    en: Are your hands cold?
