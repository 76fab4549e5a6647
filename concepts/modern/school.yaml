# School, study and the sciences: added senses and everyday readings.
concepts:
  kanji.n.90: {parent: character.n.08, gloss: a Chinese character as used in Japanese}
  hiragana.n.90: {parent: syllabary.n.01, gloss: the rounded Japanese syllabary}
  katakana.n.90: {parent: syllabary.n.01, gloss: the angular Japanese syllabary}
  cram_school.n.90: {parent: school.n.01, gloss: a private school that pupils attend after hours}
  summer_vacation.n.90: {parent: vacation.n.01, gloss: the long break from school or work in summer}
everyday:
  - playground.n.02
  - chalk.n.04
  - calculator.n.02
  - abacus.n.02
  - calculus.n.03
  - ecology.n.02
  - multiplication.n.03
  - friction.n.02
