# What a second mention becomes: a pronoun where only one thing can be meant, else "the" and the noun.
terms:
  # A person whose sex is unknown has a pronoun only where grammar binds it.
  genderless: is human and pronoun=they and not plural-phrase
  # An object that meant its own subject would be reflexive, so the subject is no rival.
  has-rival: recent(salient and pronoun=$pronoun and not (self=$subject and $relation=object and $since=0))
modules:
  remember-referent:
    - first:
        - { if: is personal and not name, remember: pronoun=$word.lemma }
        - { if: category=quantifier and has possessor(is it|this|that or word.mass), remember: pronoun=it }
        - { if: plural-phrase, remember: pronoun=they }
        - { if: is female, remember: pronoun=she }
        - { if: is male or (is human and word.masculine), remember: pronoun=he }
        - { if: is human or (name and not headword), remember: pronoun=they }
        - { remember: pronoun=it }
    - { if: via agent|theme|object|recipient|causer|partner|member or main, remember: salient }

  second-mention:
    - { if: not pronoun and category=noun|pronoun|coordinator|quantifier and not clausal, call: remember-referent }
    - first:
        - { if: clausal or category=verb, emit: that }
        - { if: category=pronoun and (is personal or (is negating|free-choice and from(fills member)) or (is one and dependents=0)), call: pronoun }
        - { if: category=pronoun, call: anaphor }
        - { if: (case=genitive or reflexive) and (self=$subject or within) and not (name and genderless), call: anaphor }
        - { if: reflexive, call: anaphor }
        # Within one sentence a pronoun stays a pronoun.
        - { name: same-pronoun, if: singular-they or (since=0 and pronominalised), call: anaphor }
        - { if: genderless or (name and not headword) or since>1 and not category=coordinator, call: repeated-noun }
        - if: (self=$subject and case!=subject) or self=$from.outer or within or category=coordinator or not has-rival
          call: anaphor
        - { call: repeated-noun }
    - { if: not within, call: postmodifiers }

  anaphor:
    - { emit: $pronoun|it, by: concept, call: case-ending }
    - { if: not genderless, remember: pronominalised }

  # The noun again, with the modifiers that tell it from another of its kind.
  repeated-noun:
    - { if: not proper, emit: the }
    - { if: recent(headword=$headword), walk: ordinal|modifier, type: any, where: preposable or value, send: marked attributive }
    - { say: word }
    - { if: plural-noun, emit: -plural }
    - { if: case=genitive, call: genitive }
examples:
  - input:
      text:
        - concept: meet
          attributes: [past]
          agent: { id: k, concept: man, name: Ken }
          object: { id: j, concept: man, name: Jun }
        - { concept: smile, attributes: [past], agent: { ref: j } }
    text: Ken met Jun. Jun smiled.
  - input:
      text:
        - { concept: bark, attributes: [past], agent: { id: d, concept: dog, quantity: 2 } }
        - { concept: feed, attributes: [past], agent: I, object: { ref: d } }
    text: Two dogs barked. I fed them.
  - input:
      text:
        - { id: l, concept: lose, attributes: [past], agent: we }
        - { concept: surprise.v, attributes: [past], agent: { ref: l }, object: I }
    text: We lost. That surprised me.
  - input:
      text:
        - { concept: fall, attributes: [past], agent: { id: s, concept: something } }
        - { concept: catch, attributes: [past], agent: I, object: { ref: s } }
    text: Something fell. I caught it.
  - input:
      concept: wash
      attributes: [past]
      agent: { id: g, concept: girl, attributes: [definite] }
      object: { concept: face.n, possessor: { ref: g } }
    text: The girl washed her face.
  - input: { concept: blame, attributes: [past], agent: { id: w, concept: woman, name: Ada }, object: { ref: w } }
    text: Ada blamed herself.
  - input:
      text:
        - { concept: meet, attributes: [past], agent: { id: a, concept: doctor, modifier: young }, object: { concept: doctor, modifier: old } }
        - { concept: ring.v, attributes: [past], agent: { concept: phone.n, possessor: { ref: a } } }
    text: A young doctor met an old doctor. The young doctor's phone rang.
  - input:
      text:
        - { concept: chase, attributes: [past], agent: { id: a, concept: dog, attributes: [plural] }, object: { concept: cat, attributes: [plural] } }
        - { concept: call.v, attributes: [past], agent: I, object: { ref: a } }
    text: Dogs chased cats. I called the dogs.
