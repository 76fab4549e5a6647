# The senses of nouns for thought and feeling: which is the everyday one, and what tells them apart.
concepts:
  boolean.n.90: { parent: value.n.01, gloss: a value that is true or false }
  strategem.n.90: { parent: stratagem.n.02, gloss: a scheme for outwitting someone }
everyday: >-
  accounting.n.02 aggressiveness.n.02 alchemy.n.02 anxiety.n.02 aroma.n.02 aspiration.n.02 background.n.02 bail.n.02
  bitterness.n.03 botany.n.02 chivalry.n.02 cleverness.n.02 concern.n.02 connotation.n.02 conspiracy.n.02
  contemplation.n.02 convergence.n.02 cosmology.n.02 cruelty.n.02 design.n.02 discipline.n.02 distraction.n.02
  divination.n.03 double.n.04 ego.n.02 engineering.n.02 estimation.n.03 exception.n.02 fashion.n.03 favor.n.04
  flavor.n.02 grade.n.06 guideline.n.03 guilt.n.02 heaven.n.02 imagination.n.02 individualism.n.02 intolerance.n.02
  judgement.n.02 logic.n.02 major.n.04 maneuver.n.02 meditation.n.02 meteorology.n.02 methodology.n.02 nightmare.n.02
  obsession.n.02 omission.n.04 option.n.02 outlook.n.02 paradigm.n.04 perception.n.02 philosophy.n.02 programme.n.05
  quantum.n.02 recognition.n.02 regard.n.07 regression.n.03 relaxation.n.03 respect.n.03 romanticism.n.02 schooling.n.02
  section.n.06 sensibility.n.02 sentiment.n.02 solution.n.03 stance.n.02 stratagem.n.02 subject.n.04 sum.n.02
  supposition.n.02 symbol.n.02 sympathy.n.02 tactics.n.02 target.n.05 temper.n.02 threshold.n.02 total.n.02 touch.n.10
  trust.n.02 utopia.n.04 variable.n.02 variance.n.03 variant.n.04 variety.n.05 version.n.02 vocabulary.n.02 worry.n.02
  zoology.n.02
cues:
  concentration.n.05: { near: =lose =require =student }
  ground.n.02: { attribute: plural }
  string.n.90: { near: computing =list =return =parse =character }
  subject.n.03: { near: =school =student =teach =teacher }
  value.n.06: { attribute: plural }
