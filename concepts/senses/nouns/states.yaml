# The senses of nouns for states: which is the everyday one, and what tells them apart.
concepts:
  standoff.n.90: { parent: deadlock.n.01, gloss: a confrontation in which neither side moves }
everyday: >-
  angina.n.02 blessing.n.02 boom.n.02 burn.n.03 case.n.02 ceasefire.n.90 clash.n.02 complication.n.03 congestion.n.02
  crossroads.n.02 cut.n.05 defect.n.03 depression.n.07 difficulty.n.03 dislocation.n.03 disturbance.n.03 dominance.n.02
  expectation.n.02 fertility.n.02 fit.n.02 fitness.n.02 headache.n.02 honor.n.02 illumination.n.02 immunity.n.02
  impairment.n.03 innocence.n.03 level.n.02 life.n.03 maturity.n.02 membership.n.02 ordinary.n.02 pinnacle.n.02
  plague.n.02 quiet.n.02 rank.n.02 reliance.n.02 solitude.n.02 standoff.n.90 sting.n.03 strain.n.02 stress.n.02
  stroke.n.03 suffering.n.02 suspension.n.03 syndrome.n.02 trauma.n.02 turbulence.n.02
