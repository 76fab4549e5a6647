# What a universal word is. In each list the first row that fits is used.
constraints:
  - { pattern: '(icl>|>)(do|occur|be)\b', category: verb }
  - { pattern: 'icl>(how|man)\b|>how\b|^man>', category: adverb }
  - { pattern: 'mod<|>adj\b|^aoj>[^,]*$', category: adjective }
  - { pattern: '^(agt|obj|aoj)>', category: verb }
  - { pattern: '^icl>(action|activity|event|state|person|place|time)$', category: noun }
  - { pattern: '\b(icl|iof|pof)>([^,()]*[ >])?thing\b', category: noun }

categories:
  - { if: has:obj via:man|via:scn|via:plc|via:tim|via:mod, category: relator }
  - { if: determined, category: noun }
  - { if: has:aoj -has:obj -has:cnt, category: adjective }
  - { if: tensed|verbal|has:agt|has:exp|has:obj, category: verb }
  - { if: has:cnt|via:pur -has:mod -has:pos, category: verb }
  - { if: via:man, category: adverb }
  - { if: via:man|via:mod|graded, category: adjective }
  - { if: via:tim|via:plc -has:mod -has:qua -has:pos, category: adverb }
  - { if: dependent|has:mod|has:pos|has:qua -via:and -via:or, category: noun }

# A node with no headword. The attributes that a row tests are used up by it.
pronouns:
  - { if: "@1 @pl", concept: we }
  - { if: "@1", concept: I }
  - { if: "@2 @pl", concept: you, attributes: plural }
  - { if: "@2", concept: you }
  - { if: "@wh @person", concept: person, attributes: asked }
  - { if: "@wh via:plc|via:lpl|via:plt|via:gol|via:src|via:plf", concept: place, attributes: asked }
  - { if: "@wh via:tim|via:tmf|via:tmt", concept: time, attributes: asked }
  - { if: "@wh via:rsn|via:pur", concept: reason, attributes: asked }
  - { if: "@wh via:man|via:met", concept: way, attributes: asked }
  - { if: "@wh via:qua", concept: amount, attributes: asked }
  - { if: "@wh via:agt|via:exp|via:pos|via:ptn|via:ben -@thing", concept: person, attributes: asked }
  - { if: "@wh", concept: thing, attributes: asked, takes: "@thing" }
  - { if: "@any @person", concept: anyone }
  - { if: "@all|@every|@each @person", concept: everyone }
  - { if: "@no @person", concept: nobody }
  - { if: "@person", concept: someone }
  - { if: "@any", concept: anything, takes: "@thing" }
  - { if: "@all|@every", concept: everything, takes: "@thing" }
  - { if: "@no", concept: nothing, takes: "@thing" }
  - { if: "@thing", concept: something }
  - { if: "@proximal via:plc", concept: here.r }
  - { if: "@medial|@distal via:plc", concept: there.r }
  - { if: "@proximal", concept: this }
  - { if: "@medial|@distal", concept: that }
  - { if: "@reciprocal", concept: each other }
  - { if: "@pl", concept: they }
  - { if: "@male", concept: he }
  - { if: "@female", concept: she }
  - { if: "@3|@neuter|relative-pronoun|via:aoj", concept: it }

words:
  i, me, my, myself: { concept: I }
  we, us, our, ourselves: { concept: we }
  you, your, yourself: { concept: you }
  he, him, his, himself: { concept: he }
  she, her, herself: { concept: she }
  it, its, itself: { concept: it }
  they, them, their, themselves: { concept: they }
  these: { concept: this, attributes: plural }
  those: { concept: that, attributes: plural }
  who, whom, whose: { concept: person, attributes: asked }
  what, which: { concept: thing, attributes: asked }
  where: { concept: place, attributes: asked }
  when: { concept: time, attributes: asked }
  why: { concept: reason, attributes: asked }
  how: { concept: way, attributes: asked }
  how many, how much: { concept: amount, attributes: asked }
  be: { if: -has:obj -has:gol, concept: exist }
  one: { if: via:qua|via:mod, value: 1 }
  two: { value: 2 }
  three: { value: 3 }
  four: { value: 4 }
  five: { value: 5 }
  six: { value: 6 }
  seven: { value: 7 }
  eight: { value: 8 }
  nine: { value: 9 }
  ten: { value: 10 }

determiners:
  this: "@proximal"
  these: "@proximal @pl"
  that: "@distal"
  those: "@distal @pl"
  which, what: "@wh"
  more: "@more"
  most: "@most"
  less: "@less"
  least: "@least"
  not: "@not"
  only: "@only"
  also: "@also"
  even: "@even"
