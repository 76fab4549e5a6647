# Japanese-shaped input, in the case structure that English prefers (formulas 8 to 10 of Nishida and Takamatsu, read backwards).
terms:
  tensed-in-input: (past or future) and not default-tense
  person-as-place: >-
    (is human or is social_group.n.01) and not (on or under or above or inside or near or beside or behind or in-front or between)
transfers:
  - name: existence-as-having
    only: en
    en: { concept: have, agent: $owner, object: $x }
    ja: { concept: exist, place: { id: $owner, if: person-as-place }, object: { id: $x, unless: definite or name or is personal } }
  - name: property-as-having
    only: en
    en: { id: $have, concept: have, agent: $owner, object: { id: $part, modifier: $quality } }
    ja:
      id: $quality
      if: category=adjective and dependents=2 and not (comparative or superlative or equative or negative or question or tensed-in-input)
      agent: $owner
      theme: { id: $part, if: is body_part.n.01|body_covering.n.01|noun.body|property, unless: has possessor }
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
