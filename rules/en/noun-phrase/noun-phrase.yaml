# A noun phrase: determiner, quantity and adjectives, the noun, then phrases and clauses.
terms:
  mass-noun: >-
    (uncounted or word.mass or (not word.pinned and is noun.substance and not is unit|atom.n.01|molecule.n.01 and not has quantity(value))) and (not plural or word.never-plural) and not indefinite and not (via quantity and has quantity(value)) and not ((headword=time or is period) and has quantity(value or is several|each|every))
  proper: >-
    name or literal or date or (word.capitalised and not has quantity(value) and (is individual|language.n.01|calendar_month.n.01|day_of_the_week.n.01 or
    not sense-known))
  in-title: attributive and via modifier and from(name) and is human and not name
  sense-known: headword
  count-noun: category=noun|verb and not mass-noun and not proper and not word.adverbial
  counted-plural: >-
    has quantity((value and value!=1) or is many|few|several|both|all|some|most|more|less|enough|much or asked
      or (category=noun and not name) or category=coordinator or (category=relator and not has object(value=1)))
  # "Half of the disk" is a part of one; people are not divided.
  divided: specific and has quantity(word.share) and not is animate
  plural-noun: (plural and not word.never-plural and not (has quantity(is each|every) and not has quantity(value) and not specific)) or (count-noun and (generic or (counted-plural and not divided and not half-of-one and not (has quantity(is all) and is period) and not (has quantity(is some) and via time) and not has quantity(value=1))))
  plural-phrase: >-
    (plural-noun and not has quantity(value=1 or is each|either|neither)) or word.plural-only or among-others or
    (word.share and has possessor(plural-phrase) and (indefinite or headword!=number|amount|percentage|proportion)) or (is you|we|they and not name) or (mass-noun and has quantity(value and value!=1)) or
    (category=quantifier and (value>1 or is many|few|several|both|some|most)) or (is and|juxtapose and not clausal) or (is
    or|nor and not clausal and not has member(not plural-phrase))
  # "The thing that she said" is "what she said".
  free-relative: >-
    headword=thing and definite and not plural and (dependents=1 or (dependents=2 and has theme)) and has object-of|agent-of|theme-of|about-of(has
    agent|object|theme(self!=$self) and not is exist)
modules:
  noun-phrase:
    - { call: focus-particle noun-group postmodifiers }
    - { if: also and case!=subject, first: [{ if: from(negative), emit: either }, { emit: too }] }
    - { call: remember-referent }

  focus-particle:
    - if: via member and coordinator=but
      first:
        - { if: negative and first and not last and (only or not from(has member(negative and self!=$self))), emit: not, define: -negative }
        - { if: also and not first, emit: also, define: -also }
    - { if: only, emit: only }
    - { if: even and negative and not predicate, emit: not, define: -negative }
    - { if: even, emit: even }
    - { walk: degree|comment|manner, where: category=adverb and not word.postposed }
    - { walk: degree, where: headword=time and has quantity, send: marked }

  noun-group:
    - { if: nominalised and word.noun and word.category=verb and not predicate, reword: $word.noun category=noun }
    - { define: noun-said }
    - first:
        - { if: asked and not has modifier|possessor and headword=person|thing|place|time|reason|way|amount, call: question-word }
        - { name: which-of, if: asked and headword=person|thing and has possessor(plural-phrase), omit: self, emit: which }
        - { name: free-relative, if: free-relative, omit: self }
        - { if: date, call: date }
        - { name: dollars, if: headword=dollar and has quantity(value>=1000000) and dependents=1 and not specific, omit: self, walk: quantity, send: marked in-dollars }
        - { name: twice, if: headword=time and has quantity(value=2 and dependents=0) and (via frequency|degree or has circumstance(headword=per)), omit: self, then: [{ omit: quantity, emit: twice }] }
        - { name: decade, if: headword=decade and has apposition(value) and dependents=1, omit: self, emit: the, then: [{ walk: apposition, send: marked label }, { emit: decade-ending }] }
        - { if: category=pronoun, call: pronoun }
        - { if: inferred and (not headword or is person.n.01 and has quantity), call: unnamed }
        - then:
            - { if: not attributive, call: determiner }
            - { walk: ordinal, send: marked }
            - { if: has quantity(value), walk: modifier, where: preposable and (headword=first|last|next|past|same|top or headword=other and $definite), send: marked attributive }
            - { call: amount premodifiers }
            - { walk: undefined-near, send: displaced }
            - if: name
              walk: apposition
              where: category=noun and not name and dependents=0 and word.capitalised
              send: marked attributive
            - { if: in-title, emit: title-case }
            - { if: headword=figure|table and has apposition(value or literal), emit: title-case }
            - { say: word }
            - first:
                - { if: word.category=verb, emit: -ing $word.particle }
                - { if: headword=hundred|thousand|million|billion|dozen and has quantity and not plural }
                - if: plural-noun and not measured and not (attributive and not plural) and not (attributive and has quantity)
                  emit: -plural
            - { walk: modifier|apposition, where: value or has member(value), send: marked label }
            - { if: not name, walk: apposition, where: ((name or literal or (date and $headword=year)) and dependents=0 or category=coordinator and not has member(not name and not literal)) and not aside, send: marked }
    - { if: case=genitive and category!=pronoun and not asked-word, call: genitive }

  genitive:
    - { if: (plural-noun or word.plural-only) and not word.plural-without-s and not name, emit: "'", else: [{ emit: "'s" }] }

  # One of a kind that the source did not name: "two barked".
  unnamed:
    - first:
        - { if: has quantity, walk: quantity, send: marked alone, omit: self }
        - { call: determiner premodifiers, omit: self, emit: one }
examples:
  - { input: { concept: mouse.n.01, attributes: [that, plural], modifier: white }, text: those white mice }
  - { input: { concept: room, apposition: 101 }, text: room 101 }
  - input: { concept: destroy, attributes: [definite], object: { concept: city, attributes: [definite] } }
    text: the destruction of the city
  - { input: { concept: nest, possessor: { concept: bird, attributes: [definite, plural] } }, text: the birds' nest }
  - input: { concept: invite, attributes: [past], agent: they, object: { concept: I, attributes: [also] } }
    text: They invited me too.
  - { input: { concept: know, agent: { concept: she, attributes: [only] }, object: it }, text: Only she knows it. }
  - { input: { concept: know, agent: { concept: child, attributes: [plural, even] }, object: it }, text: Even children know it. }
  - input:
      concept: reach
      attributes: [past]
      agent: it
      object: { concept: speed.n, possessor: { concept: sound.n, attributes: [uncounted] }, degree: { concept: time.n.01, quantity: 3 } }
    text: It reached three times the speed of sound.
  - input: { concept: raise, attributes: [past], agent: they, object: { concept: dollar, quantity: 2500000 } }
    text: "They raised $2.5 million."
  - { input: { concept: day, attributes: [definite], quantity: 2, modifier: last.a }, text: the last two days }
  - input: { concept: man, name: Lee, modifier: { concept: president, modifier: { concept: country, name: US } } }
    text: US President Lee
  - { input: { concept: tree, quantity: { concept: hundred, quantity: several } }, text: several hundred trees }
  - { input: { concept: poet, apposition: { name: Basho } }, text: the poet Basho }
  - { input: { concept: jog.v, attributes: [definite] }, text: the jogging }
