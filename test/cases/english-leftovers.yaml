# Arcs that a node of this category seldom has. Each is still said.
- name: an adjective on a predicate noun
  input: { concept: doctor, theme: she, modifier: { concept: afraid, object: blood.n } }
  en: She is a doctor, afraid of blood.
- name: two clauses on one noun, coordinated
  input: { concept: dog, attributes: [definite], agent-of: { concept: and, member: [bark.v, bite.v] } }
  en: the dog that barks and bites
- name: a second theme
  input: { concept: talk.v, agent: we, theme: { concept: weather.n, attributes: [definite] } }
  en: We talk about the weather.
- name: a complement that the verb does not expect
  input: { concept: arrive, attributes: [past], agent: he, complement: guest }
  en: He arrived as a guest.
- name: a coordination inside another
  input: { concept: and, attributes: [past], member: [{ concept: rain.v }, { concept: or, member: [{ concept: stay, agent: we }, { concept: leave.v, agent: they }] }] }
  en: It rained, and we stayed, or they left.
- name: a verb with a complement and no subject
  input: { concept: become, attributes: [past], complement: dark.a }
  en: It became dark.
- name: a quantifier as a modifier
  input: { concept: reason.n, attributes: [plural], modifier: several }
  en: several reasons
- name: an adjective of purpose
  input: { concept: shoe, attributes: [plural], modifier: [athletic, new] }
  en: new athletic shoes
- name: a degree on a noun phrase
  input: { concept: meet, agent: I, object: { concept: hero, degree: extreme.a } }
  en: I meet an extreme hero.
- name: an unnamed one
  input: { concept: take, attributes: [past], agent: I, object: { empty: true, modifier: red } }
  en: I took a red one.
- name: an unnamed pair
  input: { concept: speak, attributes: [past], agent: { empty: true, quantity: 2 } }
  en: Two spoke.
- name: a number with an adjective as degree
  input: { concept: guest, quantity: { value: 40, degree: approximate.a } }
  en: approximately 40 guests
- name: no
  input: { concept: no, attributes: [exclamation] }
  en: No!
- name: the second one
  input: { concept: take, agent: I, object: { concept: one, attributes: [definite], ordinal: 2 } }
  en: I take the second one.
- name: since whom
  input: { concept: rule.v, attributes: [question, result], agent: { concept: king, attributes: [plural] }, time-from: { concept: person, attributes: [asked] } }
  en: "Since whom have kings ruled?"
- name: oneself
  input: { concept: hurt.v, attributes: [past], agent: { id: k, concept: person, name: Kim }, object: { ref: k } }
  en: Kim hurt themselves.
- name: two passives in progress
  input: { concept: and, attributes: [past, progress], member: [{ concept: wash.v, attributes: [passive], object: { id: c, concept: car, attributes: [definite] } }, { concept: dry.v, attributes: [passive], object: { ref: c } }] }
  en: The car was being washed and was being dried.
- name: might in a gerund
  input: { concept: win.v, attributes: [past], agent: { id: h, concept: he }, means: { concept: cheat.v, attributes: [might], agent: { ref: h } } }
  en: He won by perhaps cheating.
- name: it appears
  input: { concept: turn_out, attributes: [past], object: { concept: know, agent: she, object: it } }
  en: It turned out that she knew it.
