# English noun phrases and verb patterns with a form of their own.
- name: three superlatives
  input: { concept: room, attributes: [definite], modifier: [{ concept: big, attributes: [superlative] }, { concept: warm.a, attributes: [superlative] }, { concept: quiet.a, attributes: [superlative] }] }
  en: the biggest, warmest and quietest room
- name: the second largest
  input: { concept: lake, attributes: [definite], modifier: { concept: large, attributes: [superlative], ordinal: 2 } }
  en: the second largest lake
- name: the most
  input: { concept: score.v, attributes: [past], agent: she, object: { concept: goal.n, quantity: most, basis: { concept: player, attributes: [definite, plural] } } }
  en: She scored the most goals of the players.
- name: which of them
  input: { concept: call.v, attributes: [past, question], agent: { concept: person, attributes: [asked], possessor: they } }
  en: "Which of them called?"
- name: a decade
  input: { concept: marry, attributes: [past], agent: they, time: { concept: decade, apposition: 1980 } }
  en: They married in the 1980s.
- name: dozens of others
  input: { concept: wait.v, attributes: [past], agent: { concept: one, attributes: [plural], modifier: other, quantity: { concept: dozen.n, attributes: [plural, indefinite] } } }
  en: Dozens of others waited.
- name: a way to do it
  input: { concept: way.n, manner-of: { concept: save, object: money } }
  en: a way to save money
- name: two participles
  input: { concept: coin, attributes: [definite], object-of: [{ concept: find, attributes: [passive], place: { concept: field.n, attributes: [definite] } }, { concept: sell, attributes: [passive], recipient: { concept: museum, attributes: [definite] } }] }
  en: the coin {found in the field and sold to the museum|sold to the museum and found in the field}
- name: a participle on a coordination
  input: { concept: and, member: [{ concept: hall, attributes: [definite] }, { concept: tower.n, attributes: [definite] }], object-of: { concept: build, attributes: [passive], agent: { concept: monk, attributes: [plural] } } }
  en: the hall and the tower, built by monks
- name: two relative clauses
  input: { concept: man, attributes: [definite], agent-of: [{ concept: sing, attributes: [past] }, { concept: pay.v, attributes: [past, negative] }] }
  en: the man who {sang and who did not pay|did not pay and who sang}
- name: what we talked about
  input: { concept: forget, attributes: [past], agent: I, object: { concept: thing, attributes: [definite], about-of: { concept: talk.v, agent: we } } }
  en: I forgot what we talked about.
- name: a share of a mass is "it"
  input: { concept: and, attributes: [past], agent: he, member: [{ concept: take, object: { id: s, concept: some, possessor: { concept: soup, attributes: [definite] } } }, { concept: taste.v, object: { ref: s } }] }
  en: He took some of the soup and tasted it.
- name: singular they
  input: { concept: leave.v, agent: { id: g, concept: guest, attributes: [definite] }, cause: { concept: need.v, agent: { ref: g }, object: sleep.n } }
  en: The guest leaves because they need sleep.
- name: a sum in millions
  input: { concept: euro, quantity: 3000000 }
  en: 3 million euros
- name: about a number
  input: { concept: come, attributes: [past], agent: { value: 40, degree: about.r } }
  en: About 40 came.
- name: a denied pair
  input: { concept: and, attributes: [negative], member: [{ name: Ada }, { name: Bo }] }
  en: not Ada and Bo
- name: an adjective in a title
  input: { concept: woman, name: Sato, modifier: { concept: minister, modifier: foreign } }
  en: Foreign Minister Sato
- name: a question with no preposition
  input: { concept: discuss, attributes: [past], agent: they, about: { concept: go, attributes: [question, should], agent: we } }
  en: They discussed whether we should go.
- name: a title in apposition
  input: { concept: man, name: Lee, apposition: { word: { en: Senator } } }
  en: Senator Lee
- name: an aim is to do something
  input: { concept: be.v, agent: { concept: aim.n, attributes: [definite] }, object: { concept: promote, object: peace } }
  en: The aim is to promote peace.
- name: remain standing
  input: { concept: remain, attributes: [past], agent: { id: h, concept: he }, complement: { concept: stand.v, agent: { ref: h } } }
  en: He remained standing.
- name: to mean to do
  input: { concept: mean.v.04, attributes: [past], agent: { id: i, concept: I }, object: { concept: call.v, agent: { ref: i } } }
  en: I meant to call.
- name: busy doing
  input: { concept: busy, theme: { id: s, concept: she }, object: { concept: pack.v, agent: { ref: s } } }
  en: She is busy packing.
- name: rather than
  input: { concept: prefer, agent: { id: h, concept: he }, object: { concept: walk.v, agent: { ref: h } }, basis: { concept: wait.v, agent: { ref: h } } }
  en: He prefers to walk rather than wait.
- name: not even
  input: { concept: know, attributes: [negative], agent: { concept: mayor, attributes: [definite, even] }, object: it }
  en: Not even the mayor knows it.
- name: easier than to do
  input: { concept: easy, attributes: [comparative], theme: forget.v, basis: forgive.v }
  en: It is easier to forget than to forgive.
- name: what it is, is that
  input: { concept: be.v, agent: { concept: trouble.n, attributes: [definite] }, object: { concept: leak.v, agent: { concept: roof, attributes: [definite] } } }
  en: The trouble is that the roof leaks.
- name: to get lost
  input: { concept: get.v, attributes: [past], agent: { id: w, concept: we }, complement: { concept: lose.v, object: { ref: w } } }
  en: We got lost.
- name: except that
  input: { concept: know, agent: I, object: { concept: nothing, circumstance: { concept: except.p, object: { concept: rich, theme: she } } } }
  en: I know nothing except that she is rich.
- name: to mean doing
  input: { concept: mean.v.01, agent: that, object: { concept: sell, object: { concept: farm.n, attributes: [definite] } } }
  en: That means selling the farm.
- name: to end up doing
  input: { concept: end_up, attributes: [past], agent: { id: w, concept: we }, complement: { concept: walk.v, agent: { ref: w } } }
  en: We ended up walking.
- name: afraid to do
  input: { concept: afraid, theme: { id: h, concept: he }, object: { concept: open.v, agent: { ref: h }, object: { concept: letter, attributes: [definite] } } }
  en: He is afraid to open the letter.
- name: to suggest doing
  input: { concept: suggest.v.02, attributes: [past], agent: { id: s, concept: she }, object: { concept: wait.v, agent: { ref: s } } }
  en: She suggested waiting.
- name: it takes time
  input: { concept: take.v, attributes: [past], agent: { concept: paint.v, agent: { id: w, concept: we }, object: { concept: fence.n, attributes: [definite] } }, recipient: { ref: w }, object: { concept: day, quantity: 2 } }
  en: It took us two days to paint the fence.
- name: a supposed result
  input: { concept: stay, agent: we, condition: rain.v }
  tense: past
  en: If it rained, we would stay.
- name: a shared "had to"
  input: { concept: and, attributes: [past, must], agent: I, member: [pack.v, leave.v] }
  en: I had to pack and leave.
- name: a modal with no subject
  input: { concept: smoke.v, attributes: [may, negative], place: here.r }
  en: One may not smoke here.
- name: a state that was only supposed
  input: { concept: stay, attributes: [would, past], agent: I, condition: { concept: know, attributes: [result, past], agent: I } }
  en: If I had known, I would have stayed.
- name: a polite "could"
  input: { concept: wait.v, attributes: [can, polite, question], agent: you }
  en: "Could you wait?"
- name: what a fool
  input: { concept: fool.n, attributes: [indefinite, exclamation], theme: I }
  en: What a fool I am!
- name: a modal alone
  input: { concept: do.v, attributes: [can], agent: I }
  en: I can.
- name: a complement with "as"
  input: { concept: hire, attributes: [past], agent: they, object: she, complement: cook.n }
  en: They hired her as a cook.
- name: an event noun with its doer
  input: { concept: arrival, attributes: [definite], agent: { concept: train.n, attributes: [definite] } }
  en: the arrival of the train
- name: an asked owner in an end point
  input: { concept: wonder.v, agent: I, object: { concept: wait.v, attributes: [question, past], agent: she, time-to: { concept: arrival, possessor: { concept: person, attributes: [asked] } } } }
  en: I wonder until whose arrival she waited.
- name: a denied gerund
  input: { concept: annoy, object: I, agent: { attributes: [negative], scope: { concept: eat, object: { concept: meal, quantity: every } } } }
  en: Not eating every meal annoys me.
- name: a tense inside a reported future
  input: { concept: say, attributes: [past], agent: he, object: { concept: leave.v, attributes: [future], agent: he, cause: { concept: tired, theme: he } } }
  en: He said that he would leave because he was tired.
