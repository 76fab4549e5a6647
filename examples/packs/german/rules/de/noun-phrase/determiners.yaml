# One word of a noun phrase shows its gender and case by the `strong` ending. If the determiner does so, the adjectives
# take the weak ending; otherwise they take the strong one themselves.
terms:
  singled-out: >-
    not indefinite and not name and (definite or again or word.the or has ordinal|possessor or has modifier(superlative))
  bare-article: (case=nom and gender=m|n) or (case=acc and gender=n)
  prenominal-possessor: category=pronoun and is personal or mentioned or speaking or asked or (name and dependents=0)
modules:
  declension:
    - first:
        - { if: plural-noun, define: gender=pl }
        - { if: name and is female, define: gender=f }
        - { if: name and is human, define: gender=m }
        - { define: gender=$word.gender|n }
    - first:
        - { if: case=dat and gender=m|n, define: strong=-em }
        - { if: (case=dat and gender=pl) or (case=acc and gender=m), define: strong=-en }
        - { if: case=dat|gen and gender=f|pl or (case=nom and gender=m), define: strong=-er }
        - { if: gender=f|pl, define: strong=-e }
        - { define: strong=-es }
    - { if: gender!=pl and (case=nom or (case=acc and gender!=m)), define: weak=-e, else: [{ define: weak=-en }] }
    - { if: case=gen and gender=m|n, define: ending=-en, else: [{ define: ending=$strong }] }

  determiner:
    - if: has quantity(is all) and (definite or this or that or has possessor(prenominal-possessor))
      omit: quantity
      emit: all
    - first:
        - { if: determined }
        - { if: asked, emit: welch $strong, define: ending=$weak }
        - { if: this, emit: dies $strong, define: ending=$weak }
        - { if: that, emit: jen $strong, define: ending=$weak }
        - walk: possessor
          where: prenominal-possessor
          once: true
          send: case=gen possessive
          then: [{ if: inflects, call: ein-ending }]
        - { if: negated or kein or (negative and not predicate), emit: kein, call: ein-ending }
        - { omit: quantity, where: is no, emit: kein, call: ein-ending }
        - { walk: quantity, where: word.determiner, send: case=nom ending=$strong, define: ending=$weak }
        - { if: singled-out, call: definite-article, define: ending=$weak }
        - { omit: quantity, where: value=1 and dependents=0, emit: ein, call: ein-ending }
        - { if: name or literal or has quantity or gender=pl or mass-noun }
        - { if: word.occupation and (predicate or via complement) and not has modifier }
        - { emit: ein, call: ein-ending }

  ein-ending:
    - { if: not bare-article, emit: $strong, define: ending=$weak }

  definite-article:
    - first:
        - { if: strong=-em, emit: article-dem }
        - { if: strong=-en, emit: den }
        - { if: strong=-e, emit: die }
        - { if: strong=-er, emit: article-der }
        - { if: case=gen, emit: des }
        - { emit: article-das }
examples:
  - { input: { concept: man, modifier: old }, text: ein alter Mann }
  - { input: { concept: man, attributes: [definite], modifier: old }, text: der alte Mann }
  - { input: { concept: see, agent: I, object: { concept: man, attributes: [this], modifier: old } }, text: Ich sehe diesen alten Mann. }
  - { input: { concept: cook, agent: I, instrument: { concept: milk, modifier: fresh } }, text: Ich koche mit frischer Milch. }
  - { input: { concept: child, attributes: [that], modifier: small }, text: jenes kleine Kind }
  - { input: { concept: book, quantity: all, possessor: we, modifier: new }, text: all unsere neuen Bücher }
  - { input: { concept: have, agent: I, object: { concept: money, quantity: "no" } }, text: Ich habe kein Geld. }
  - { input: { concept: have, agent: I, object: { concept: dog, quantity: 1 } }, text: Ich habe einen Hund. }
  - { input: { concept: read, agent: you, object: { concept: book, attributes: [asked] } }, text: Welches Buch liest du? }
  - { input: { concept: tree, modifier: { concept: high, attributes: [superlative] } }, text: der höchste Baum }
