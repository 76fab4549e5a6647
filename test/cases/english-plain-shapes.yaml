- name: a time clause goes first when another clause would take it
  input: { concept: think, attributes: [past], agent: { id: s, concept: she }, time: { concept: rain.v }, object: { concept: sleep.v, agent: he } }
  en: When it rained, she thought that he slept.
- name: a degree goes before the object clause
  input: { concept: want.v, agent: { id: i, concept: I }, degree: { concept: much, degree: very }, object: { concept: swim.v, agent: { ref: i } } }
  en: I want very much to swim.
- name: that is because
  input: { concept: so.r, theme: that, cause: { concept: rain.v } }
  en: That is because it rains.
- name: the purpose of a noun with a subject of its own
  input: { concept: find.v, attributes: [past], agent: she, object: { concept: way.n, purpose: { concept: escape.v, agent: we } } }
  en: She found a way for us to escape.
- name: a time clause with no subject invents none
  input: { concept: sing.v, agent: she, time: { concept: cook.v } }
  en: She sings when cooking.
- name: it seems to someone that
  input: { concept: seem.v, recipient: { id: i, concept: I }, object: { concept: fall.v, attributes: [progress], agent: { ref: i } } }
  en: It seems to me that I am falling.
- name: forgetting a state
  input: { concept: forget.v, attributes: [past], agent: { id: i, concept: I }, object: { concept: hungry, theme: { ref: i } } }
  en: I forgot that I was hungry.
- name: one of a person's
  input: { concept: break.v, attributes: [past], agent: she, object: { concept: one, possessor: I } }
  en: She broke mine.
- name: a little before a noun
  input: { concept: coat.n, modifier: { concept: damp.a, degree: a_little.r } }
  en: a slightly damp coat
- name: also on an adjective
  input: { concept: buy.v, attributes: [past], agent: I, object: { concept: car, modifier: { concept: red.a, attributes: [also] } } }
  en: I bought a red car too.
- name: also on a number
  input: { concept: buy.v, attributes: [past], agent: I, object: { concept: car, quantity: { value: 2, attributes: [also] } } }
  en: I bought two cars too.
- name: they for someone is plural
  input: { concept: leave.v, agent: { id: s, concept: someone }, cause: { concept: tired, theme: { ref: s } } }
  en: Someone leaves because they are tired.
- name: a phrase with be that the dictionary lacks
  input: { concept: be off duty.v, attributes: [past], agent: they }
  en: They were off duty.
  warns: true
- name: as many as
  input: { concept: own.v, agent: she, object: { concept: cat, quantity: { concept: many, attributes: [equative] } }, basis: he }
  en: She owns as many cats as him.
- name: a relative clause goes before an exception
  input: { concept: eat, agent: I, object: { concept: anything, circumstance: { concept: except.p, object: fish }, object-of: { concept: cook.v, agent: she } } }
  en: I eat anything that she cooks except {a |}fish.
- name: a means with a subject of its own
  input: { concept: cross.v, attributes: [past], agent: we, means: { concept: row.v, agent: he } }
  en: We crossed with him rowing.
- name: a manner goes before the verb of a long object
  input: { concept: open.v, attributes: [past], agent: she, manner: slow.a, object: { concept: box.n, attributes: [definite], object-of: { concept: send, agent: he } } }
  en: She slowly opened the box that he sent.
- name: anything as the subject of a denial
  input: { concept: steal.v, attributes: [past, negative], object: anything }
  en: Nothing was stolen.
- name: twice
  input: { concept: swim.v, agent: she, frequency: { concept: time.n.01, quantity: 2 } }
  en: She swims twice.
- name: the purpose of saying is not what is said
  input: { concept: say, attributes: [past], agent: { id: s, concept: she }, object: { concept: rain.v }, purpose: { concept: stay.v, agent: { ref: s } } }
  en: She said that it rained in order to stay.
- name: a participle with an adverb goes before adjectives
  input: { concept: room.n, modifier: small.a, object-of: { concept: furnish.v, manner: simple.a } }
  en: a simply furnished small room
- name: this way
  input: { concept: walk.v, attributes: [past], agent: they, path: { concept: way.n, attributes: [this] } }
  en: They walked this way.
