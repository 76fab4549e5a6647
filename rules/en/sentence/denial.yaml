# A scope that is still there when the window comes denies all that it holds.
modules:
  denial:
    - first:
        - if: has scope(clausal)
          then:
            - { call: tense lead-in }
            - { if: negative and form=finite and question and root, emit: is it not the case that }
            - { if: negative and form=finite and not (question and root), emit: it is not the case that }
            - { if: negative and form!=finite, emit: not }
            - { say: word, send: form=$form marked }
        - then:
            - { if: negative, emit: not }
            - { say: word, send: marked case=$case }
    - { call: modifiers-of-event circumstances late-circumstances }
examples:
  - input: { attributes: [negative], scope: { concept: come, attributes: [past], agent: { concept: guest, quantity: every } } }
    text: It is not the case that every guest came.
  - input:
      attributes: [negative, question]
      scope: { concept: pass.v, attributes: [past], agent: { concept: student, quantity: every } }
    text: "Is it not the case that every student passed?"
  - input:
      concept: come
      attributes: [past]
      agent: { attributes: [negative], scope: { concept: and, member: [{ name: Ada }, { name: Bo }] } }
    text: Not Ada and Bo came.
