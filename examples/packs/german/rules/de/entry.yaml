# A node is a sentence or a dependent. A dependent finds its own preposition and case, so a clause only orders its walks.
inherited: subject time polite
terms:
  tensed: (past or present or future) and not default-tense
  addressed: imperative or request or invitation
  predication: category=verb or has theme
  clausal: predication or has scope(clausal) or (category=coordinator and has member(clausal))
  adjectival: (category=adjective and not predication) or (category=coordinator and has member(adjectival))
  adverbial: >-
    category=adverb|relator|interjection or word.adverbial or (category=coordinator and has member(adverbial))
  asking: question or has member|scope(asking) or (holds(asked) and not holds(question))
modules:
  entry:
    - first:
        - { if: main, call: sentence }
        - { if: displaced, call: displaced-part }
        - { if: quoted and clausal and not again and not order, call: quotation }
        - { if: via any-of and clausal, call: relative-clause }
        - { if: clausal and not again and not via member and not order, call: subordinate-clause }
        - then:
            - { if: via member, call: joint }
            - { if: not case and not order, call: role }
            - { call: phrase }

  sentence:
    - first:
        - if: clausal or question or exclamation or category=interjection
          then:
            - { emit: capital }
            - { if: asking, define: question }
            - { if: polite or formal, define: polite }
            - { define: order=main case=nom, call: phrase leftovers }
            - first:
                - { if: question, emit: question-mark }
                - { if: exclamation or addressed, emit: exclamation-mark }
                - { emit: stop }
        - { define: case=nom, call: phrase }

  quotation:
    - { emit: colon open-quote, call: sentence }
    - { emit: close-quote }

  phrase:
    - first:
        - { if: again and (clausal or category=noun|pronoun|coordinator), call: second-mention }
        - { if: has scope, call: denial }
        - { if: category=coordinator, call: coordination }
        - { if: predication, call: clause }
        - { if: category=relator, call: relator-phrase }
        - { if: category=adjective|adverb|interjection or word.adverbial, call: modifier-phrase }
        - { if: category=quantifier, call: quantity }
        - { call: noun-phrase }

  denial:
    - first:
        - if: has scope(clausal)
          emit: es stimmt nicht comma dass
          say: word
          send: order=final
        - { emit: nicht, say: word, send: case=$case }

  leftovers:
    - { if: not within, walk: any|any-of, send: displaced }

  displaced-part:
    - { warn: unplaced-part, because: its relation to the rest is unknown or could not be said, degrade: true }
    - { define: order=main case=nom, emit: open-bracket, call: phrase }
    - { emit: close-bracket }
examples:
  - { input: { concept: sleep, agent: { concept: cat, attributes: [definite] } }, text: Die Katze schläft. }
  - { input: { concept: hello, attributes: [exclamation] }, text: Hallo! }
  - { input: { concept: tea, attributes: [question] }, text: Tee? }
  - input: { attributes: [negative], scope: { concept: come, attributes: [past], agent: { concept: guest, quantity: every } } }
    text: Es stimmt nicht, dass jeder Gast kam.
  - { input: { attributes: [negative], scope: { concept: guest, quantity: all } }, text: nicht alle Gäste }
  - { input: { concept: sleep, agent: we, undefined-near: tea }, text: "*** Wir schlafen <Tee>.", warns: true }
  - input: { concept: say, attributes: [past], agent: he, object: { concept: come, attributes: [imperative, quoted] } }
    text: "Er sagte: „Komm!“"
  - { input: { concept: come, attributes: [question, formal], agent: you }, text: Kommen Sie? }
