# Countries, their adjectives and their people: added senses and everyday readings.
everyday:
  - japan.n.02
  - singapore.n.02
  - jordan.n.02
  - bahrain.n.02
  - kuwait.n.02
  - georgia.n.03
  - russia.n.04
  - bosnia.n.02
  - luxembourg.n.02
  - san_marino.n.02
  - djibouti.n.02
  - cameroon.n.02
  - chad.n.03
  - niger.n.02
  - guinea.n.03
  - tunisian.a.02
  - afghan.n.02
