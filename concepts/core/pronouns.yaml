# Pronouns. A deictic one is the same entity wherever it is written.
concepts:
  I: { category: pronoun, parent: person.n.01, traits: personal deictic, gloss: the speaker }
  you: { category: pronoun, parent: person.n.01, traits: personal deictic, gloss: the hearer }
  we: { category: pronoun, parent: person.n.01, traits: personal deictic, gloss: the speaker and others }
  he: { category: pronoun, parent: male.n.02, traits: personal, gloss: a male already known }
  she: { category: pronoun, parent: female.n.02, traits: personal, gloss: a female already known }
  it: { category: pronoun, traits: personal, gloss: a thing already known }
  they: { category: pronoun, parent: person.n.01, traits: personal, gloss: several already known }
  this: { category: pronoun, gloss: the thing near the speaker }
  that: { category: pronoun, gloss: the thing further off }
  one: { category: pronoun, parent: person.n.01, gloss: "people in general; with a modifier, a thing of the kind in question" }
  each other: { category: pronoun, gloss: each of the subjects towards the rest }
  something: { category: pronoun, traits: indefinite-pronoun, gloss: a thing not named }
  someone: { category: pronoun, parent: person.n.01, traits: indefinite-pronoun, gloss: a person not named }
  somebody: { parent: someone, traits: indefinite-pronoun, gloss: a person not named }
  anything: { category: pronoun, traits: indefinite-pronoun free-choice, gloss: a thing of whatever kind }
  anyone: { category: pronoun, parent: person.n.01, traits: indefinite-pronoun free-choice, gloss: whichever person }
  anybody: { parent: anyone, traits: indefinite-pronoun free-choice, gloss: whichever person }
  everything: { category: pronoun, traits: indefinite-pronoun, gloss: all things }
  everyone: { category: pronoun, parent: person.n.01, traits: indefinite-pronoun, gloss: all people }
  everybody: { parent: everyone, traits: indefinite-pronoun, gloss: all people }
  nothing: { category: pronoun, traits: indefinite-pronoun negating, gloss: no thing }
  nobody: { category: pronoun, parent: person.n.01, traits: indefinite-pronoun negating, gloss: no person }
  no one: { parent: nobody, traits: indefinite-pronoun negating, gloss: no person }
