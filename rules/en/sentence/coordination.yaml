# Coordination. Each member says the joint before itself, since only it knows whether it shares its subject.
modules:
  coordination:
    - first:
        - if: has member(clausal)
          then:
            - { if: past, define: time=past }
            - { walk: comment, where: category=interjection, send: set-off }
            - { call: opening-coordinator }
            - { if: form=finite, call: lead-in, walk: time|after|before|while|cause, send: set-off }
            - { define: -spoken-subject -spoken-modal -spoken-copula -spoken-chain -spoken-must link=$word.lemma }
            # "Not A or B" denies both.
            - { if: negative and is or and form=finite, define: link=nor }
            - { if: negative and is or and form!=finite, define: link=and }
            - { if: negative and link!=nor, define: denied }
            - walk: member
              send: >-
                form=$form root=$root marked coordinator=$link controller=$controller raised=$raised gap=$gap
                no-will=$no-will previous=$spoken-subject previous-modal=$spoken-modal previous-copula=$spoken-copula
                previous-chain=$spoken-chain previous-must=$spoken-must previous-time=$spoken-time reported=$reported unreal=$unreal mandative=$mandative
                denied=$denied
            - { call: modifiers-of-event circumstances late-circumstances }
            - { if: among-others, emit: comma and so on }
        - then:
            - { call: opening-coordinator focus-particle }
            - { if: root, call: lead-in }
            - { walk: quantity, send: marked }
            - if: has quantity(is all|some|many|most|few|several) and has possessor|member(definite or personal-pronoun)
              emit: of
            - { walk: possessor, where: genitive-possessor, once: true, send: marked case=genitive, define: determined }
            - { if: is nor, emit: neither }
            - { if: negative and not is nor, emit: not }
            - { if: between and via quantity, emit: between }
            # One article for members that share an adjective: "a silver knife and fork".
            - if: has modifier(preposable or compounding) and not determined and not attributive and not has quantity and not has member(category!=noun or proper or this or that or has possessor)
              define: determined
              first: [{ if: has member(definite), emit: the }, { if: not has member(plural-noun or mass-noun), emit: a }]
            - { call: premodifiers }
            - walk: member
              send: >-
                marked case=$case coordinator=$word.lemma as-adverb=$as-adverb attributive=$attributive determined=$determined
                premodified=$premodified
            - { call: postmodifiers }
            - { if: among-others and not has member(among-others), emit: comma and so on }
            - { if: also and case!=subject, emit: too }

  # "And" or "But" with one member ties the sentence to what went before.
  opening-coordinator:
    - { pick: member, as: opener, type: any }
    - { if: not has member(self!=$opener) and not is juxtapose, say: word, emit: no-comma, else: [{ omit: self }] }

  joint:
    - if: not first
      first:
        - { if: coordinator=juxtapose and clausal, emit: semicolon }
        - { if: coordinator=juxtapose or not last or from(among-others), emit: comma }
        - then:
            - { if: siblings>2 or (clausal and not shared-subject and (form=finite and (root or coordinator!=and) or form=imperative and from(has member(not addressed and clausal)))), emit: comma }
            - { emit: $coordinator }
examples:
  - { input: { concept: or, member: [tea, coffee, juice] }, text: "tea, coffee, or juice" }
  - input:
      concept: and
      attributes: [future]
      agent: we
      member: [{ concept: cook, object: rice }, { concept: wash, object: { concept: pot, attributes: [definite] } }]
    text: We will cook rice and wash the pot.
  - input: { concept: and, member: [{ concept: sing, agent: he }, { concept: sing, agent: she }] }
    text: He sings, and she sings.
  - { input: { concept: but, member: { concept: refuse, attributes: [past], agent: they } }, text: But they refused. }
  - input: { concept: juxtapose, member: [{ concept: dark, theme: it }, { concept: wait, agent: we }] }
    text: It is dark; we wait.
  - input: { concept: eat, agent: he, object: { concept: nor, member: [meat, { concept: egg, attributes: [plural] }] } }
    text: He eats neither meat nor eggs.
  - input:
      concept: and
      quantity: all
      possessor: I
      member: [{ concept: book, attributes: [plural] }, { concept: map.n, attributes: [plural] }]
    text: all of my books and maps
  - input: { concept: guest, quantity: { concept: and, attributes: [between], member: [20, 30] } }
    text: between 20 and 30 guests
  - { input: { concept: and, attributes: [past], theme: he, member: [cold.a, tired.a] }, text: He was cold and tired. }
  - input:
      concept: want
      agent: { id: i, concept: I }
      object: { concept: and, member: [{ concept: sing, agent: { ref: i } }, { concept: dance.v, agent: { ref: i } }] }
    text: I want to sing and dance.
