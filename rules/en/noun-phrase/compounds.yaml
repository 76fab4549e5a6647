# Technical compounds (formulas 18a to 18c of Nishida and Takamatsu). They are made only of bare, generic parts.
terms:
  term-part: category=noun and (generic or literal) and dependents=0 and not mentioned
  timeless: category=verb and not free-standing and not (negative or aspects or want or need or also or only or even) and not has agent|causer|any-of
  preposed-participle: >-
    not free-standing and not (negative or also or only or even) and not has any-of and (
      (category=adjective and not word.predicative and not has time|duration|comment and not has any(self!=$self and category!=adverb))
      or (timeless and not word.particle and not only-intransitive and not has any(self!=$self and not (category=adverb|adjective and dependents=0 and not word.place and not word.time and not word.phrase))))
modules:
  compound:
    # 18a, around the act: "digital signal measurement".
    - if: word.category=noun and (category=verb or is noun.act) and not definite
      then:
        - if: has object(term-part)
          walk: manner|instrument|place
          where: term-part or adjectival and size=1
          send: marked attributive
        - { walk: object, where: term-part, send: marked attributive }
    # 18b, around the object: "battery-powered device".
    - { walk: object-of, where: timeless and dependents=1 and has instrument|means(term-part), send: compound-of-object }
    # 18c, around the instrument: "pattern conversion circuit".
    - { walk: instrument-of, where: timeless and dependents=1 and has object(term-part), send: compound-of-instrument }

  compound-verb:
    - first:
        - if: compound-of-object
          then: [{ walk: instrument|means, send: marked attributive }, { emit: hyphen, say: word }, { emit: -en }]
        - { if: word.noun, reword: $word.noun category=noun }
        - then:
            - { walk: object, send: marked attributive }
            - { if: word.category=verb, emit: hyphen }
            - { say: word }
            - { if: word.category=verb, emit: -ing }
examples:
  - input: { concept: measure, attributes: [indefinite], manner: digital, object: { concept: voltage, attributes: [generic] } }
    text: a digital voltage measurement
  - input: { concept: pump, object-of: { concept: drive, instrument: { concept: motor, attributes: [generic] } } }
    text: a motor-driven pump
  - input: { concept: device, instrument-of: { concept: detect, object: { concept: smoke, attributes: [generic] } } }
    text: a smoke detection device
  - input: { concept: machine, instrument-of: { concept: wash, object: { concept: bottle, attributes: [generic] } } }
    text: "a bottle{-| }washing machine"
