# Pronouns, question words, and what a second mention becomes. A pronoun has the grammatical gender of its noun.
modules:
  remember-referent:
    - first:
        - { if: is you and polite, remember: pronoun=Sie owner=Ihr }
        - { if: is you and plural, remember: pronoun=ihr-plural owner=euer }
        - { if: category=pronoun and is personal, remember: pronoun=$word.pronoun|$word.lemma owner=$word.possessive }
        - { if: first-plural, remember: pronoun=wir owner=unser }
        - { if: plural-phrase, remember: pronoun=sie-plural owner=ihr }
        - { if: gender=m, remember: pronoun=er owner=sein }
        - { if: gender=f, remember: pronoun=sie owner=ihr }
        - { remember: pronoun=es owner=sein }

  pronoun:
    - { call: remember-referent }
    - { if: is personal, omit: self, call: personal-pronoun, else: [{ say: word, call: pronoun-case }] }

  personal-pronoun:
    - first:
        - { if: possessive, emit: $owner, reply: inflects }
        - { if: case!=nom and self=$from.subject and not is I|we|you, emit: sich }
        - { emit: $pronoun|es, call: pronoun-case }

  pronoun-case:
    - { if: case=acc, emit: -accusative }
    - { if: case=dat|gen, emit: -dative }

  second-mention:
    - first:
        - { if: within and (self=$from.gap or self=$from.from.gap), call: relative-pronoun }
        - { if: clausal, emit: das }
        - { if: category=pronoun, call: pronoun }
        # The input gives no gender for a bare name.
        - { if: name and not headword and self!=$from.subject, call: noun-phrase }
        - { if: category=noun and not pronoun, call: declension remember-referent personal-pronoun }
        - { if: category=noun and self!=$subject and recent(pronoun=$pronoun), call: noun-phrase }
        - { call: personal-pronoun }

  relative-pronoun:
    - { call: declension }
    - first:
        - { if: case=gen and gender=m|n, emit: dessen }
        - { if: case=gen, emit: deren }
        - { if: case=dat and gender=pl, emit: denen }
        - { if: strong=-em, emit: dem }
        - { if: strong=-en, emit: den }
        - { if: strong=-er, emit: der }
        - { if: strong=-e, emit: die }
        - { emit: das }

  question-word:
    - { omit: self }
    - first:
        - { if: asked-already }
        - { if: headword=person and case=gen, emit: wessen }
        - { if: headword=person, emit: wer, call: pronoun-case }
        - { if: headword=place and via goal, emit: wohin }
        - { if: headword=place and via source, emit: woher }
        - { if: headword=place, emit: wo }
        - { if: headword=time, emit: wann }
        - { if: headword=reason, emit: warum }
        - { if: headword=way, emit: wie }
        - { if: headword=amount, emit: wie viel, then: [{ if: from(gender=pl), emit: $ending }] }
        - { emit: was }
examples:
  - { input: { concept: help, agent: we, object: they }, text: Wir helfen ihnen. }
  - { input: { concept: wash, agent: { id: b, concept: boy, attributes: [definite] }, object: { ref: b } }, text: Der Junge wäscht sich. }
  - input: { concept: visit, agent: { id: w, concept: woman, attributes: [definite] }, object: { concept: son, possessor: { ref: w } } }
    text: Die Frau besucht ihren Sohn.
  - { input: { concept: mother, possessor: { concept: you, attributes: [plural] } }, text: eure Mutter }
  - { input: { concept: car, possessor: { name: Anna }, modifier: new }, text: Annas neues Auto }
  - input:
      text:
        - { concept: buy, attributes: [past], agent: I, object: { id: t, concept: table } }
        - { concept: heavy, theme: { ref: t } }
    text: Ich kaufte einen Tisch. Er ist schwer.
  - { input: { concept: see, agent: I, object: nobody }, text: Ich sehe niemanden. }
  - input: { concept: child, attributes: [definite, plural], recipient-of: { concept: give, agent: I, object: bread } }
    text: die Kinder, denen ich Brot gebe
  - { input: { concept: go, agent: you, goal: { concept: place, attributes: [asked] } }, text: Wohin gehst du? }
  - { input: { concept: cry, agent: he, cause: { concept: reason, attributes: [asked] } }, text: Warum weint er? }
  - input: { concept: have, agent: she, object: { concept: child, quantity: { concept: amount, attributes: [asked] } } }
    text: Wie viele Kinder hat sie?
  - { input: { concept: come, agent: you, time: { concept: time, attributes: [asked] } }, text: Wann kommst du? }
  - { input: { concept: come, agent: you, source: { concept: place, attributes: [asked] } }, text: Woher kommst du? }
  - { input: { concept: cook, agent: you, manner: { concept: way, attributes: [asked] } }, text: Wie kochst du? }
  - { input: { concept: see, agent: you, object: { concept: thing, attributes: [asked] } }, text: Was siehst du? }
  - { input: { concept: write, agent: you, instrument: { concept: thing, attributes: [asked] } }, text: Womit schreibst du? }
  - { input: { concept: bring, agent: he, object: { concept: dog, possessor: { concept: person, attributes: [asked] } } }, text: Wessen Hund bringt er? }
  - { input: { concept: child, attributes: [definite], agent-of: cry.v }, text: "das Kind, das weint" }
  - { input: { concept: dog, attributes: [definite], object-of: { concept: see, agent: I } }, text: "der Hund, den ich sehe" }
  - { input: { concept: cat, attributes: [definite], agent-of: sleep.v }, text: "die Katze, die schläft" }
  - { input: { concept: boy, attributes: [definite], possessor-of: { concept: cat, agent-of: sleep.v } }, text: "der Junge, dessen Katze schläft" }
  - input: { concept: say, agent: { id: a, concept: woman, name: Anna }, object: { concept: tired, attributes: [present], theme: { ref: a } } }
    text: Anna sagt, dass sie müde ist.
  - { input: { concept: man, attributes: [definite], agent-of: sleep.v }, text: "der Mann, der schläft" }
