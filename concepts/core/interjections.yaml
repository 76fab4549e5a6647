# Words that are utterances by themselves.
concepts:
  "yes": { category: interjection, gloss: agreement }
  no-answer: { category: interjection, gloss: refusal or denial }
  oh: { category: interjection, gloss: surprise }
  ah: { category: interjection, gloss: feeling or recognition }
  hey: { category: interjection, gloss: a call for attention }
  wow: { category: interjection, gloss: admiration }
  alas: { category: interjection, gloss: regret }
  hmm: { category: interjection, gloss: thought }
  okay: { category: interjection, gloss: consent }
  hello: { category: interjection, gloss: a greeting }
  goodbye: { category: interjection, gloss: a farewell }
  good morning: { category: interjection, gloss: a greeting early in the day }
  good evening: { category: interjection, gloss: a greeting late in the day }
  good night: { category: interjection, gloss: a farewell at night }
  thank you: { category: interjection, gloss: gratitude }
  eh: { category: interjection, gloss: puzzlement }
  phew: { category: interjection, gloss: relief }
  oops: { category: interjection, gloss: a small mistake }
  ouch: { category: interjection, gloss: pain }
  yippee: { category: interjection, gloss: delight }
  sorry-apology: { category: interjection, gloss: regret for what one has done }
