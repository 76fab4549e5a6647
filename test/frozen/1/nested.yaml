label: nested
text:
  - { concept: open, attributes: [past], agent: { id: s, concept: she }, object: { literal: a.txt } }
  - { word: { en: { lemma: blink, pos: verb } }, attributes: [past], agent: { ref: s } }
