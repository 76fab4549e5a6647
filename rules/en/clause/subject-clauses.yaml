# A clause as the subject, in its place or moved to the end behind "it".
modules:
  subject-clause:
    - first:
        - { if: question, define: form=finite }
        - { if: free-standing, define: prep=that form=finite }
        - { if: from(specifying) and (has agent|theme or has member(has agent|theme)), define: prep=that form=finite }
        - if: >-
            extraposed and (reducible or not from(headword=fault|pity|shame|miracle|wonder|coincidence|surprise|fact or is
            true.a.01|clear.a.01|obvious.a.01|certain.a.02|likely.a.01|possible.a.01|strange.a.01))
          define: form=infinitive
        - { if: extraposed, define: prep=that form=finite }
        - { define: form=gerund }
examples:
  - input: { concept: unclear, theme: { concept: agree, attributes: [question, past], agent: she } }
    text: It is unclear whether she agreed.
  - { input: { concept: odd, theme: { concept: leave, attributes: [past], agent: he } }, text: It is odd that he left. }
  - { input: { concept: true.a, theme: { concept: smoke.v, agent: he } }, text: It is true that he smokes. }
