# A noun phrase: determiner, numbers and adjectives, the noun, then phrases and clauses.
terms:
  mass-noun: (word.mass or uncounted) and not plural and not indefinite and not has quantity(value)
  plural-noun: >-
    plural or (predicate and not word.mass and not uncounted and subject(plural-phrase))
    or (not mass-noun and not name and (generic or has quantity((value and value!=1) or word.many or asked)))
  plural-phrase: plural-noun or is we|they or (is and|juxtapose and not clausal)
modules:
  noun-phrase:
    - { if: not predicate, call: focus }
    - first:
        - { if: asked and not has modifier and headword=person|thing|place|time|reason|way|amount, call: question-word }
        - { if: date, call: date }
        - { if: category=pronoun, call: pronoun }
        - { if: inferred and (is human or (not headword and via agent|recipient|partner)) and dependents=0, omit: self, emit: jemand, call: pronoun-case }
        - { if: empty and not headword, omit: self, emit: etwas }
        - { call: declension determiner adjectives noun remember-referent }
    - { call: noun-complements }

  focus:
    - { if: only, emit: nur }
    - { if: also, emit: auch }
    - { if: even, emit: sogar }
    - { if: among-others, emit: unter anderem }

  adjectives:
    - { walk: ordinal, send: case=nom ending=$ending }
    - { walk: quantity, where: category=quantifier or asked, send: case=nom ending=$ending }
    - { walk: quantity, send: case=$case }
    - { walk: $shared-modifier, send: case=nom ending=$ending }
    - { walk: modifier, where: adjectival and not word.colour, send: case=nom ending=$ending }
    - { walk: modifier, where: adjectival, send: case=nom ending=$ending }
    - { walk: modifier, where: category=noun and dependents=0, send: case=nom determined, emit: hyphen }

  noun:
    - { say: word }
    - first:
        - { if: name or literal, then: [{ if: possessive, emit: -s }] }
        - { if: gender=pl, emit: -plural, then: [{ if: case=dat and word.dative-n, emit: -n }] }
        - { if: case=gen and gender!=f, emit: -genitive }
        - { if: case!=nom and word.weak, emit: -oblique }

  noun-complements:
    - { walk: apposition, where: (name or literal or value) and not aside, send: case=nom }
    - { walk: possessor }
    - if: not predicate
      walk: object|agent|modifier|material|source|path|goal|about|place|time|partner|recipient|beneficiary|instrument|circumstance|purpose|content
    - { pick: apposition, as: set-off, emit: comma, walk: $set-off, send: case=$case, then: [{ emit: comma }] }
    - { if: not within, walk: any-of }

  date:
    - { if: month and prep, emit: article-dem }
    - { numeral: $day, format: day }
    - { numeral: $month, format: month }
    - { numeral: $year, format: plain }
    - { if: hour and day, emit: um }
    - { if: hour, numeral: $hour, format: plain, emit: time-colon }
    - { if: hour, numeral: $minute, format: two-digits, emit: Uhr }
examples:
  - input: { concept: play, agent: I, partner: { concept: child, attributes: [definite, plural] } }
    text: Ich spiele mit den Kindern.
  - { input: { concept: door, possessor: { concept: house, attributes: [definite], modifier: old } }, text: die Tür des alten Hauses }
  - { input: { concept: see, agent: I, object: { concept: student, attributes: [definite, only] } }, text: Ich sehe nur den Studenten. }
  - { input: { concept: house, ordinal: 3 }, text: das dritte Haus }
  - { input: { concept: book, quantity: 3, modifier: new }, text: drei neue Bücher }
  - { input: { concept: water, quantity: much }, text: viel Wasser }
  - { input: { concept: tea, quantity: { concept: cup, quantity: 2 } }, text: zwei Tassen Tee }
  - { input: { concept: garden, modifier: stone.n }, text: ein Stein-Garten }
  - input: { concept: help, agent: I, object: { name: Jan, apposition: { concept: friend, possessor: I } } }
    text: Ich helfe Jan, meinem Freund.
  - { input: { concept: come, agent: { concept: she, attributes: [also] }, time: { date: "2031-04-09T08:00" } }, text: "Auch sie kommt am 9. April 2031 um 8:00 Uhr." }
  - { input: { concept: ball, modifier: [red, big] }, text: ein großer roter Ball }
  - { input: { concept: pilot, theme: we }, text: Wir sind Piloten. }
  - { input: { concept: doctor, theme: she }, text: Sie ist Ärztin. }
  - { input: { concept: laugh, agent: { empty: true } }, text: Jemand lacht. }
  - { input: { concept: see, agent: I, object: { empty: true } }, text: Ich sehe etwas. }
  - { input: { concept: know, agent: { concept: king, attributes: [definite, even], apposition: { name: Otto } }, object: it }, text: Sogar der König Otto weiß es. }
  - { input: { concept: eat, agent: we, object: { concept: cake, attributes: [uncounted] } }, text: Wir essen Kuchen. }
  - { input: { concept: buy, agent: she, object: { concept: book, attributes: [plural, among-others] } }, text: Sie kauft unter anderem Bücher. }
  - input: { concept: come, agent: { concept: teacher, attributes: [definite], apposition: { name: Jan, attributes: [aside] } } }
    text: Der Lehrer, Jan, kommt.
