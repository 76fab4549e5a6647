# A relator is a preposition or conjunction with a meaning of its own.
modules:
  # A source that is only pointed to: "(Figure 2)".
  citation:
    - { omit: self, emit: open-parenthesis }
    - { walk: object, send: marked cited }
    - { emit: close-parenthesis }

  relator-phrase:
    - { if: word.comma, emit: comma }
    - { call: focus-particle-of-modifier relator-head circumstances }
    - { walk: modifier|quantity|ordinal|degree|possessor|member|complement|agent|recipient|content }
    - { call: late-circumstances }
    - { if: also, emit: too }
    - { if: word.comma, emit: comma }

  relator-head:
    - { walk: degree|quantity|modifier, where: not clausal, send: marked as-adverb }
    - { if: word.postposed, walk: object, send: marked }
    - { name: amid, if: headword=among and has object(not plural-phrase and is abstraction.n.06|process.n.06 and not is group.n.01), omit: self, emit: amid, else: [{ say: word }] }
    - { if: headword=per, walk: object, send: determined }
    - { walk: object, send: relative-pronoun=$relative-pronoun }
examples:
  - input: { concept: leave, attributes: [past], agent: he, circumstance: { concept: without, object: pay.v } }
    text: He left without paying.
  - input: { concept: move, attributes: [past], agent: we, time: { concept: ago, object: { concept: year, quantity: 2 } } }
    text: We moved two years ago.
  - input: { concept: go, attributes: [future], agent: I, circumstance: { concept: unless, object: rain.v } }
    text: I will go unless it rains.
  - input: { concept: against, theme: they, object: { concept: plan, attributes: [definite] } }
    text: They are against the plan.
  - input:
      concept: leave
      attributes: [past]
      agent: { concept: guest, attributes: [definite, plural], circumstance: { concept: including, object: I } }
    text: "The guests, including me, left."
  - { input: { concept: mile, quantity: 50, circumstance: { concept: per, object: hour } }, text: "50 miles per hour" }
  - input: { concept: swim, agent: she, manner: { concept: like.p, degree: just.r, object: fish.n } }
    text: She swims just like a fish.
