# What a universal word is. In each list the first row that fits is used.
constraints:
  - { pattern: '(icl>|>)(do|occur|be)\b', category: verb }
  - { pattern: 'icl>(how|man)\b|>how\b|^man>', category: adverb }
  - { pattern: 'mod<|>adj\b|^aoj>[^,]*$', category: adjective }
  - { pattern: '^(agt|obj|aoj)>', category: verb }
  - { pattern: '^icl>(action|activity|event|state|person|place|time)$', category: noun }
  - { pattern: '\b(icl|iof|pof)>([^,()]*[ >])?thing\b', category: noun }

silent-constraints: agt> obj> gol> src> ant> plt> plf> thing uw do be occur how adj manner

categories:
  - { if: "@verb", category: verb }
  - { if: "@noun", category: noun }
  - { if: "@adjective", category: adjective }
  - { if: "@adverb", category: adverb }
  - { if: "has:obj via:man,scn,plc,tim,mod", category: relator }
  - { if: determined|has:pos, category: noun }
  - { if: has:aoj -has:obj -has:cnt, category: [adjective, verb, noun] }
  - { if: "tensed|verbal|has:agt,exp,obj", category: verb }
  - { if: "has:cnt|via:pur|under:takes-infinitive -has:mod,pos,qua -via:agt,exp,aoj,tim,plc,man", category: [verb, noun] }
  - { if: via:man, category: adverb }
  - { if: via:man|via:mod|graded, category: adjective }
  - { if: via:tim|via:plc -has:mod -has:qua -has:pos, category: adverb }
  - { if: dependent|has:mod|has:pos|has:qua -via:and -via:or, category: noun }

# A node with no headword. The attributes that a row tests are used up by it.
pronouns:
  - { if: "@pain -dependent", concept: ouch }
  - { if: "@attention", concept: hey }
  - { if: "@surprise", concept: wow }
  - { if: "@relief", concept: phew }
  - { if: "@hesitation", concept: hmm }
  - { if: "@contentment", concept: ah }
  - { if: "@anger|@discontentment|@weariness", concept: alas }
  - { if: "@yes|@consent|@agreement -with-subject", concept: "yes" }
  - { if: "@not|@dissent|@disagreement -dependent -with-subject -determined -@1 -@2 -@3", concept: no-answer }
  - { if: "has:aoj has:plc,lpl", concept: exist }
  - { if: "has:agt,exp", concept: do.v }
  - { if: "@clockwise", concept: clockwise.r }
  - { if: "@1 @pl", concept: we }
  - { if: "@1", concept: I }
  - { if: "@2 @pl", concept: you, attributes: plural }
  - { if: "@2", concept: you }
  - { if: "@wh @person", concept: person, attributes: asked }
  - { if: "@wh via:plc,lpl,plt,gol,src,plf", concept: place, attributes: asked }
  - { if: "@wh via:tim,tmf,tmt", concept: time, attributes: asked }
  - { if: "@wh via:rsn|via:pur", concept: reason, attributes: asked }
  - { if: "@wh via:man|via:met", concept: way, attributes: asked }
  - { if: "@wh via:qua", concept: amount, attributes: asked }
  - { if: "@wh via:agt,exp,pos,ptn,ben -@thing", concept: person, attributes: asked }
  - { if: "@wh", concept: thing, attributes: asked, takes: "@thing" }
  - { if: "@other @pl", concept: one, attributes: plural, add: { modifier: other.a } }
  - { if: "@proximal @person", concept: person, attributes: this }
  - { if: "@medial|@distal @person", concept: person, attributes: that }
  - { if: "@all @pl -@person -@thing", concept: all }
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
  there is, there be, there are: { concept: exist }
  etc, etc., and so on, and so forth: { concept: one, attributes: [plural, indefinite], add: { modifier: other.a } }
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
  eleven: { value: 11 }
  twelve: { value: 12 }
  fifteen: { value: 15 }
  twenty: { value: 20 }
  thirty: { value: 30 }
  forty: { value: 40 }
  fifty: { value: 50 }
  sixty: { value: 60 }
  seventy: { value: 70 }
  eighty: { value: 80 }
  ninety: { value: 90 }
  hundred: { if: -@pl, value: 100 }
  thousand: { if: -@pl, value: 1000 }
  million: { if: -@pl, value: 1000000 }
  billion: { if: -@pl, value: 1000000000 }

months:
  { january: 1, february: 2, march: 3, april: 4, may: 5, june: 6, july: 7, august: 8, september: 9, october: 10,
    november: 11, december: 12 }

auxiliaries:
  be: []
  begin, start: ["@begin"]
  continue: ["@continue"]

determiners:
  a, an: "@indef"
  the: "@def"
  this: "@proximal"
  these: "@proximal @pl"
  that: "@distal"
  those: "@distal @pl"
  which, what: "@wh"
  more: "@more"
  most: "@most"
  less: "@less"
  least: "@least"
  as: "@equal"
  both: "@both"
  either: "@either"
  neither: "@neither"
  not: "@not"
  not only: "@and"
  only: "@only"
  also: "@also"
  even: "@even"
