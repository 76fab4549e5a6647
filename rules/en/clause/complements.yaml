# What follows the verb: its objects and complement. A heavy one waits until after the short circumstances.
terms:
  pronominal: personal-pronoun or (mentioned and not name) or is this|that
  # Nothing follows a quotation, whose stop ends the sentence.
  direct-speech: quoted and $word.quotes
modules:
  complements:
    - { if: dummy=there and not subject-said, walk: $subject, send: marked case=subject negative=$no-subject }
    - { if: word.separable, walk: object, where: pronominal and not clausal, send: marked case=object }
    - { if: passive and has object(self=$subject) and word.object!=bare and not has goal|instrument|partner(category!=adverb), define: stranded=$word.object }
    - { emit: $word.particle }
    - { if: word.object and category=verb, walk: goal, where: category=adverb and dependents=0 }
    - { emit: $stranded }
    - { if: copular and not predicate-said, call: predicate-phrase }
    - first:
        - name: double-object
          if: word.dative and not passive and open object(not pronominal and not clausal) and not word.object
          walk: recipient
          where: light and not asked-phrase and not generic
          send: marked case=object
          alternative: true
        - { if: word.recipient=bare and not open object(pronominal), walk: recipient, send: marked case=object }
        - { if: open recipient and headword=take and has object(is period), walk: recipient, send: marked case=object }
        - { if: headword=show and open object(clausal), walk: recipient, send: marked case=object }
    - { pick: recipient|object, type: any, where: not clausal, as: own-controller }
    - { if: has causer, pick: agent|theme, type: any, as: own-controller }
    - { name: anticipatory-it, if: open object(clausal and not mentioned) and open complement(adjectival) and not passive, emit: it }
    - { walk: object, where: not heavy and not direct-speech }
    - { if: not open complement|recipient|goal|source|time|manner(light) and not open place(category=adverb and word.place), walk: object, where: not clausal and not direct-speech }
    - { walk: goal, where: headword=back and category=adverb }
    - { walk: goal|path|source|place|manner|circumstance, where: category=adverb and word.place }
    - { walk: complement, where: not clausal }
    - { walk: recipient }
    # The verb's own infinitive stays next to it, unless something short would seem to belong to the infinitive.
    - { if: word.clause=gerund|bare or not (open time|manner|place|goal|source|degree(light) or (dummy=it and open beneficiary)), call: heavy-complements }

  heavy-complements:
    - { walk: object, where: not direct-speech, send: controller=$own-controller }
    - { walk: complement, send: controller=$own-controller }
    - { if: dummy=it, walk: theme|agent, where: clausal or fills theme, send: extraposed controller=$own-controller }

  predicate-phrase:
    - first:
        - { name: that-is-because, if: headword=so and has cause(not asked and not mentioned) and open cause, omit: self }
        - { if: category=relator, call: relator-head }
        - { if: category=adjective|adverb|interjection, call: modifier-head }
        - { if: category=quantifier, call: quantity-head }
        - then:
            - if: subject(plural-phrase and not is you) and count-noun and not has quantity|causer and not definite and (not has possessor or is kin)
              define: plural
            - { define: case=object was-negative=$negative -negative }
            - { if: positioned, call: position, emit: $prep }
            - { call: noun-group }
            - { walk: possessor|material|content|member }
            - { define: negative=$was-negative }
examples:
  - input: { concept: give, attributes: [past], agent: I, recipient: { concept: child, attributes: [definite] }, object: it }
    text: I gave it to the child.
  - { input: { concept: turn off, attributes: [past], agent: she, object: it }, text: She turned it off. }
  - { input: { concept: listen, agent: we, object: music }, text: We listen to music. }
  - { input: { concept: call, agent: they, object: he, complement: { name: Max } }, text: They call him Max. }
  - { input: { concept: regard, agent: I, object: she, complement: friend }, text: I regard her as a friend. }
  - input:
      concept: send
      attributes: [past]
      agent: we
      goal: { name: Paris }
      object: { concept: painting, attributes: [definite], object-of: { concept: find, attributes: [past], agent: she } }
    text: We sent to Paris the painting that she found.
  - { input: { concept: go, attributes: [past], agent: she, goal: [home.r, back.r] }, text: She went back home. }
  - { input: { concept: enough, theme: { concept: soup, attributes: [definite] } }, text: The soup is enough. }
  - input:
      concept: capital
      theme: { concept: city, name: Lima }
      possessor: { concept: country, name: Peru }
      attributes: [definite]
    text: Lima is the capital of Peru.
  - input: { concept: listen, attributes: [past, passive], object: { concept: speech, attributes: [definite] } }
    text: The speech was listened to.
  - input: { concept: look, attributes: [past], agent: she, object: { concept: ceiling, attributes: [definite] }, goal: up.r }
    text: She looked up at the ceiling.
