# Pronouns, and what a second mention becomes: a pronoun where only one thing can be meant, else "the" and the noun.
terms:
  reflexive: case!=subject|genitive|causee and from(predicate and subject=$self) and not positioned and not via partner or (case=causee and self=$from.outer)
  # A person whose sex is unknown has a pronoun only where grammar binds it.
  genderless: is human and pronoun=they and not plural-phrase
  has-rival: recent(salient and pronoun=$pronoun)
modules:
  pronoun:
    - { if: guessed, warn: guessed-person, because: the input does not say who is meant }
    - first:
        - { if: is one and plural and dependents=1, omit: modifier, where: headword=other, call: determiner, then: [{ omit: self, emit: others }] }
        - if: is one and (has modifier|any-of or this or that or definite or plural)
          then: [{ call: determiner premodifiers }, { say: word }, { if: plural, emit: -plural }]
        - then:
            - { if: negative, emit: not }
            - { walk: quantity, where: not (is more|less and from(is indefinite-pronoun)), send: marked alone, emit: of, define: case=object }
            - { say: word }
            - { if: plural and is this|that, emit: -plural }
            - { call: case-ending }

  case-ending:
    - first:
        - { if: case=genitive, emit: -genitive }
        - { if: via possessor and is human and not from(category=quantifier), emit: -independent }
        - { if: again and reflexive, emit: -self }
        - { if: case!=subject and not root, emit: -accusative }

  remember-referent:
    - first:
        - { if: is personal and not name, remember: pronoun=$word.lemma }
        - { if: plural-phrase, remember: pronoun=they }
        - { if: is female, remember: pronoun=she }
        - { if: is male or (is human and word.masculine), remember: pronoun=he }
        - { if: is human or (name and not headword), remember: pronoun=they }
        - { remember: pronoun=it }
    - { if: via agent|theme|object|recipient|causer|partner|member or main, remember: salient }

  second-mention:
    - { if: not pronoun and category=noun|pronoun|coordinator and not clausal, call: remember-referent }
    - first:
        - { if: clausal or category=verb, emit: that }
        - { if: category=pronoun and (is personal or is negating or (is one and dependents=0)), call: pronoun }
        - { if: category=pronoun, call: anaphor }
        - { if: (case=genitive or reflexive) and (self=$subject or within) and not (name and genderless), call: anaphor }
        - { if: reflexive, call: anaphor }
        - { if: genderless or (name and not headword) or since>1 and not category=coordinator, call: repeated-noun }
        - if: (self=$subject and case!=subject) or self=$from.outer or within or category=coordinator or not has-rival
          call: anaphor
        - { call: repeated-noun }
    - { if: not within, call: postmodifiers }

  anaphor:
    - { emit: $pronoun|it, by: concept, call: case-ending }

  # The noun again, with the modifiers that tell it from another of its kind.
  repeated-noun:
    - { if: not proper, emit: the }
    - { if: recent(headword=$headword), walk: ordinal|modifier, type: any, where: preposable or value, send: marked attributive }
    - { say: word }
    - { if: plural-noun, emit: -plural }
    - { if: case=genitive, call: genitive }

  question-word:
    - { omit: self, define: asked-word }
    - first:
        - { if: headword=person and case=genitive, emit: whose }
        - { if: headword=person and prep and not stranding, emit: whom }
        - { if: headword=person, emit: who }
        - { if: headword=place, emit: where }
        - { if: headword=time, emit: when }
        - { if: headword=reason and not prep, emit: why }
        - { if: headword=amount and via duration, emit: how long }
        - { if: headword=amount and via frequency, emit: how often }
        - { if: headword=way or (via degree and from(category!=verb)), emit: how }
        - { if: headword=amount and via quantity and from(count-noun), emit: how many }
        - { if: headword=amount, emit: how much }
        - { emit: what }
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
  - { input: { concept: introduce, attributes: [past], agent: I, object: I }, text: I introduced myself. }
  - input:
      concept: take
      attributes: [past, question]
      agent: you
      object: { concept: pen, possessor: { concept: person, attributes: [asked] } }
    text: "Whose pen did you take?"
  - input: { concept: want, agent: I, object: { concept: one, attributes: [definite], modifier: blue } }
    text: I want the blue one.
  - input: { concept: see, attributes: [past], agent: she, object: { concept: something, modifier: strange } }
    text: She saw something strange.
