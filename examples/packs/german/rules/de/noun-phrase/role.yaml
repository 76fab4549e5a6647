# The preposition and case of a dependent, from its relation, its governor's word and its own.
terms:
  positioned: on or under or above or inside or near or beside or behind or in-front or between
  asked-adverb: >-
    asked and not positioned and not has modifier and (
      (headword=place and via place|goal|source) or (headword=time and via time) or (headword=reason and via cause|purpose)
      or (headword=way and via manner|means))
  directed: via goal|path and not from(word.goal-as-place)
modules:
  role:
    - { define: head=$self }
    - { pick: member, as: head, type: any }
    - first:
        - { if: relation=$from.subject-role or via apposition|addressee|comment, define: case=nom }
        - { if: adverbial or adjectival or asked-adverb or (value and via time|frequency), define: case=nom }
        - { if: positioned, call: position }
        - { if: via agent|object|recipient|complement|possessor|modifier|content, call: participant }
        - { if: via place|goal|source|path, call: space }
        - { call: circumstance }
    - { if: not case, call: case-of-preposition }
    - if: prep and asked and headword=thing
      name: wo-compound
      then:
        - { if: prep=an|auf|aus|in|über|um|unter, emit: wor joint, else: [{ emit: wo joint }] }
        - { emit: $prep, define: asked-already }
      else: [{ emit: $prep }]

  participant:
    - first:
        - { if: via agent and from(has causer), define: case=acc }
        - { if: via agent, define: prep=von }
        - { if: via object and from(word.object=dative), define: case=dat }
        - { if: via object and from(word.object), define: prep=$from.word.object }
        - { if: via object and from(category=verb), define: case=acc negated=$from.kein }
        - { if: via recipient and from(word.recipient=accusative), define: case=acc }
        - { if: via recipient and from(category=verb|adjective), define: case=dat }
        - { if: via recipient, define: prep=an case=acc }
        - { if: via complement and from(word.vi), define: case=nom }
        - { if: via complement and from(word.complement), define: prep=zu }
        - { if: via complement, define: prep=als case=acc }
        # A genitive needs an article or adjective to show it.
        - if: name or literal or category=pronoun or (unmarked and (plural-noun or mass-noun)) or has quantity(value)
          define: prep=von
        - { define: case=gen }

  space:
    - first:
        - { if: via place and head(is human), define: prep=bei }
        - { if: not directed and not via source, define: prep=$head.word.place|in }
        - { if: via source and (head(is human or word.place) or from(word.source)), define: prep=von }
        - { if: via source, define: prep=aus }
        - { if: via path and is unit, define: case=acc }
        - { if: via path, define: prep=$head.word.path|durch }
        - { if: head(name and not is human), define: prep=nach }
        - { define: prep=$head.word.goal|zu }

  position:
    - first:
        - { if: via source and inside, define: prep=aus }
        - { if: via source, define: prep=von }
        - { if: on, define: prep=auf }
        - { if: under, define: prep=unter }
        - { if: above, define: prep=über }
        - { if: inside, define: prep=in }
        - { if: near, define: prep=bei }
        - { if: beside, define: prep=neben }
        - { if: behind, define: prep=hinter }
        - { if: in-front, define: prep=vor }
        - { define: prep=zwischen }

  circumstance:
    - first:
        - { if: via duration|frequency or (via time and (has quantity(is every|each) or (year and not month))), define: case=acc }
        - { if: via time and hour and not day, define: prep=um }
        - { if: via time and day, define: prep=an }
        - { if: via time, define: prep=$head.word.time|in }
        - { if: via time-from and from(has time-to), define: prep=von }
        - { if: via time-from, define: prep=seit }
        - { if: via time-to and (hour or year and not month), define: prep=bis }
        - { if: via time-to, emit: bis, define: prep=zu }
        - { if: via after, define: prep=nach }
        - { if: via before, define: prep=vor }
        - { if: via while, define: prep=während }
        - { if: via cause, define: prep=wegen }
        - { if: via concession, define: prep=trotz }
        - { if: via condition, define: prep=bei }
        - { if: via beneficiary|purpose, define: prep=für }
        - { if: via material, define: prep=aus }
        - { if: via about, define: prep=über }
        - { if: via basis and from(equative), define: prep=wie case=nom }
        - { if: via basis and from(superlative), define: prep=von }
        - { if: via basis, define: prep=als case=nom }
        - { define: prep=mit }

  case-of-preposition:
    - first:
        - { if: prep=aus|bei|mit|nach|seit|von|zu, define: case=dat }
        - { if: prep=bis|durch|für|gegen|ohne|um, define: case=acc }
        - { if: prep=trotz|während|wegen, define: case=gen }
        # The rest take the accusative for a direction or a verb's object, and the dative for a place or time.
        - { if: directed or via object|about, define: case=acc }
        - { define: case=dat }
examples:
  - { input: { concept: play, agent: we, place: { concept: garden, attributes: [definite] } }, text: Wir spielen im Garten. }
  - { input: { concept: go, agent: we, goal: { concept: office, attributes: [definite] } }, text: Wir gehen ins Büro. }
  - { input: { concept: go, agent: we, goal: school, after: { concept: rain.n, attributes: [definite] } }, text: Wir gehen nach dem Regen zur Schule. }
  - input: { concept: travel, agent: I, means: { concept: train, attributes: [definite] }, source: { name: Bonn }, goal: { name: Wien } }
    text: Ich reise mit dem Zug aus Bonn nach Wien.
  - input: { concept: put, agent: I, object: it, goal: { concept: table, attributes: [definite, "on"] } }
    text: Ich lege es auf den Tisch.
  - { input: { concept: sleep, agent: it, place: { concept: table, attributes: [definite, under] } }, text: Es schläft unter dem Tisch. }
  - input: { concept: run, agent: he, path: { concept: bridge, attributes: [definite] }, time: { concept: day, quantity: every } }
    text: Er läuft jeden Tag über die Brücke.
  - { input: { concept: stay, agent: I, cause: { concept: rain.n, attributes: [definite] }, place: she }, text: Ich bleibe wegen des Regens bei ihr. }
  - { input: { concept: wait, attributes: [question], agent: you, object: { concept: thing, attributes: [asked] } }, text: Worauf wartest du? }
  - { input: { concept: book, about: { concept: sea, attributes: [definite] }, beneficiary: you }, text: ein Buch über das Meer für dich }
  - { input: { concept: ask, agent: I, recipient: he }, text: Ich frage ihn. }
  - { input: { concept: become, attributes: [past], agent: he, complement: pilot }, text: Er wurde Pilot. }
  - { input: { concept: come, agent: I, time: { date: "2031-04-09" } }, text: Ich komme am 9. April 2031. }
  - { input: { concept: come, agent: I, time: { date: "14:05" } }, text: "Ich komme um 14:05 Uhr." }
  - { input: { concept: work, agent: I, time-from: Monday, time-to: Sunday }, text: Ich arbeite vom Montag bis zum Sonntag. }
  - { input: { concept: run, agent: he, goal: { concept: house, attributes: [definite, behind] } }, text: Er läuft hinter das Haus. }
  - { input: { concept: wait, agent: he, place: { concept: house, attributes: [definite, in-front] } }, text: Er wartet vor dem Haus. }
  - { input: { concept: take, agent: he, object: it, source: { concept: box, attributes: [definite, inside] } }, text: Er nimmt es aus der Kiste. }
  - { input: { concept: swim, agent: we, time: summer, concession: { concept: rain.n, attributes: [definite] } }, text: Trotz des Regens schwimmen wir im Sommer. }
  - { input: { concept: house, material: wood, possessor: { concept: friend, attributes: [plural] } }, text: das Haus von Freunden aus Holz }
  - { input: { concept: fly, agent: it, place: { concept: house, attributes: [definite, above] } }, text: "Es fliegt über dem Haus." }
  - { input: { concept: sleep, agent: it, place: { concept: box, attributes: [definite, inside] } }, text: "Es schläft in der Kiste." }
  - { input: { concept: wait, agent: we, place: { concept: bridge, attributes: [definite, near] } }, text: "Wir warten bei der Brücke." }
  - { input: { concept: sleep, agent: it, place: { concept: bed, attributes: [definite, beside] } }, text: "Es schläft neben dem Bett." }
  - { input: { concept: play, agent: we, place: { concept: tree, attributes: [definite, plural, between] } }, text: "Wir spielen zwischen den Bäumen." }
  - { input: { concept: take, agent: he, object: it, source: { concept: table, attributes: [definite, "on"] } }, text: "Er nimmt es vom Tisch." }
  - { input: { concept: come, agent: I, source: { concept: doctor, attributes: [definite] } }, text: "Ich komme vom Arzt." }
  - { input: { concept: work, agent: I, time-from: { date: "2019" }, place: here }, text: "Ich arbeite seit 2019 hier." }
  - { input: { concept: stay, agent: I, time-to: { date: "14:00" } }, text: "Ich bleibe bis 14:00 Uhr." }
  - { input: { concept: come, agent: I, before: { concept: rain.n, attributes: [definite] } }, text: "Ich komme vor dem Regen." }
  - { input: { concept: read, agent: I, while: { concept: rain.n, attributes: [definite] } }, text: "Ich lese während des Regens." }
  - { input: { concept: stay, agent: we, condition: { concept: rain.n, attributes: [uncounted] } }, text: "Bei Regen bleiben wir." }
