# English words that are no open-class concepts: pronouns, numbers, and the words that the reader must know by role.
languages:
  en:
    roles:
      word:
        - { word: i me my mine myself, concept: I, facts: pronoun person }
        - { word: you your yours yourself yourselves, concept: you, facts: pronoun person }
        - { word: he him his himself, concept: he, facts: pronoun person }
        - { word: she her hers herself, concept: she, facts: pronoun person }
        - { word: it its itself, concept: it, facts: pronoun }
        - { word: we us our ours ourselves, concept: we, facts: pronoun person }
        - { word: they them their theirs themselves, concept: they, facts: pronoun person }
        - { word: this, concept: this, facts: pronoun }
        - { word: that, concept: that, facts: pronoun }
        - { word: these, concept: this, attributes: plural, facts: pronoun }
        - { word: those, concept: that, attributes: plural, facts: pronoun }
        - { word: one oneself, concept: one, facts: pronoun }
        - { word: each_other one_another, concept: each other, facts: pronoun }
        - { word: something, concept: something, facts: pronoun }
        - { word: anything whatever, concept: anything, facts: pronoun }
        - { word: everything, concept: everything, facts: pronoun }
        - { word: nothing, concept: nothing, facts: pronoun }
        - { word: someone, concept: someone, facts: pronoun person }
        - { word: somebody, concept: somebody, facts: pronoun person }
        - { word: anyone whoever, concept: anyone, facts: pronoun person }
        - { word: anybody, concept: anybody, facts: pronoun person }
        - { word: everyone, concept: everyone, facts: pronoun person }
        - { word: everybody, concept: everybody, facts: pronoun person }
        - { word: nobody, concept: nobody, facts: pronoun person }
        - { word: no_one no-one, concept: no one, facts: pronoun person }
        - { word: who whom whose, concept: person, attributes: asked, facts: noun person }
        - { word: what which, concept: thing, attributes: asked, facts: noun }
        - { word: where, concept: place, attributes: asked, facts: noun }
        - { word: when, concept: time, attributes: asked, facts: noun }
        - { word: why, concept: reason, attributes: asked, facts: noun }
        - { word: how, concept: way, attributes: asked, facts: noun }
        - { word: how_many how_much, concept: amount, attributes: asked, facts: quantifier }
        - { word: all, concept: all, facts: quantifier }
        - { word: another, concept: another, facts: quantifier }
        - { word: any, concept: any, facts: quantifier }
        - { word: both, concept: both, facts: quantifier }
        - { word: each, concept: each, facts: quantifier }
        - { word: either, concept: either, facts: quantifier }
        - { word: enough, concept: enough, facts: quantifier }
        - { word: every, concept: every, facts: quantifier }
        - { word: few a_few a_little, concept: few, facts: quantifier }
        - { word: less fewer, concept: less, facts: quantifier }
        - { word: many, concept: many, facts: quantifier }
        - { word: more, concept: more, facts: quantifier }
        - { word: most, concept: most, facts: quantifier }
        - { word: much, concept: much, facts: quantifier }
        - { word: neither, concept: neither, facts: quantifier }
        - { word: "no", concept: "no", facts: quantifier }
        - { word: none, concept: none, facts: quantifier }
        - { word: several, concept: several, facts: quantifier }
        - { word: some, concept: some, facts: quantifier }
        - { word: more_than, concept: more_than.r.90, facts: adverb }
        - { word: less_than fewer_than, concept: less_than.r.90, facts: adverb }
        - { word: up_to, concept: up_to.r.90, facts: adverb }
        - { word: "% per_cent", concept: percent.n, facts: noun measure }
        - { word: $ us$, concept: dollar.n, facts: noun measure money }
        - { word: £, concept: pound.n.02, facts: noun measure money }
        - { word: €, concept: euro.n, facts: noun measure money }
        - { word: ¥, concept: yen.n.02, facts: noun measure money }
      # Phrases that are one word however they were parsed. The tag is by default ADV.
      #   adverbial: only where it modifies a predicate    unprompted: only with no subject    before-number: only there
      phrase:
        - word: >-
            at_least at_all at_first at_last at_once of_course for_example for_instance in_fact in_general in_particular
            in_turn no_longer so_far as_usual after_all once_again on_the_other_hand by_the_way at_best at_worst as_well
        - { word: each_other one_another no_one, tag: PRON }
        - { word: a_few how_many how_much, tag: ADJ }
        - { word: per_cent, tag: NOUN }
        - { word: as_soon_as as_long_as as_if as_though even_if even_though so_that in_order_to, tag: SCONJ }
        - { word: such_as instead_of in_front_of according_to on_top_of in_spite_of on_behalf_of in_addition_to, tag: ADP }
        - { word: a_bit a_lot a_little, facts: adverbial }
        - { word: more_than less_than fewer_than, facts: before-number }
        - { word: thank_you, tag: INTJ, facts: unprompted }
      ordinal:
        - { word: first, value: 1 }
        - { word: second, value: 2 }
        - { word: third, value: 3 }
        - { word: fourth, value: 4 }
        - { word: fifth, value: 5 }
        - { word: sixth, value: 6 }
        - { word: seventh, value: 7 }
        - { word: eighth, value: 8 }
        - { word: ninth, value: 9 }
        - { word: tenth, value: 10 }
      # `value` is the hour at which that half of the day starts.
      clock: [{ word: am a.m. a.m, value: 0 }, { word: pm p.m. p.m, value: 12 }, { word: "o'clock o’clock" }]
      free-relative:
        - { word: what, concept: thing, attributes: definite, facts: noun }
        - { word: where, concept: place, attributes: definite, facts: noun =place }
        - { word: when, concept: time, attributes: definite, facts: noun =time }
        - { word: why, concept: reason, attributes: definite, facts: noun =reason }
        - { word: how, concept: way, attributes: definite, facts: noun =way }
      relative:
        - { word: who whom, concept: person.n.01 }
        - { word: which that }
        - { word: whose, relation: possessor }
        - { word: where wherein, relation: place }
        - { word: when, relation: time }
        - { word: why, relation: cause }
        - { word: whereby, relation: means }
      # The role of a noun whose relative clause has no pronoun and lacks no subject.
      gap:
        - { if: is:period|=time, relation: time }
        - { if: =way, relation: manner }
        - { if: =reason, relation: cause }
        - { if: =place, relation: place }
      coordinator:
        - { word: and & plus as_well_as, coordinator: and }
        - { word: or / and/or, coordinator: or }
        - { word: but yet, coordinator: but }
        - { word: nor, coordinator: nor }
        - { word: ∅, if: finite, coordinator: juxtapose }
      asking: [{ word: whether if }]
      conjunction: [{ word: when where whenever once }]
      copula: [{ word: be }]
      existential: [{ word: there }]
      infinitive: [{ word: to }]
      inside-name: [{ word: of de }]
      participant: [{ word: i you we }]
      particle: [{ word: back away }]
      partitive: [{ word: some many most much all both each several any none few either neither }]
      partitive-of-one: [{ word: some all most }]
      measuring: [{ word: lot plenty couple }]
      owned: [{ word: mine yours hers ours theirs, concept: one }]
      open-end: [{ word: etc etc. }]
      occasions: [{ word: times }]
      reflexive: [{ word: myself yourself yourselves himself herself itself ourselves themselves }]
      partitive-marker: [{ word: of }]
      pause: [{ word: ', ( – — -- - :' }]
      quote: [{ word: '" “ ” ‘ ’ `` « »' }]
      stop: [{ word: ". ," }]
      saying: [{ word: say add ask answer reply explain write note argue claim continue warn insist admit recall think tell }]
      takes-event: [{ word: want let see hear watch notice like need }]
      title: [{ word: president king queen prince princess emperor professor senator governor general captain pope judge }]
    numbers:
      { zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11,
        twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18, nineteen: 19,
        twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90, hundred: 100,
        thousand: 1000, million: 1000000, billion: 1000000000, bn: 1000000000, trillion: 1000000000000 }
    months:
      { january: 1, february: 2, march: 3, april: 4, may: 5, june: 6, july: 7, august: 8, september: 9, october: 10,
        november: 11, december: 12, jan: 1, feb: 2, mar: 3, apr: 4, jun: 6, jul: 7, aug: 8, sep: 9, sept: 9, oct: 10,
        nov: 11, dec: 12 }
