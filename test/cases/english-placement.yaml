# Where English puts an adverb or a phrase, so that it does not seem to belong to another word.
- name: earlier today
  input: { concept: call.v, attributes: [past], agent: she, time: [today.r, earlier.r] }
  en: She called earlier today.
- name: a phrase before a predicate's relative clause
  input: { concept: hut, theme: it, possessor-of: porch, object-of: { concept: build, attributes: [past], agent: we } }
  en: It is a hut with a porch that we built.
- name: a cause before a long standard
  input: { concept: die, attributes: [past], agent: { concept: tree, attributes: [plural], quantity: more }, cause: { concept: thirst.n }, basis: { concept: tree, attributes: [plural], agent-of: { concept: burn.v, attributes: [past, negative] } } }
  en: More trees died of thirst than trees that did not burn.
- name: and then
  input: { concept: and, attributes: [past], agent: he, member: [{ concept: knock.v }, { concept: leave.v, time: then.r }] }
  en: He knocked and then left.
- name: a time before a verb with an infinitive
  input: { concept: try.v, attributes: [past], agent: { id: i, concept: I }, time: { date: "14:00" }, object: { concept: sleep.v, agent: { ref: i } } }
  en: "At 14:00, I tried to sleep."
- name: a source of information leads
  input: { concept: close.v, attributes: [past], object: { concept: mine.n, attributes: [definite] }, circumstance: { concept: according_to.p, object: { concept: mayor, attributes: [definite] } } }
  en: According to the mayor, the mine closed.
- name: as expected
  input: { concept: win.v, attributes: [past], agent: she, circumstance: { concept: as.p, object: { concept: expect, attributes: [passive] } } }
  en: As expected, she won.
- name: the subject's state leads
  input: { concept: drop.v, attributes: [past], agent: { id: h, concept: he }, object: { concept: cup, attributes: [definite] }, circumstance: { concept: nervous, theme: { ref: h } } }
  en: Nervous, he dropped the cup.
- name: a place leads an object with a relative clause
  input: { concept: buy, attributes: [past], agent: I, place: { concept: market.n, attributes: [definite] }, object: { concept: clock.n, agent-of: { concept: tick.v, attributes: [negative] } } }
  en: At the market, I bought a clock that did not tick.
- name: a place leads a long existential
  input: { concept: exist, attributes: [past], place: { concept: attic, attributes: [definite] }, object: { concept: trunk.n, modifier: [old, heavy], object-of: { concept: open.v, attributes: [can, negative], agent: we, manner: easily } } }
  en: In the attic, there was a heavy old trunk that we could not open easily.
- name: a linking adverb inside a clause
  input: { concept: stay, attributes: [past], agent: we, cause: { concept: like.v, agent: we, object: it, comment: nevertheless } }
  en: We stayed because we nevertheless liked it.
- name: first in a time clause
  input: { concept: laugh.v, attributes: [past], agent: she, time: { concept: see, agent: she, object: it, time: first.r } }
  en: She laughed when she first saw it.
- name: once before an object clause
  input: { concept: hear, attributes: [past], agent: I, frequency: once.r, object: { concept: sing, agent: he } }
  en: I once heard him sing.
- name: not yet
  input: { concept: pay.v, attributes: [result, negative], agent: they, object: { concept: rent.n, attributes: [definite] }, time: yet.r }
  en: They have not yet paid the rent.
- name: a degree before its verb
  input: { concept: reduce, attributes: [past], agent: { concept: dam.n, attributes: [definite] }, object: { concept: risk.n, attributes: [definite] }, degree: significant }
  en: The dam significantly reduced the risk.
- name: a degree before a participle
  input: { concept: complicate, attributes: [passive], object: { concept: form.n, attributes: [definite] }, degree: too.r }
  en: The form is too complicated.
- name: just before a preposition
  input: { concept: sing, agent: she, purpose: { concept: fun.n, degree: just.r } }
  en: She sings just for fun.
- name: an interjection before a coordinator
  input: { concept: but, comment: oh, member: { concept: late, theme: we } }
  en: Oh, but we are late.
- name: just the same way
  input: { concept: cook.v, agent: he, manner: { concept: same, degree: just.r } }
  en: He cooks in just the same way.
- name: a place that was just named
  input: { concept: go, attributes: [past], agent: { id: s, concept: she }, goal: { id: b, concept: barn, attributes: [definite] }, purpose: { concept: sleep.v, agent: { ref: s }, place: { ref: b } } }
  en: She went to the barn to sleep there.
- name: a span of dates
  input: { concept: rest.v, attributes: [past], agent: we, time: { date: "2020", time-to: { date: "2022" } } }
  en: We rested from 2020 until 2022.
- name: amid
  input: { concept: resign, attributes: [past], agent: he, circumstance: { concept: among.p, object: { concept: confusion.n, attributes: [uncounted] } } }
  en: He resigned amid confusion.
- name: the highest since
  input: { concept: level.n, attributes: [definite], modifier: { concept: high.a, attributes: [superlative], time-from: { date: "1990" } } }
  en: the highest level since 1990
- name: the tail of a subject after a short verb
  input: { concept: come, attributes: [past], agent: { concept: day, attributes: [definite], time-of: { concept: leave.v, attributes: [past, must], agent: we } } }
  en: The day came when we had to leave.
- name: a name before a place
  input: { concept: town, place: { concept: coast, attributes: [definite] }, object-of: { concept: name.v, attributes: [passive], complement: { name: Ashby } } }
  en: a town named Ashby on the coast
- name: a question of time
  input: { concept: question.n, theme: it, about: { concept: time.n, attributes: [uncounted] } }
  en: It is a question of time.
- name: a direction
  input: { concept: drive.v, attributes: [past], agent: they, goal: { concept: direction, attributes: [definite], modifier: wrong.a } }
  en: They drove in the wrong direction.
- name: arriving on a planet
  input: { concept: arrive, attributes: [past], agent: { concept: probe.n, attributes: [definite] }, goal: { concept: planet, name: Mars } }
  en: The probe arrived on Mars.
- name: a particular night
  input: { concept: snow.v, attributes: [past], time: { concept: night, ordinal: 2 } }
  en: It snowed on the second night.
- name: a point on a scale
  input: { concept: boil.v, object: it, circumstance: { concept: temperature, modifier: low.a } }
  en: It boils at a low temperature.
- name: a method
  input: { concept: method, attributes: [definite], instrument-of: { concept: date.v, attributes: [past], agent: they, object: { concept: bone.n, attributes: [definite] } } }
  en: the method by which they dated the bone
- name: a change against a standard
  input: { concept: increase.n, degree: { concept: percent, quantity: 12 }, basis: { date: "2020" } }
  en: an increase of 12 percent compared with 2020
