# A dependent clause stands between commas, with its finite verb last.
terms:
  holds-clause: clausal or (category=relator and has object(clausal))
  # With no tense and no subject of its own, a clause is an infinitive with "zu".
  controlled: >-
    not tensed and not question and not has member(not controlled) and not has agent|theme(self!=$controller and not empty)
    and (category=coordinator or has agent|theme or not passive)
modules:
  subordinate-clause:
    - { define: order=final controller=$subject, emit: comma }
    # "Ich half ihm, zu gehen": the one who is helped or persuaded is the one who acts.
    - { if: via complement and from(has object), pick: agent, as: controller, type: any, where: mentioned }
    - first:
        - { if: via purpose and controlled, emit: um, define: order=infinitive }
        - { if: via purpose, emit: damit }
        - { if: via cause, emit: weil }
        - { if: via condition, emit: wenn }
        - { if: via concession, emit: obwohl }
        - { if: via result, emit: sodass }
        - { if: via after, emit: nachdem }
        - { if: via before, emit: bevor }
        - { if: via while|circumstance, emit: während }
        - { if: via time-from, emit: seit }
        - { if: via time-to, emit: bis }
        - { if: via time and (past or time=past), emit: als }
        - { if: via time, emit: wenn }
        - { if: via means|manner, emit: indem }
        - { if: via basis, emit: als }
        - { if: controlled, define: order=infinitive }
        - { if: not question, emit: dass }
    - { call: phrase, emit: comma }

  # `gap` is the noun. The clause walks back to it, and that second visit says the relative pronoun.
  relative-clause:
    - { define: order=final gap=$from, emit: comma, call: phrase }
    - { emit: comma }
examples:
  - input: { concept: know, agent: I, object: { concept: call, attributes: [future], agent: he } }
    text: Ich weiß, dass er anrufen wird.
  - input: { concept: ask, agent: he, object: { concept: arrive, attributes: [question, present], agent: we } }
    text: Er fragt, ob wir ankommen.
  - input:
      concept: know
      agent: I
      object: { concept: live, attributes: [question], agent: she, place: { concept: place, attributes: [asked] } }
    text: Ich weiß, wo sie lebt.
  - { input: { concept: try, agent: I, object: { concept: call, object: you } }, text: "Ich versuche, dich anzurufen." }
  - { input: { concept: stay, agent: we, condition: rain.v }, text: "Wenn es regnet, bleiben wir." }
  - { input: { concept: go, agent: we, concession: rain.v }, text: "Obwohl es regnet, gehen wir." }
  - { input: { concept: sleep, agent: I, cause: { concept: tired, theme: I } }, text: "Ich schlafe, weil ich müde bin." }
  - { input: { concept: work, agent: I, purpose: live.v }, text: "Ich arbeite, um zu leben." }
  - { input: { concept: sing, agent: I, purpose: { concept: sleep, agent: he } }, text: "Ich singe, damit er schläft." }
  - input: { concept: go, attributes: [past], agent: I, after: { concept: eat, agent: we } }
    text: Ich ging, nachdem wir gegessen hatten.
  - { input: { concept: go, agent: I, before: rain.v }, text: "Ich gehe, bevor es regnet." }
  - { input: { concept: read, agent: I, while: rain.v }, text: "Ich lese, während es regnet." }
  - { input: { concept: wait, agent: I, time-to: snow.v }, text: "Ich warte, bis es schneit." }
  - { input: { concept: wait, agent: I, time-from: snow.v }, text: "Ich warte, seit es schneit." }
  - { input: { concept: laugh, attributes: [past], agent: I, time: snow.v }, text: "Ich lachte, als es schneite." }
  - { input: { concept: laugh, agent: I, time: snow.v }, text: "Ich lache, wenn es schneit." }
  - { input: { concept: rain.v, result: { concept: stay, agent: I } }, text: "Es regnet, sodass ich bleibe." }
  - { input: { concept: learn, agent: I, means: { concept: read, agent: I } }, text: "Ich lerne, indem ich lese." }
  - input:
      concept: laugh
      agent: { concept: man, attributes: [definite], object-of: { concept: help, attributes: [past], agent: I } }
    text: Der Mann, dem ich half, lacht.
  - input: { concept: house, attributes: [definite], place-of: { concept: live, agent: we } }
    text: das Haus, in dem wir leben
  - input: { concept: woman, attributes: [definite], possessor-of: { concept: dog, agent-of: { concept: sleep } } }
    text: die Frau, deren Hund schläft
  - input: { concept: know, agent: I, object: { concept: and, member: [{ concept: sing, attributes: [present], agent: he }, { concept: dance, attributes: [present], agent: she }] } }
    text: Ich weiß, dass er singt und sie tanzt.
  - input: { concept: help, agent: I, object: { id: h, concept: he }, complement: { concept: get_up.v.02, agent: { ref: h } } }
    text: Ich helfe ihm, aufzustehen.
