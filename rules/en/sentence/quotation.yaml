# Direct speech. In a main clause the quotation leads: "I am tired," she said.
modules:
  quoted-part:
    - first:
        - { if: clausal or (via object and from(word.quotes)), then: [{ if: not leading, emit: comma }, { call: quotation }] }
        # A word that is only cited keeps its place and its preposition.
        - then:
            - { if: not marked, call: preposition, define: -as-adverb }
            - { if: prep!=bare, emit: $prep }
            - { if: category=noun and not attributive, call: determiner, define: determined }
            - { if: in-quotation, emit: open-inner-quote, else: [{ emit: open-quote }] }
            - { call: phrase }
            - { if: in-quotation, emit: close-inner-quote, else: [{ emit: close-quote }] }

  quotation:
    - { emit: open-quote capital }
    - { define: -subject time=present in-quotation }
    - { call: sentence-body }
    - first:
        - { if: leading and not (asking or exclamation), emit: comma }
        - { if: asking or exclamation or has member(exclamation), call: final-mark }
        - { emit: quoted-end }
    - { emit: close-quote }
examples:
  - input: { concept: say, attributes: [past], agent: she, object: { concept: tired, attributes: [quoted, present], theme: I } }
    text: '"I am tired," she said.'
  - input:
      concept: ask
      attributes: [past]
      agent: { concept: girl, attributes: [definite] }
      object: { concept: rain, attributes: [quoted, question, future] }
    text: '"Will it rain?" asked the girl.'
  - input:
      concept: say
      attributes: [past]
      agent: { concept: boy, attributes: [definite] }
      object: { concept: hello, attributes: [quoted] }
    text: '"Hello," said the boy.'
  - input:
      concept: but
      member: { concept: say, attributes: [past], agent: she, recipient: I, object: { concept: wait, attributes: [quoted, imperative] }, manner: softly }
    text: 'But she said to me softly, "Wait."'
  - input: { concept: talk, attributes: [past], agent: they, about: { concept: miracle, attributes: [quoted] } }
    text: 'They talked about a "miracle".'
  - input:
      concept: and
      attributes: [past]
      agent: she
      member:
        - { concept: say, object: { concept: goodbye, attributes: [quoted] } }
        - { concept: leave, goal: { concept: city, attributes: [definite] } }
    text: 'She said, "Goodbye," and left for the city.'
  - input:
      concept: and
      attributes: [past]
      member: [{ concept: say, agent: she, object: { concept: goodbye, attributes: [quoted] } }, { concept: wave.v, agent: he }]
    text: 'She said, "Goodbye," and he waved.'
