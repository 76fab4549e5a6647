# An empty concept with no earlier mention and no telling class becomes a pronoun.
terms:
  unknown-referent: >-
    inferred and category=noun and dependents=0 and (not headword or headword=person or is physical_entity.n.01 and not is
    noun.animal|noun.plant|noun.artifact)
  needs-person: >-
    fills agent|causer(category=verb and not addressed and not is impersonal and (not is thing-subject or is
    somebody-subject))
rewrites:
  - name: empty-hearer
    match: { if: empty and unknown-referent and needs-person and fills any(question) }
    replace: { concept: you, attributes: [guessed] }
  - name: empty-speaker
    match: { if: empty and unknown-referent and (needs-person or fills possessor|recipient|beneficiary|partner) }
    replace: { concept: I, attributes: [guessed] }
  - name: empty-thing
    match:
      if: empty and (unknown-referent or (dependents=0 and not fills agent)) and category=noun and not fills agent(addressed)
    replace: { concept: it }
examples:
  - input: { concept: read, attributes: [past], agent: { empty: true }, object: { concept: report, attributes: [definite] } }
    text: I read the report.
    warns: true
  - { input: { concept: come, attributes: [question, future], agent: { empty: true } }, text: "Will you come?", warns: true }
  - { input: { concept: expensive, theme: { empty: true } }, text: It is expensive. }
  - { input: { concept: neigh, attributes: [past], agent: { empty: true } }, text: A horse neighed. }
