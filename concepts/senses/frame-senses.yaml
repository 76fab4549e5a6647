# Senses that PropBank's frames have and WordNet lacks, or does not keep apart.
concepts:
  accustomed.a.90: { gloss: familiar with something through long experience }
  aim.v.90: { parent: aim.v.01, traits: transitive, gloss: point a thing at a target }
  engaged.a.90: { gloss: having promised to marry }
  enrich.v.90: { parent: concentrate.v.01, traits: transitive, gloss: raise the share of one isotope or component }
  feel_like.v.90: { parent: want.v.01, traits: transitive takes-clause, gloss: be in the mood to do something }
  like.v.90: { parent: want.v.01, traits: transitive takes-clause, gloss: wish politely to have or do something }
  pressure.v.90: { parent: urge.v.01, traits: transitive takes-complement, gloss: try hard to make someone act }
  stress.v.90: { parent: trouble.v.01, traits: transitive, gloss: put under mental strain }
  traffic.v.90: { parent: trade.v.01, traits: transitive intransitive, gloss: buy and sell what the law forbids }
  turn.v.90: { parent: turn.v.01, traits: intransitive, gloss: face another way without leaving the spot }
  undergo.v.90: { parent: experience.v.01, traits: transitive, gloss: be put through a treatment or change }
  jump.v.90: { parent: jump.v.01, traits: transitive, gloss: get over an obstacle in one leap }
  signing.n.90: { parent: act.n.02, gloss: putting one's name to an agreement }
  treatment.n.90: { parent: process.n.01, gloss: exposing a material or sample to an agent }
