# Direct speech. In a main clause the quotation leads: "I am tired," she said.
modules:
  quoted-part:
    - { if: not leading, emit: comma }
    - { call: quotation }

  quotation:
    - { emit: open-quote capital }
    - { define: -subject time=$time|present }
    - { call: sentence-body }
    - first:
        - { if: leading and not (asking or exclamation), emit: comma }
        - { call: final-mark }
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
