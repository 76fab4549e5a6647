# What stands before and after a noun. Adjectives go from opinion to purpose, and nouns come last.
terms:
  # An adjective with a complement of its own follows the noun: "a man afraid of dogs".
  preposable: >-
    (adjectival and not word.predicative and not has
    object|basis|time-from|about|place|purpose|cause|result|time|recipient|beneficiary|circumstance|partner|goal|source|instrument|any-of and not has
    degree(has quantity(has degree)))
    or lone-participle
  splitting: adjectival and has basis|time-from and dependents<=2 and (headword=same or (headword=different and has basis(light) and not has degree) or comparative or superlative) and not has degree(category=noun)
  lone-participle: category=verb and not nominalised and not has any(category!=adverb) and not free-standing and not negative
  compounding: >-
    not (clausal or value or specific or positioned or also or only or even or among-others) and (
      (category=noun|verb and not has any-of|possessor and not has any(not compounding and not preposable and not value))
      or (category=coordinator and not has member(not compounding)))
modules:
  premodifiers:
    - { walk: modifier, where: category=quantifier and not value or asked, send: marked }
    - { walk: modifier, where: superlative and (preposable or splitting), send: marked attributive split }
    - { walk: modifier, where: preposable and (word.determiner or headword=other|own), send: marked attributive }
    - { if: category=noun and open degree, walk: degree, where: category=adjective and dependents=0, send: marked attributive }
    - { walk: modifier, where: splitting and not mentioned, once: true, send: marked attributive split }
    - { walk: modifier, where: preposable and (word.order=opinion or has degree|manner|modifier(category=adverb|adjective)), send: marked attributive }
    - { if: has theme-of and not name, walk: theme-of, where: preposed-participle and not aside, send: attributive }
    - { if: has object-of and not name, walk: object-of, where: preposed-participle and not aside and has manner|degree, send: attributive }
    - { walk: modifier, where: preposable and word.order=size and headword!=little, send: marked attributive }
    - { walk: modifier, where: preposable and not word.order and not is adj.pert and category!=verb, send: marked attributive }
    - { walk: modifier, where: preposable and word.order=size|shape, send: marked attributive }
    - { walk: modifier, where: preposable and word.order=age, send: marked attributive }
    - { walk: modifier, where: preposable and word.order=colour, send: marked attributive }
    - { walk: modifier, where: lone-participle, send: marked attributive form=gerund }
    - { if: not (name and (is actor|location.n.01 or not headword)), walk: object-of|theme-of, where: preposed-participle and not aside, send: attributive }
    - { if: has modifier(name), walk: modifier, where: compounding and name and is location.n.01|social_group.n.01, send: marked attributive }
    - { walk: modifier, where: preposable and word.order=origin, send: marked attributive }
    - { walk: modifier, where: preposable and not word.order=purpose, send: marked attributive }
    - { walk: modifier, where: preposable, send: marked attributive }
    - { walk: material, where: compounding and dependents=0, send: marked attributive }
    - { walk: modifier, where: compounding and name, send: marked attributive }
    - { walk: modifier, where: compounding, send: marked attributive }
    - { call: compound }

  postmodifiers:
    - { name: cited-work, if: cited and name and (among-others or has time), then: [{ if: among-others, emit: and others, define: -among-others }, { walk: time, send: marked set-off }] }
    - { if: is personal and not name, walk: modifier, where: adjectival and headword!=alone|own|other, send: marked set-off }
    - { walk: modifier, where: category=adverb|quantifier or adjectival and size=1, send: marked }
    - { if: has degree and category=noun, walk: degree, where: category=noun and has quantity(value), send: marked prep=of }
    - { walk: object|possessor|member|material, where: not clausal, send: possessed }
    - { walk: modifier, where: not adjectival }
    - { walk: modifier, send: marked }
    - { walk: degree|quantity|ordinal, send: marked }
    - { walk: complement|recipient|agent|causer, where: not clausal }
    - { name: named-first, if: has object-of and not within, walk: object-of, where: headword=name|call and not has agent and not free-standing }
    # After these phrases a relative clause would seem to belong to their noun.
    - { name: relative-first, if: has any-of and not within and (has content(clausal) or has circumstance(headword=except|such_as|including|unlike|like|instead_of|rather_than)), call: relative-clauses }
    - { call: circumstances }
    - { if: tail-later, return: true }
    - { walk: content|object|complement }
    - { call: late-circumstances }
    - { walk: apposition|comment|addressee, send: marked set-off }
    - { walk: any, where: not fills undefined-near|undefined-far }
    - { if: not within and has any-of, walk: any-of, where: not clausal }
    - { if: not within, walk: object-of, where: (passive or not has agent|causer) and not free-standing and not negative and not aspects and not can-stand-alone and not aside }
    - { if: not within, call: relative-clauses }
    - { if: among-others and category!=coordinator and not again, first: [{ if: name or is human, emit: and others }, { emit: and the like }] }

  # One at a time, since each must know whether another went before.
  relative-clauses:
    - { walk: any-of, once: true, send: after-relative=$after-relative, call: relative-clauses }
examples:
  - { input: { concept: table, modifier: [wooden, old, beautiful, round] }, text: a beautiful round old wooden table }
  - input: { concept: man, modifier: { concept: afraid, object: { concept: dog, attributes: [plural] } } }
    text: a man afraid of dogs
  - { input: { concept: wall, material: stone, modifier: high }, text: a high stone wall }
  - { input: { concept: baby, modifier: sleep.v }, text: a sleeping baby }
  - input: { concept: letter, source: { name: Peru }, about: { concept: harvest, attributes: [definite] } }
    text: a letter from Peru about the harvest
  - { input: { concept: idea, attributes: [definite], modifier: [main, useful] }, text: the main useful idea }
  - { input: { concept: wait, attributes: [past], agent: { concept: she, modifier: anxious } }, text: "She, anxious, waited." }
  - { input: { concept: house.n, modifier: { concept: stone.n, attributes: [this] } }, text: a house of this stone }
  - input:
      concept: gift.n
      attributes: [definite]
      recipient: { concept: school, attributes: [definite] }
      agent: { concept: mayor, attributes: [definite] }
    text: the gift to the school by the mayor
  - input:
      concept: smile
      attributes: [past]
      agent: { concept: woman, name: Ada, apposition: { concept: neighbor, possessor: I } }
    text: "Ada, my neighbor, smiled."
  - input: { concept: sell, agent: they, object: { concept: pen, attributes: [plural, among-others] } }
    text: They sell pens and the like.
