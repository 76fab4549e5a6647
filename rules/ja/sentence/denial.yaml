# A scope that is still there when the window comes denies all that it holds: 〜わけではない.
modules:
  denial:
    - first:
        - if: has scope(clausal)
          then:
            - { call: lead-in settings circumstances }
            - { say: word, send: form=before-no marked }
            - { emit: わけ, define: tail=nominal -past time=present, call: ending }
        - then:
            - { call: noun-modifiers }
            - { say: word, send: marked }
            - { if: negative, emit: 以外/いがい }
examples:
  - input: { attributes: [negative], scope: { concept: come, attributes: [past], agent: { concept: student, quantity: all } } }
    text: すべての学生が来たわけではない。
