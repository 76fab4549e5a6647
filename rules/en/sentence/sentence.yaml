# A sentence: its capital, its body and its stop. A bare noun phrase has neither capital nor stop.
terms:
  utterance: >-
    clausal or question or exclamation or category=interjection or has undefined-far or has comment|addressee or
    (category=coordinator and (has member(utterance) or dependents=1))
  asking: question or has member|scope(asking) or (holds(asked) and not holds(question))
modules:
  sentence:
    - first:
        - if: utterance or in-text
          then:
            - { emit: capital }
            - { call: far-parts sentence-body final-mark }
        - { call: sentence-body }

  sentence-body:
    - { define: form=finite root marked }
    - { if: asking and predication, define: question }
    - { if: not predication and category!=coordinator, call: lead-in }
    - { name: what-a, if: exclamation and category=noun and not predication and not name and not specific and not has quantity and has modifier(category=adjective) and not has modifier(headword=such), emit: what }
    - { call: phrase }
    - { call: leftovers }

  final-mark:
    - first:
        - { if: asking, emit: question-mark }
        - { if: exclamation or has member(exclamation), emit: exclamation-mark }
        - { emit: stop }
examples:
  - { input: { concept: snow, attributes: [past] }, text: It snowed. }
  - { input: { concept: hello, attributes: [exclamation] }, text: Hello! }
  - { input: { concept: tea, attributes: [question] }, text: Tea? }
