version: 1
concepts:
  snorkit: { category: noun, parent: cat.n.01, gloss: a cat that sleeps all day }
categories:
  sleepers: snorkit
