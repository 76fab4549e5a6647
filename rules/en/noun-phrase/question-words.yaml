# The word for what a question asks.
modules:
  question-word:
    - { omit: self, define: asked-word }
    - first:
        - { if: headword=person and case=genitive, emit: whose }
        - { if: headword=person and prep and not stranding, emit: whom }
        - { if: headword=person, emit: who }
        - { if: headword=place, emit: where }
        - { if: headword=time, emit: when }
        - { if: headword=reason and not prep, emit: why }
        - { if: headword=amount and via duration, emit: how long }
        - { if: headword=amount and via frequency, emit: how often }
        - { if: headword=way or (via degree and from(category!=verb)), emit: how }
        - { if: headword=amount and via quantity and from(count-noun), emit: how many }
        - { if: headword=amount, emit: how much }
        - { emit: what }
examples:
  - input:
      concept: take
      attributes: [past, question]
      agent: you
      object: { concept: pen, possessor: { concept: person, attributes: [asked] } }
    text: "Whose pen did you take?"
  - input: { concept: live, attributes: [question], agent: you, place: { concept: place, attributes: [asked] } }
    text: "Where do you live?"
  - input: { concept: leave, attributes: [question, past], agent: he, time: { concept: time, attributes: [asked] } }
    text: "When did he leave?"
  - input: { concept: cry, attributes: [question, past], agent: he, cause: { concept: reason, attributes: [asked] } }
    text: "Why did he cry?"
  - input: { concept: wait, attributes: [question, past], agent: you, duration: { concept: amount, attributes: [asked] } }
    text: "How long did you wait?"
  - input: { concept: swim, attributes: [question], agent: you, frequency: { concept: amount, attributes: [asked] } }
    text: "How often do you swim?"
  - input: { concept: pay, attributes: [question, past], agent: you, object: { concept: amount, attributes: [asked] } }
    text: "How much did you pay?"
