# Each member says the joint before itself, and gets the case, ending or verb order of the whole.
modules:
  coordination:
    - { omit: self }
    - { if: past, define: time=past }
    - { if: is nor, emit: weder }
    # The first member says a shared adjective, since only it knows the ending.
    - { pick: modifier, where: adjectival, as: shared-modifier }
    - walk: member
      send: >-
        coordinator=$word.lemma case=$case ending=$ending order=$order controller=$controller previous=$spoken-subject
        shared-modifier=$shared-modifier
    - { if: not clausal, call: noun-complements remember-referent }

  joint:
    - if: not first
      first:
        - { if: not last, emit: comma }
        - { if: coordinator=aber, emit: comma aber }
        - { emit: $coordinator }
examples:
  - { input: { concept: or, member: [tea, coffee, milk] }, text: "Tee, Kaffee oder Milch" }
  - input: { concept: play, agent: I, partner: { concept: and, member: [dog, cat] } }
    text: Ich spiele mit einem Hund und einer Katze.
  - input: { concept: and, attributes: [past], agent: she, member: [{ concept: get_up.v.02 }, { concept: drink, object: tea }] }
    text: Sie stand auf und trank Tee.
  - input: { concept: but, member: [{ concept: sing, agent: he }, { concept: sleep, agent: we }] }
    text: Er singt, aber wir schlafen.
  - { input: { concept: eat, agent: he, object: { concept: nor, member: [bread, cake] } }, text: Er isst weder Brot noch einen Kuchen. }
  - { input: { concept: car, modifier: { concept: but, member: [old, fast] } }, text: "ein altes, aber schnelles Auto" }
  - { input: { concept: and, modifier: fresh, member: [bread, milk] }, text: frisches Brot und Milch }
