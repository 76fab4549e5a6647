# Numbers, quantifiers and dates.
modules:
  quantity-phrase:
    - { call: focus-particle quantity-head postmodifiers }

  quantity-head:
    - { walk: degree|modifier, where: not clausal and not word.postposed, send: marked as-adverb }
    - { if: negative and not predicate, emit: not }
    - { name: as-many, if: equative and is many|much|few, emit: as }
    - first:
        - { if: value and via ordinal, numeral: $value, format: ordinal }
        - { if: value>1 and via degree and from(equative), numeral: $value, format: times }
        - { if: value and via frequency, numeral: $value, format: times }
        - { if: value and (label or from(label) or via time|time-to|time-from or (via possessor and from(has apposition(value)))), numeral: $value, format: plain }
        - { if: value=0 and via quantity and dependents=0 and not alone and from(category=noun and not is unit|period and not word.share and not word.scale-point and not specific), omit: self, emit: "no" }
        - { if: in-dollars, emit: dollar-sign, numeral: $value, format: round }
        - { if: value>=1000000 and from(is monetary_unit.n.01), numeral: $value, format: round }
        - { if: value>=10000000, numeral: $value, format: round }
        - { if: value and via member and from(has member(value>10)), numeral: $value, format: digits }
        - { if: value>0 and via quantity and from(is monetary_unit.n.01), numeral: $value, format: money }
        - { if: value, numeral: $value, format: cardinal }
        - { if: is no and (root or via comment), say: word }
        - { if: is few and has degree(headword=very|too|so) or is few and equative, omit: self, first: [{ if: from(mass-noun), emit: little }, { emit: few }] }
        - { if: word.alone and (alone or not via quantity|modifier|degree), omit: self, emit: $word.alone }
        - { if: (is many and not via quantity and not plural and via degree|object) or (is much and via degree and dependents=0 and from(category=verb and not (negative or question or comparative or passive))), omit: self, emit: a lot }
        - if: word.negated-with-mass and from(mass-noun) and (alone or has degree or equative or from(from(negative or question)))
          omit: self
          emit: $word.negated-with-mass
        - { if: word.with-mass and (from(mass-noun) or via degree), omit: self, emit: $word.with-mass }
        - { if: word.with-count and via quantity and from(count-noun), omit: self, emit: $word.with-count }
        - { say: word }

  date:
    - { if: hour, call: clock }
    - { if: hour and day, emit: "on" }
    - { numeral: $month, format: month }
    - { numeral: $day, format: plain }
    - { if: day and year, emit: comma }
    - { numeral: $year, format: plain }
    - { if: day and year and not attributive, emit: comma }

  clock:
    - { numeral: $hour, format: plain, emit: time-colon }
    - { numeral: $minute, format: two-digits }
    - { if: second, emit: time-colon, numeral: $second, format: two-digits }
examples:
  - { input: { concept: visitor, quantity: { value: 2500, degree: about } }, text: "about 2,500 visitors" }
  - { input: { concept: knock, attributes: [past], agent: she, frequency: 2 }, text: She knocked twice. }
  - { input: { concept: sugar, quantity: few }, text: a little sugar }
  - { input: { concept: meter, quantity: 0.5 }, text: 0.5 meters }
  - input: { concept: start, attributes: [future], object: it, time: { date: "2030-01-02T09:05" } }
    text: "It will start at 9:05 on January 2, 2030."
  - { input: { concept: person, quantity: { value: 40000000, degree: nearly } }, text: nearly 40 million people }
  - { input: { concept: cell, quantity: 12000345 }, text: "12,000,345 cells" }
  - input: { concept: agree, attributes: [past], agent: { concept: person, quantity: { concept: many, attributes: [negative] } } }
    text: Not many people agreed.
  - input: { concept: pass.v, attributes: [past], agent: { concept: student, attributes: [definite], quantity: "no" } }
    text: None of the students passed.
  - { input: { concept: read, agent: she, object: many }, text: She reads a lot. }
  - input: { concept: have, attributes: [negative], agent: we, object: { concept: water.n, quantity: many } }
    text: We do not have much water.
  - { input: { concept: car, quantity: less }, text: fewer cars }
  - { input: { concept: stop.v, attributes: [past], object: it, time: { date: "10:02:07" } }, text: "It stopped at 10:02:07." }
