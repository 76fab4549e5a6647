# Articles, demonstratives, possessives and quantities.
terms:
  genitive-possessor: >-
    asked or self=$gap or speaking or (mentioned and (not is noun.attribute or fills agent)) or (is personal and dependents=0 and not also) or (not (also or among-others) and ((name and not is noun.substance|noun.body) or is
    animate or (definite and is organization.n.01|political_unit.n.01|municipality.n.01 and not $definite) or word.adverbial or (headword=day|week|month|year|hour and has quantity(value) and $headword=notice|salary|pay|experience|leave|rent|delay|work)) and not (indefinite and plural) and not (definite and has possessor(name)) and not clausal and category!=coordinator and not has any-of|apposition
      and not has any(not adjectival and not value and not is personal and not name) and size<=4)
  kind-word: headword=kind|sort|type and category=noun and (asked or this or that or has quantity|modifier)
  half-of-one: has quantity(headword=half and dependents=0) and not specific and not plural and is unit|period|container.n.01
  singled-out: >-
    definite or again or (word.the and not has quantity) or has ordinal or has modifier|theme-of(superlative) or has modifier(word.determiner or has member(superlative)) or
    has apposition(name or literal) and not name
  specific: definite or this or that or again or has possessor(genitive-possessor)
  bare-idiom: >-
    word.institution and dependents=0 and not definite and not indefinite and via
    goal|place|source|time|after|before|time-to|time-from
modules:
  determiner:
    - { if: negative and (proper or specific or has quantity), emit: not }
    # "All the books", "some of the books".
    - { if: plural and has quantity(value=1) and (specific or singled-out), walk: quantity, send: marked, emit: of, define: one-of }
    - if: specific and not determined
      first:
        - { walk: quantity, where: is all|both, send: marked }
        - walk: quantity
          where: category=quantifier and (not value or only or has degree(headword=only|at_least)) or category=noun and not asked
          send: marked alone
          emit: of
          define: partitive
    - { if: partitive and count-noun and not has quantity(category=noun), define: plural }
    - first:
        - { if: determined or (via addressee and not has possessor) }
        - { if: asked and headword=kind|sort|type|time|color|colour|size, emit: what }
        - { if: asked, emit: which }
        - { name: kind-of, if: has modifier and not specific, walk: modifier, where: kind-word, once: true, send: marked, emit: of }
        - { if: headword=half and (via quantity or has possessor) and not (definite or has ordinal|modifier|quantity) }
        - if: has possessor and not (word.of-whole and not has possessor(is it or self=$gap or asked) and not (headword=member|part and has possessor(is personal))) and not (indefinite or this or that or (negative and not has quantity) or (word.share and not has ordinal and not has possessor(personal-pronoun or (is human and not plural-phrase))))
          walk: possessor
          where: genitive-possessor and not ($definite and name and headword and not is human and not mentioned)
          once: true
          send: marked case=genitive relative-pronoun=$relative-pronoun
        - { if: this and plural-phrase, emit: these }
        - { if: this, emit: this }
        - { if: that and plural-phrase, emit: those }
        - { if: that, emit: that }
        - { if: nominalised and not indefinite, walk: agent, where: genitive-possessor, once: true, send: marked case=genitive }
        - { if: negative and not proper and not specific and not has quantity, emit: "no" }
        - { if: proper and not definite and not word.the and not indefinite }
        - { if: has modifier|apposition(value or has member(value)) or bare-idiom or (word.labelled and not definite and has apposition(literal)) or (headword=figure|table|chapter|section and has apposition(literal)) }
        - { if: (via time|frequency or (is period and not plural-noun and dependents=1 and not has possessor)) and has modifier(headword=next|last|yesterday|tomorrow) and not definite }
        - { if: has basis and has quantity(is most), emit: the }
        - { if: open quantity(category=quantifier and not value and not is many|few|several or asked) }
        - { name: definite, if: singled-out and not indefinite, emit: the }
        - { if: has possessor and not via possessor-of and not indefinite and not generic and not has quantity and not has modifier(comparative), emit: the }
        - { if: open quantity or plural-noun or word.plural-only or mass-noun or word.adverbial }
        - { if: has modifier(headword=other) and not has modifier(headword!=other), omit: modifier, emit: another }
        - { name: indefinite, walk: modifier, where: headword=such, send: marked attributive, emit: a }
        - { emit: a }

  amount:
    - first:
        - name: measure-word
          if: (mass-noun or word.plural-only and word.measure) and not is unit|period
          walk: quantity
          where: value or is several|both|each|every
          send: marked
          then:
            - { emit: $word.measure|piece, by: concept }
            - { if: has quantity(value!=1 and not is each|every), emit: -plural }
            - { emit: of, define: measured }
        - { if: half-of-one, walk: quantity, send: marked, emit: a }
        - { if: attributive, walk: quantity, where: value, send: marked, emit: hyphen }
        - walk: quantity
          where: category=noun and not asked and not literal
          send: marked
          then: [{ if: not has quantity(headword=hundred|thousand|million|billion|dozen and not plural), emit: of }]
        - then:
            - { walk: quantity, where: not value and not is more|less, send: marked }
            - { walk: quantity, where: value, send: marked }
            - { walk: quantity, send: marked }
examples:
  - { input: { concept: bread, quantity: 2 }, text: "two {loaves|slices|pieces} of bread" }
  - { input: { concept: student, attributes: [definite], quantity: some }, text: some of the students }
  - { input: { concept: book, quantity: all, possessor: I }, text: all my books }
  - { input: { concept: friend, attributes: [indefinite], possessor: I }, text: a friend of mine }
  - { input: { concept: roof, possessor: { concept: barn, attributes: [definite] } }, text: the roof of the barn }
  - { input: { concept: milk, quantity: { concept: liter, quantity: 2 } }, text: two liters of milk }
  - { input: { concept: floor, ordinal: 21 }, text: the 21st floor }
  - { input: { concept: walk.n, modifier: { concept: mile, quantity: 5 } }, text: a five-mile walk }
  - { input: { concept: go, attributes: [past], agent: she, goal: school }, text: She went to school. }
  - { input: { concept: pen, attributes: [negative], quantity: all, possessor: she }, text: not all her pens }
  - { input: { concept: shoe, attributes: [this, plural] }, text: these shoes }
  - { input: { concept: arrive, attributes: [definite], agent: she }, text: her arrival }
  - { input: { concept: come, attributes: [past], agent: { concept: letter, attributes: [negative] } }, text: No letter came. }
  - input: { concept: move.v, attributes: [future], agent: we, time: { concept: week, modifier: next.a } }
    text: We will move next week.
  - { input: { concept: cup, modifier: other }, text: another cup }
  - { input: { concept: noise.n, modifier: [such.a, strange] }, text: such a strange noise }
  - { input: { concept: question.n, quantity: [more, some] }, text: some more questions }
  - { input: { concept: sit, attributes: [imperative], addressee: doctor }, text: "Doctor, sit." }
