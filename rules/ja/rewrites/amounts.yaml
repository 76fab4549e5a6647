# Nouns and verbs of amount, which Japanese says as a quantity of the thing itself.
rewrites:
  - name: millions-of
    match: { id: $number, concept: hundred.n|thousand.n|million.n|billion.n|dozen.n, attributes: [plural], unless: quoted or has quantity or has possessor(asked), possessor: $x }
    replace: { id: $x, quantity: { id: $number, attributes: [plural] } }
  - name: millions-of-as-a-reply
    match: { id: $number, concept: hundred.n|thousand.n|million.n|billion.n, attributes: [plural, quoted], unless: has quantity or has possessor(asked), possessor: $x }
    replace: { id: $x, attributes: [quoted], quantity: { id: $number, attributes: [plural] } }
  - name: a-lot-of
    match: { id: $amount, concept: lot.n|plenty.n|bunch.n|load.n|host.n, if: dependents=1 and not definite, possessor: { id: $x, unless: identified or has quantity } }
    replace: { id: $x, quantity: many }
  - name: a-couple-of
    match: { id: $amount, concept: couple.n|handful.n, if: dependents=1 and not definite, possessor: { id: $x, unless: identified or has quantity } }
    replace: { id: $x, quantity: several }
  - name: a-large-number
    match: { concept: number.n|amount.n|quantity.n, if: fills quantity, modifier: { concept: large|great|huge|vast|big|considerable } }
    replace: { concept: many }
  - name: a-small-number
    match: { concept: number.n|amount.n|quantity.n, if: fills quantity, modifier: { concept: small|tiny } }
    replace: { concept: few }
  - name: so-many-of-them
    match:
      id: $some
      if: has circumstance(is among.p.01) and category=noun and dependents=2 and not has any-of
      quantity: { id: $share, if: value or is unit or headword=percent|half }
      circumstance: { concept: among.p, object: { id: $all, if: headword=$headword } }
    replace: { id: $share, possessor: $all }
  - name: add-up-to
    match: { id: $verb, concept: equal.v|make.v, agent: { id: $sum, concept: and, unless: has member(not value) }, object: { id: $total, if: value } }
    replace: { id: $total, theme: { id: $sum, attributes: [sum] } }
  - name: be-the-sum-of
    match: { id: $verb, concept: equal.v, object: { id: $sum, concept: and, unless: has member(not value) }, agent: { id: $total, if: value } }
    replace: { id: $total, theme: { id: $sum, attributes: [sum] } }
  - name: come-to-a-number
    match: { id: $verb, concept: equal.v, agent: { id: $total, if: value }, object: { id: $x, if: category=pronoun } }
    replace: { id: $total, theme: $x }
  - name: a-single
    match: { if: category=noun and has quantity(value=1), modifier: single.a }
    replace: {}
  - name: little-of-it
    match: { concept: little.a, if: has theme(is noun.substance|noun.time|money.n.01|noun.food and not plural) }
    replace: { concept: scarce.a.01, word: 少ない/すくない }
  - name: a-little-stuff
    match: { concept: little.a, if: fills quantity }
    replace: { word: わずか }
  - name: not-all
    match: { if: has agent(has quantity(negative)) and clausal and not negative, agent: { id: $x, quantity: { id: $all, concept: all|every, attributes: [negative] } } }
    replace: { attributes: [in-part], agent: { id: $x, attributes: [focus], quantity: $all } }
  - name: not-all-of-them
    match: { if: has theme(has quantity(negative)) and clausal and not negative, theme: { id: $x, quantity: { id: $all, concept: all|every, attributes: [negative] } } }
    replace: { attributes: [in-part], theme: { id: $x, attributes: [focus], quantity: $all } }
  - name: not-everyone
    match: { if: has agent(negative) and clausal and not negative, agent: { id: $x, concept: everyone|everybody|everything, attributes: [negative] } }
    replace: { attributes: [in-part], agent: { id: $x, attributes: [focus] } }
  - name: not-always
    match: { attributes: [negative], if: category=adjective, time: { id: $always, concept: always } }
    replace: { attributes: [in-part], time: $always }
